// A train that leaves at 23:50 and is due at 00:10 is nearly a day late. Its planner surely meant 24:10.
import { formatTime } from '../model/clock.js';
import { quote, type Findings } from '../model/findings.js';
import type { PlaceOf } from '../model/invariants/report.js';
import type { Clock, Network, Scenario, Timing, Train } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { appendTo } from '../preprocess/lists.js';

const DAY = 86_400;

/** A timing at one of the nodes where it may apply. */
interface TimedNode {
  readonly node: number;
  readonly earliest: number;
  readonly least: number;
  readonly kind: 'stop' | 'nodeTiming' | 'sectionTiming';
  readonly index: number;
}

/** The first and the last time that a train states. One that states none spans all time. */
interface Span {
  readonly first: number;
  readonly last: number;
}

export function warnOfMidnight(scenario: Scenario, placeOf: PlaceOf, warnings: Findings): void {
  const { network, trains, clock } = scenario;
  const spans = trains.map((train, at) => {
    const timed = timedNodes(network, train);
    const slip = findSlip(network, train, timed);
    if (slip) {
      const place = placeOf({ kind: slip.kind, train: at, index: slip.index });
      warnings.add(place, advice(train.id, slip.reached, slip.least, clock));
    }
    return spanOf(timed);
  });
  warnAtConnections(scenario, spans, placeOf, warnings);
}

/** The first timing that steps back, with the time that the train has reached there. */
function findSlip(
  network: Network,
  train: Train,
  timed: readonly TimedNode[],
): (TimedNode & { readonly reached: number }) | undefined {
  const greatest = timed.reduce((most, { earliest }) => Math.max(most, earliest), 0);
  if (!timed.some(({ least }) => stepsBack(greatest, least))) return undefined;
  const reached = timesReached(network, train, timed);
  const slip = timed.find(({ node, least }) => stepsBack(reached.get(node) ?? 0, least));
  return slip && { ...slip, reached: reached.get(slip.node) ?? 0 };
}

/** A train that is meant to leave at 00:10 would wait all day for a connection from one at 23:50. */
function warnAtConnections(
  { trains, connections, clock }: Scenario,
  spans: readonly Span[],
  placeOf: PlaceOf,
  warnings: Findings,
): void {
  connections.forEach(({ from, to, minGap = -Infinity, maxGap = Infinity }, index) => {
    for (const [awaited, waiting, gap] of [
      [from.train, to.train, minGap],
      [to.train, from.train, -maxGap],
    ]) {
      const [before, after] = [spans[awaited].first, spans[waiting].last];
      if (!stepsBack(before + Math.min(gap, 0), after)) continue;
      warnings.add(
        placeOf({ kind: 'connection', index }),
        `train ${quote(trains[waiting].id)} has ${formatTime(after, clock)}, but waits for train ` +
          `${quote(trains[awaited].id)}, which has ${formatTime(before, clock)}; ` +
          `if it runs after midnight, write ${formatTime(after + DAY, clock)}`,
      );
    }
  });
}

function spanOf(timed: readonly TimedNode[]): Span {
  let [first, last] = [Infinity, -Infinity];
  for (const { least } of timed) {
    if (least === Infinity) continue;
    first = Math.min(first, least);
    last = Math.max(last, least);
  }
  return first <= last ? { first, last } : { first: -Infinity, last: Infinity };
}

export function warnOfMidnightInSchedule({ runs }: Schedule, clock: Clock, warnings: Findings): void {
  for (const { train, passages } of runs) {
    const times = passages.flatMap(({ entry, exit }) => [entry, exit]);
    const at = times.findIndex((time, i) => i > 0 && stepsBack(times[i - 1], time));
    if (at > 0) warnings.add('', advice(train, times[at - 1], times[at], clock));
  }
}

function stepsBack(before: number, after: number): boolean {
  return after < before - DAY / 2;
}

function advice(train: string, before: number, after: number, clock: Clock): string {
  return (
    `train ${quote(train)} has ${formatTime(after, clock)} after ${formatTime(before, clock)}; ` +
    `if it runs past midnight, write ${formatTime(after + DAY, clock)}`
  );
}

function timedNodes({ sections }: Network, { stops, sectionTimings, nodeTimings }: Train): TimedNode[] {
  const timed: TimedNode[] = [];
  const add = (node: number, timing: Timing | undefined, kind: TimedNode['kind'], index: number): void => {
    if (!timing) return;
    const { earliest, due = Infinity, latest = Infinity } = timing;
    // Programs fill in 0 at nodes that have no earliest time.
    const stated = earliest === 0 && kind === 'nodeTiming' ? undefined : earliest;
    timed.push({
      node,
      earliest: earliest ?? 0,
      least: Math.min(stated ?? Infinity, due, latest),
      kind,
      index,
    });
  };
  stops.forEach((stop, index) => {
    for (const section of stop.sections) {
      add(sections[section].from, stop.entry, 'stop', index);
      add(sections[section].to, stop.exit, 'stop', index);
    }
  });
  sectionTimings.forEach(({ section, entry, exit }, index) => {
    add(sections[section].from, entry, 'sectionTiming', index);
    add(sections[section].to, exit, 'sectionTiming', index);
  });
  nodeTimings.forEach((timing, index) => add(timing.node, timing, 'nodeTiming', index));
  return timed;
}

/** By node: the greatest earliest time at it or before it. */
function timesReached({ sections }: Network, train: Train, timed: readonly TimedNode[]): Map<number, number> {
  const successors = new Map<number, number[]>();
  for (const section of train.sections) appendTo(successors, sections[section].from, sections[section].to);
  const reached = new Map<number, number>();
  for (const { node: start, earliest } of timed.toSorted((one, other) => other.earliest - one.earliest)) {
    const queue = [start];
    for (const node of queue) {
      if (reached.has(node)) continue;
      reached.set(node, earliest);
      for (const next of successors.get(node) ?? []) queue.push(next);
    }
  }
  return reached;
}
