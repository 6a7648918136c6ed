import { groupBy } from '../../check/group-by.js';
import type { TimedEvent } from '../../check/timed-events.js';
import type { Network, PassageTiming, Train } from '../../model/scenario.js';
import { firstSections } from '../first-sections.js';

/** For the events of one train: how early it could be at that stop, section or node, alone and by any route. */
export function fastestTimes(network: Network, train: Train): (event: TimedEvent) => number {
  const { sections, nodes } = network;
  const leaving = groupBy(train.sections, (section) => sections[section].from);
  const timingsAt = groupBy(train.sectionTimings, ({ section }) => section);
  const nodeTimingsAt = groupBy(train.nodeTimings, ({ node }) => node);
  const stopAt = new Map(train.stops.flatMap((stop, i) => stop.sections.map((section) => [section, i])));
  const notBefore = (node: number): number[] =>
    (nodeTimingsAt.get(node) ?? []).map(({ earliest }) => earliest ?? 0);

  const best = new Map<string, number>();
  const improves = (key: string, time: number): boolean => {
    if (time >= (best.get(key) ?? Infinity)) return false;
    best.set(key, time);
    return true;
  };
  // The count of stops passed keeps a route that misses one from counting as a way to later ones.
  const queue = firstSections(network, train).map((section) => ({ section, time: 0, passed: 0 }));
  for (const { section, time, passed } of queue) {
    const stop = stopAt.get(section);
    if (stop !== undefined && stop !== passed) continue;
    const { from, to, runningTime } = sections[section];
    const timings: PassageTiming[] = [...(timingsAt.get(section) ?? [])];
    if (stop !== undefined) timings.push(train.stops[stop]);
    const entry = Math.max(time, ...notBefore(from), ...timings.map((own) => own.entry?.earliest ?? 0));
    const done = timings.reduce((sum, { dwell }) => sum + dwell, entry + runningTime);
    const exit = Math.max(done, ...notBefore(to), ...timings.map((own) => own.exit?.earliest ?? 0));
    for (const key of [
      `section ${section}`,
      ...(stop === undefined ? [] : [`stop ${train.stops[stop].id}`]),
    ]) {
      improves(`entry ${key}`, entry);
      improves(`exit ${key}`, exit);
    }
    improves(`node ${nodes[from].id}`, entry);
    improves(`node ${nodes[to].id}`, exit);
    const count = stop === undefined ? passed : passed + 1;
    if (!improves(`past ${to} ${count}`, exit)) continue;
    for (const next of leaving.get(to) ?? []) queue.push({ section: next, time: exit, passed: count });
  }
  return ({ node, stop, event, visit, time }) => {
    const where = stop ? `stop ${stop.id}` : `section ${visit.sectionIndex}`;
    return best.get(node ? `node ${node.id}` : `${event} ${where}`) ?? time;
  };
}
