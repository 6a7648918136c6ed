import { GraphQLError } from 'graphql';
import { InputError } from '../model/input-error.js';
import type { Infrastructure, Traffic } from '../model/railway.js';
import type { Network, Scenario } from '../model/scenario.js';
import { planServices } from '../railway/plan-services.js';
import { Topology } from '../railway/topology.js';
import { badInput } from './errors.js';
import { infrastructureOf } from './infrastructure.js';
import type { ServiceView } from './views.js';

type Service = Omit<ServiceView, 'scenario'>;

interface Services {
  readonly list: readonly Service[];
  readonly byTrain: ReadonlyMap<string, Service>;
}

const known = new WeakMap<Traffic, Services>();

/** A scenario's services, if it came from a railway. They live as long as the cache keeps the scenario. */
export function servicesOf({ network, traffic }: Scenario): Services {
  if (!network.infrastructure || !traffic) return { list: [], byTrain: new Map() };
  const services = known.get(traffic) ?? plan(network, network.infrastructure, traffic);
  known.set(traffic, services);
  return services;
}

/** Undefined where they cannot be planned, which only a query for them need report. */
export function countServices(scenario: Scenario): number | undefined {
  try {
    return servicesOf(scenario).list.length;
  } catch (error) {
    if (error instanceof GraphQLError) return undefined;
    throw error;
  }
}

function plan(network: Network, infrastructure: Infrastructure, traffic: Traffic): Services {
  const { stations } = infrastructureOf(network);
  try {
    const list = planServices(new Topology(infrastructure), traffic).map((planned) => ({
      ...planned,
      stations,
    }));
    return {
      list,
      byTrain: new Map(list.flatMap((service) => service.trains.map(({ id }) => [id, service]))),
    };
  } catch (error) {
    // The railway within a native file may have been edited by hand.
    throw error instanceof InputError ? badInput(error.message) : error;
  }
}
