import type { Network, PassageTiming, Seconds, Section, Stop, Timing, Train } from './scenario.js';

/** One section of a route, with all that the train's stop and section timings ask there. */
export interface Leg {
  /** In the route. */
  readonly position: number;
  /** In the network's sections. */
  readonly index: number;
  readonly section: Section;
  stop?: Stop;
  /** The stop's. */
  dwell: Seconds;
  /** With the dwells of section timings, which make a train slower but are no stops. */
  runningTime: Seconds;
  readonly entries: Timing[];
  readonly exits: Timing[];
}

export interface StepTiming {
  readonly step: number;
  readonly timing: Timing;
}

/** What a train is asked along a route that is not empty. `nodeTimings` is by step. */
export function legsOf(
  { sections }: Network,
  train: Train,
  route: readonly number[],
): { legs: Leg[]; nodeTimings: Timing[][] } {
  const legs = route.map((index, position): Leg => ({
    position,
    index,
    section: sections[index],
    dwell: 0,
    runningTime: sections[index].runningTime,
    entries: [],
    exits: [],
  }));
  const legOn = new Map(legs.map((leg) => [leg.index, leg]));
  const ask = (section: number, { dwell, entry, exit }: PassageTiming, stop?: Stop): void => {
    const leg = legOn.get(section);
    if (!leg) return;
    if (stop) [leg.stop, leg.dwell] = [stop, dwell];
    else leg.runningTime += dwell;
    if (entry) leg.entries.push(entry);
    if (exit) leg.exits.push(exit);
  };
  for (const stop of train.stops) for (const section of stop.sections) ask(section, stop, stop);
  for (const timing of train.sectionTimings) ask(timing.section, timing);

  const nodes = [legs[0].section.from, ...legs.map(({ section }) => section.to)];
  const nodeTimings = nodes.map((): Timing[] => []);
  if (train.nodeTimings.length > 0) {
    const timingsAt = new Map(nodes.map((node, step) => [node, nodeTimings[step]]));
    for (const timing of train.nodeTimings) timingsAt.get(timing.node)?.push(timing);
  }
  return { legs, nodeTimings };
}
