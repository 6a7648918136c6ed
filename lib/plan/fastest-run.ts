import { groupBy } from '../model/group-by.js';
import type { Network, PassageTiming, Seconds, SectionEvent, Train } from '../model/scenario.js';
import { firstSections } from './first-sections.js';

export type PassageTimes = Readonly<Record<SectionEvent, Seconds>>;

/** What a train could do if it were alone on the network. */
export interface FastestRun {
  /** By section that it can reach: the earliest passage, by any route. */
  readonly passages: ReadonlyMap<number, PassageTimes>;
  /** The route that ends first. Empty where no route passes all of its stops. */
  readonly route: readonly number[];
}

interface Reach {
  readonly section: number;
  readonly time: Seconds;
  /** How many stops lie behind. It keeps a route that misses one from counting as a way to later ones. */
  readonly passed: number;
  readonly previous?: Reach;
}

export function fastestRun(network: Network, train: Train): FastestRun {
  const { sections } = network;
  const leaving = groupBy(train.sections, (section) => sections[section].from);
  const timingsAt = groupBy(train.sectionTimings, ({ section }) => section);
  const nodeTimingsAt = groupBy(train.nodeTimings, ({ node }) => node);
  const stopAt = new Map(train.stops.flatMap((stop, i) => stop.sections.map((section) => [section, i])));
  const notBefore = (node: number): Seconds[] =>
    (nodeTimingsAt.get(node) ?? []).map(({ earliest }) => earliest ?? 0);

  const passages = new Map<number, PassageTimes>();
  const reached = new Map<string, Seconds>();
  let end: { readonly exit: Seconds; readonly reach?: Reach } = { exit: Infinity };
  const queue = firstSections(network, train).map((section): Reach => ({ section, time: 0, passed: 0 }));
  for (const reach of queue) {
    const { section, time } = reach;
    const stop = stopAt.get(section);
    if (stop !== undefined && stop !== reach.passed) continue;
    const { from, to, runningTime } = sections[section];
    const timings: PassageTiming[] = [...(timingsAt.get(section) ?? [])];
    if (stop !== undefined) timings.push(train.stops[stop]);
    const entry = Math.max(time, ...notBefore(from), ...timings.map((own) => own.entry?.earliest ?? 0));
    const done = timings.reduce((sum, { dwell }) => sum + dwell, entry + runningTime);
    const exit = Math.max(done, ...notBefore(to), ...timings.map((own) => own.exit?.earliest ?? 0));
    if (entry < (passages.get(section)?.entry ?? Infinity)) passages.set(section, { entry, exit });

    const passed = stop === undefined ? reach.passed : stop + 1;
    if (passed === train.stops.length && (train.extent === 'stops' || !leaving.has(to))) {
      if (exit < end.exit) end = { exit, reach };
    } else if (exit < (reached.get(`${to} ${passed}`) ?? Infinity)) {
      reached.set(`${to} ${passed}`, exit);
      for (const next of leaving.get(to) ?? [])
        queue.push({ section: next, time: exit, passed, previous: reach });
    }
  }
  const route: number[] = [];
  for (let reach = end.reach; reach; reach = reach.previous) route.push(reach.section);
  return { passages, route: route.reverse() };
}

/** The first time at which the event can come on any of the sections. Infinity where none can be reached. */
export function earliestOn(
  { passages }: FastestRun,
  sections: readonly number[],
  event: SectionEvent,
): Seconds {
  return sections.reduce(
    (least, section) => Math.min(least, passages.get(section)?.[event] ?? Infinity),
    Infinity,
  );
}
