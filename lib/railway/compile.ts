import type { Findings } from '../model/findings.js';
import { checkSizes } from '../model/invariants/sizes.js';
import type { Railway } from '../model/railway.js';
import type { Connection, Network, Scenario, Train } from '../model/scenario.js';
import { UniqueIds } from '../model/unique-ids.js';
import { checkRailway } from './check/index.js';
import { closuresOf, repeatsNear } from './closures.js';
import { connectionsOf } from './meetings.js';
import { NetworkBuilder } from './network-builder.js';
import { pairTrains } from './pairing.js';
import { planServices } from './plan-services.js';
import { routeService, type RoutedService } from './route.js';
import { Topology } from './topology.js';
import { extraTimeLimits, trainsOf } from './trains.js';

/**
 * The scenario of a railway. Throws `InputError`, with places such as `services[3].calls[2].at`. With `base`, a network
 * that was made for the same stations and links, the nodes and sections keep their positions.
 */
export function compileRailway(railway: Railway, warnings?: Findings, base?: Network): Scenario {
  const { name, date, defaults, stations, links, ...traffic } = railway;
  const infrastructure = { ...(defaults && { defaults }), stations, links };
  const topology = checkRailway(railway);
  const builder = new NetworkBuilder(topology, base);
  const services = planServices(topology, traffic).map((planned) => routeService(topology, builder, planned));
  const pairs = pairTrains(topology, traffic, services, warnings);
  const network = { ...builder.network(), infrastructure };

  const trains = allTrains(topology, railway, services);
  const positions = new Map(trains.map(({ id }, position) => [id, position]));
  const trainOf = (id: string): number => positions.get(id) ?? -1;
  const ids = new UniqueIds();
  const connections = [
    ...pairs.flatMap((pair) => connectionsOf(pair, network, trainOf)),
    ...services.flatMap((routed) =>
      routed.trains.flatMap(({ id }) => extraTimeLimits(topology, routed, trainOf(id), id)),
    ),
  ].map((connection): Connection => ({ ...connection, id: ids.take(connection.id) }));

  const scenario: Scenario = {
    name,
    clock: date === undefined ? {} : { date },
    network,
    trains,
    connections,
    closures: (traffic.closures ?? []).flatMap((closure) => closuresOf(topology, builder.tracks, closure)),
    objective: 'lexicographic',
    delayUnit: 60,
    instantSwaps: !hasTrackWithoutClearance(network),
    origin: { format: 'native' },
    traffic,
  };
  checkSizes(scenario);
  return scenario;
}

function allTrains(
  topology: Topology,
  { closures = [] }: Railway,
  services: readonly RoutedService[],
): Train[] {
  const clockFaces = new UniqueIds();
  return services.flatMap((routed) => {
    const { name, calls, clockFace = true } = routed.service;
    if (!clockFace || routed.trains.length < 2) return trainsOf(topology, routed, undefined);
    const released = new Set(closures.flatMap((closure) => repeatsNear(topology, closure, routed)));
    return trainsOf(topology, routed, clockFaces.take(`${name} from ${calls[0].at}`)).map(
      ({ repeat, ...train }) => (released.has(train.id) ? train : { ...train, repeat }),
    );
  });
}

/** There, two trains could pass through each other within one second. Elsewhere a ban on that would only cost time. */
function hasTrackWithoutClearance({ sections, resources }: Network): boolean {
  return sections.some(({ uses }) =>
    uses.some((use) => (use.releaseTime ?? resources[use.resource].releaseTime) === 0),
  );
}
