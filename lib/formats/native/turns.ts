// A train that goes on as another is two trains in the model, so the second waits for the first's release times.
import { commonResources, releaseTimeOf, usesResource } from '../../check/holds.js';
import { sectionsOfEnd } from '../../model/connection-end.js';
import type {
  CollisionFreePoint,
  Connection,
  ConnectionEnd,
  Scenario,
  SectionEvent,
} from '../../model/scenario.js';
import { DisjointSets } from '../../preprocess/disjoint-sets.js';
import { appendTo } from '../../preprocess/lists.js';

/** Whether the second train enters its section only once the first has left its own. */
export function isHandOver({ from, to, minGap = -1 }: Connection): boolean {
  return from.train !== to.train && from.event === 'exit' && to.event === 'entry' && minGap >= 0;
}

/**
 * The hand-over with the points that free the second train from the first's release times. It relies on no dwell, which
 * a later change may shorten, and on no shared track, which exempts only on some routes.
 */
export function asSameTrain(scenario: Scenario, connection: Connection): Connection {
  const points = findLackingPoints(scenario, { ...connection, sharesTrack: false }, false);
  return { ...connection, collisionFree: [...connection.collisionFree, ...points] };
}

/**
 * A resource on which the second train of a hand-over may wait for the first's release time. `alike` are all the
 * connections between the same two ends, which may demand a turning time or exempt the trains.
 */
export function findSelfBlocking(
  scenario: Scenario,
  connection: Connection,
  alike: readonly Connection[],
): number | undefined {
  // A gap counted from an entry, or to an exit, includes the time on that section.
  const included = (end: ConnectionEnd, event: SectionEvent): number =>
    end.event === event
      ? Math.max(...sectionsOfEnd(scenario, end).map(leastTimesOf(scenario, end.train, true)))
      : 0;
  const gaps = alike.map(
    ({ from, to, minGap = 0 }) => minGap - included(from, 'entry') - included(to, 'exit'),
  );
  const whole = {
    ...connection,
    minGap: gaps.reduce((most, gap) => Math.max(most, gap), 0),
    collisionFree: alike.flatMap(({ collisionFree }) => collisionFree),
  };
  return findLackingPoints(scenario, whole, true).at(0)?.resource;
}

/** Where the second train could come to a resource within the release time after the first, and is not exempt. */
function findLackingPoints(
  scenario: Scenario,
  connection: Connection,
  withDwells: boolean,
): CollisionFreePoint[] {
  const { network } = scenario;
  const { from, to, minGap = 0 } = connection;
  const before = distancesFrom(scenario, from, 'back', withDwells);
  const after = distancesFrom(scenario, to, 'on', withDwells);
  const usersAfter = new Map<number, number[]>();
  for (const section of after.keys())
    for (const { resource } of network.sections[section].uses) appendTo(usersAfter, resource, section);

  const exempt = new ExemptStretches(scenario, connection);
  const points: CollisionFreePoint[] = [];
  for (const [fromSection, since] of before) {
    for (const use of network.sections[fromSection].uses) {
      for (const toSection of usersAfter.get(use.resource) ?? []) {
        if (since + minGap + (after.get(toSection) ?? 0) >= releaseTimeOf(use, network)) continue;
        const point = { resource: use.resource, fromSection, toSection };
        if (exempt.add(point)) points.push(point);
      }
    }
  }
  return points;
}

/** For the sections up to an end's exit, or from its entry on: the least time between them and that event. */
function distancesFrom(
  scenario: Scenario,
  end: ConnectionEnd,
  way: 'back' | 'on',
  withDwells: boolean,
): Map<number, number> {
  const { sections } = scenario.network;
  const train = scenario.trains[end.train];
  const [near, far] = way === 'on' ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const sectionsAt = new Map<number, number[]>();
  for (const section of train.sections) appendTo(sectionsAt, sections[section][near], section);
  const leastTimeOn = leastTimesOf(scenario, end.train, withDwells);

  const distances = new Map(sectionsOfEnd(scenario, end).map((section) => [section, 0]));
  const open = new Set(distances.keys());
  for (const section of open) {
    open.delete(section);
    const distance = (distances.get(section) ?? 0) + leastTimeOn(section);
    for (const next of sectionsAt.get(sections[section][far]) ?? []) {
      if ((distances.get(next) ?? Infinity) <= distance) continue;
      distances.set(next, distance);
      open.add(next);
    }
  }
  return distances;
}

function leastTimesOf(
  { network, trains }: Scenario,
  train: number,
  withDwells: boolean,
): (section: number) => number {
  const dwells = new Map<number, number>();
  const add = (section: number, dwell: number): unknown =>
    dwells.set(section, (dwells.get(section) ?? 0) + dwell);
  if (withDwells) {
    for (const stop of trains[train].stops) for (const section of stop.sections) add(section, stop.dwell);
    for (const { section, dwell } of trains[train].sectionTimings) add(section, dwell);
  }
  return (section) => network.sections[section].runningTime + (dwells.get(section) ?? 0);
}

/** The pairs of stretches on which a connection exempts its trains. A stretch is what one side of a point covers. */
class ExemptStretches {
  private readonly pairs = new Set<string>();
  private readonly stretches = new Map<string, DisjointSets>();

  constructor(
    private readonly scenario: Scenario,
    private readonly connection: Connection,
  ) {
    for (const point of connection.collisionFree) this.add(point);
    if (!connection.sharesTrack) return;
    const { sections } = scenario.network;
    for (const fromSection of sectionsOfEnd(scenario, connection.from)) {
      for (const toSection of sectionsOfEnd(scenario, connection.to)) {
        for (const resource of commonResources(sections[fromSection], sections[toSection]))
          this.add({ resource, fromSection, toSection });
      }
    }
  }

  /** Whether the point adds anything. */
  add({ resource, fromSection, toSection }: CollisionFreePoint): boolean {
    const { from, to } = this.connection;
    const one = this.stretchesOf(from.train, resource).find(fromSection);
    const other = this.stretchesOf(to.train, resource).find(toSection);
    return this.pairs.size < this.pairs.add(`${resource} ${one} ${other}`).size;
  }

  private stretchesOf(train: number, resource: number): DisjointSets {
    const known = this.stretches.get(`${train} ${resource}`);
    if (known) return known;
    const { sections } = this.scenario.network;
    const own = this.scenario.trains[train].sections.filter((at) => usesResource(sections[at], resource));
    const sets = new DisjointSets();
    for (const one of own)
      for (const other of own) if (sections[one].to === sections[other].from) sets.join(one, other);
    this.stretches.set(`${train} ${resource}`, sets);
    return sets;
  }
}
