import { quote, refuse } from '../model/findings.js';
import { checkSizes } from '../model/invariants/sizes.js';
import type { Railway } from '../model/railway.js';
import type { Connection, Scenario, Train } from '../model/scenario.js';
import { compileRailway } from './compile.js';
import { TrackResources } from './resources.js';
import { Topology } from './topology.js';

/** What the railway of a revised scenario compiles to, which the next revision starts from. */
const compiled = new WeakMap<object, Scenario>();

/**
 * The scenario of the railway `from`, brought in line with the traffic of `to`. Only the difference is applied, so what
 * no railway can say, such as a late train, stays. Trains that both have keep their times. Closures may only be added.
 */
export function reviseScenario(scenario: Scenario, from: Railway, to: Railway): Scenario {
  checkTracks(scenario, from);
  const before = compiled.get(scenario.traffic ?? from) ?? compileRailway(from, undefined, scenario.network);
  const after = compileRailway(to, undefined, scenario.network);
  const trains = revisedTrains(scenario.trains, before.trains, after.trains);
  const hasGrown = after.network.sections.length > scenario.network.sections.length;
  const revised: Scenario = {
    ...scenario,
    network: hasGrown ? after.network : scenario.network,
    trains,
    connections: revisedConnections(scenario, before, after, trains),
    closures: [
      ...scenario.closures,
      ...after.closures.slice(before.closures.length).map((closure) => ({ ...closure, whatIf: true })),
    ],
    instantSwaps: scenario.instantSwaps && after.instantSwaps,
    traffic: after.traffic,
  };
  checkSizes(revised);
  compiled.set(after.traffic ?? to, after);
  return revised;
}

/** A native file may have been edited since it was compiled. */
function checkTracks({ network }: Scenario, railway: Railway): void {
  const { resources } = new TrackResources(new Topology(railway));
  const lost = resources.find(({ id }, position) => network.resources[position]?.id !== id);
  if (lost) refuse('', `the scenario's resources no longer match its railway, from ${quote(lost.id)} on`);
}

function revisedTrains(own: readonly Train[], before: readonly Train[], after: readonly Train[]): Train[] {
  const [was, is] = [byId(before), byId(after)];
  const moved = new Set(
    own.flatMap(({ id, repeat }) => (repeat?.moved && is.get(id)?.repeat?.clockFace) || []),
  );
  const kept = own.flatMap((train): Train | [] => {
    if (!was.has(train.id)) return train;
    if (!is.has(train.id)) return [];
    const { repeat: old, ...free } = train;
    const repeat = is.get(train.id)?.repeat;
    const hasLeft = !old && (was.get(train.id)?.repeat || train.sectionTimings.some(({ whatIf }) => whatIf));
    if (!repeat || hasLeft) return free;
    return { ...free, repeat: moved.has(repeat.clockFace) ? { ...repeat, moved: true } : repeat };
  });
  return [...kept, ...after.filter(({ id }) => !was.has(id)).map((train) => ({ ...train, whatIf: true }))];
}

function revisedConnections(
  scenario: Scenario,
  before: Scenario,
  after: Scenario,
  trains: readonly Train[],
): Connection[] {
  const [was, is] = [byId(before.connections), byId(after.connections)];
  const positions = new Map(trains.map(({ id }, position) => [id, position]));
  const renumbered = (source: Scenario, applies: (id: string) => boolean): Connection[] =>
    source.connections.flatMap((connection) => {
      const [from, to] = [connection.from, connection.to].map((end) => ({
        ...end,
        train: positions.get(source.trains[end.train].id) ?? -1,
      }));
      return applies(connection.id) && from.train >= 0 && to.train >= 0 ? { ...connection, from, to } : [];
    });
  return [
    ...renumbered(scenario, (id) => is.has(id) || !was.has(id)),
    ...renumbered(after, (id) => !was.has(id)),
  ];
}

function byId<Item extends { readonly id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}
