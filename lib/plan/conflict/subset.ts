// Leaving something out must never make a scenario harder. Connections also exempt trains from each other, so
// one that is left out loses only what it asks, and a train that links a chain of shared tracks stays, unbound.
import { groupBy } from '../../model/group-by.js';
import { commonResources } from '../../check/holds.js';
import { sectionsOfEnd } from '../../model/connection-end.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Connection, Scenario, Train } from '../../model/scenario.js';
import { withoutWhatIfDelays } from '../what-ifs.js';
import { mapTimings } from './timings.js';
import type { Demand, Selection } from './types.js';

/** The selection as a scenario of its own. It has no due times, since only its feasibility is of interest. */
export function subsetOf(scenario: Scenario, selection: Selection): Scenario {
  const chosen = new Set(selection.trains);
  const demands = selection.demands.filter(({ trains }) => trains.every((train) => chosen.has(train)));
  const kept = (kind: 'connection' | 'closure'): Set<number> =>
    new Set(demands.flatMap((demand) => (demand.kind === kind ? [demand.position] : [])));
  const [connections, closures] = [kept('connection'), kept('closure')];
  const byTrain = groupBy(demands, ({ trains }): number | undefined => trains[0]);
  const demandsOn = (train: number): Demand[] =>
    chosen.has(train) ? [...(byTrain.get(train) ?? []), ...(byTrain.get(undefined) ?? [])] : [];

  const present = [...chosen, ...linkingTrains(scenario, selection.trains)];
  const positions = new Map(present.map((train, position) => [train, position]));
  return {
    ...scenario,
    trains: present.map((train) => bound(scenario.trains[train], demandsOn(train), selection.eased)),
    closures: scenario.closures.filter((_, position) => closures.has(position)),
    connections: scenario.connections.flatMap((connection, position) => {
      const [from, to] = [positions.get(connection.from.train), positions.get(connection.to.train)];
      if (from === undefined || to === undefined) return [];
      return (connections.has(position) ? [connection] : exemptionsOf(scenario, connection)).map((part) => ({
        ...part,
        from: { ...part.from, train: from },
        to: { ...part.to, train: to },
      }));
    }),
  };
}

/** The other trains of each chain of shared tracks that holds two or more of the given ones. */
export function linkingTrains({ connections }: Scenario, trains: readonly number[]): number[] {
  const links = connections
    .filter(({ sharesTrack }) => sharesTrack)
    .flatMap(({ from, to }) => [
      [from.train, to.train],
      [to.train, from.train],
    ]);
  const linksFrom = groupBy(links, ([from]) => from);
  const given = new Set(trains);
  const seen = new Set<number>();
  return trains.flatMap((start) => {
    if (seen.has(start)) return [];
    const chain = new Set([start]);
    for (const train of chain) {
      seen.add(train);
      linksFrom.get(train)?.forEach(([, next]) => chain.add(next));
    }
    const others = [...chain].filter((train) => !given.has(train));
    return chain.size - others.length > 1 ? others : [];
  });
}

/** The train with no hard limit but those of the demands. */
function bound(train: Train, demands: readonly Demand[], eased: Selection['eased']): Train {
  const grace = (demand: Demand): number => (demand === eased?.demand ? eased.seconds : 0);
  const graceAt = new Map<string, number>();
  let maxDelay = Infinity;
  for (const demand of demands) {
    if (demand.kind === 'latest') graceAt.set(demand.slot, grace(demand));
    if (demand.kind === 'delayLimit') maxDelay = Math.min(maxDelay, demand.seconds + grace(demand));
  }
  const limited = mapTimings(train, ({ slot, timing: { earliest, latest = Infinity, due = Infinity } }) => {
    const limit = Math.min(latest + (graceAt.get(slot) ?? Infinity), due + maxDelay);
    return { earliest, latest: limit < MAX_SECONDS ? limit : undefined };
  });
  const asked = demands.flatMap((demand) => ('timings' in demand ? demand.timings : []));
  const { sectionTimings } = withoutWhatIfDelays(limited);
  const repeats = demands.some(
    (demand) => demand.kind === 'clockFace' && demand.clockFace === train.repeat?.clockFace,
  );
  return {
    ...limited,
    repeat: repeats ? train.repeat : undefined,
    maxDelay: undefined,
    sectionTimings: [...sectionTimings, ...asked],
  };
}

/** Connections that grant what this one grants, and ask nothing. */
function exemptionsOf(scenario: Scenario, connection: Connection): Connection[] {
  const { id, from, to, sharesTrack, collisionFree } = connection;
  const parts: Connection[] =
    collisionFree.length > 0 ? [{ id, from, to, sharesTrack: false, collisionFree }] : [];
  if (!sharesTrack) return parts;
  const { sections } = scenario.network;
  for (const one of sectionsOfEnd(scenario, from)) {
    for (const other of sectionsOfEnd(scenario, to)) {
      if (commonResources(sections[one], sections[other]).length === 0) continue;
      parts.push({
        id: `${id} ${one} ${other}`,
        from: { train: from.train, event: from.event, section: one },
        to: { train: to.train, event: to.event, section: other },
        sharesTrack: true,
        collisionFree: [],
      });
    }
  }
  return parts;
}
