// A train that leaves at 23:50 and is due at 00:10 is nearly a day late. Its planner surely meant 24:10.
import { formatTime } from '../model/clock.js';
import { quote, type Findings } from '../model/findings.js';
import type { Subject } from '../model/invariants/report.js';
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

export function warnOfMidnight(
  { network, trains, clock }: Scenario,
  placeOf: (subject: Subject) => string,
  warnings: Findings,
): void {
  trains.forEach((train, at) => {
    const timed = timedNodes(network, train);
    const greatest = timed.reduce((most, { earliest }) => Math.max(most, earliest), 0);
    if (!timed.some(({ least }) => stepsBack(greatest, least))) return;
    const reached = timesReached(network, train, timed);
    const slip = timed.find(({ node, least }) => stepsBack(reached.get(node) ?? 0, least));
    if (!slip) return;
    const place = placeOf({ kind: slip.kind, train: at, index: slip.index });
    warnings.add(place, advice(train.id, reached.get(slip.node) ?? 0, slip.least, clock));
  });
}

/** A train that is meant to leave at 00:10 would wait all day for a connection from one at 23:50. */
export function warnOfMidnightAtConnections(
  { network, trains, connections, clock }: Scenario,
  placeOf: (subject: Subject) => string,
  warnings: Findings,
): void {
  const spans: { first: number; last: number }[] = [];
  const spanOf = (train: number): (typeof spans)[number] =>
    (spans[train] ??= statedSpan(network, trains[train]));
  connections.forEach(({ from, to, minGap = -Infinity, maxGap = Infinity }, index) => {
    for (const [awaited, waiting, gap] of [
      [from.train, to.train, minGap],
      [to.train, from.train, -maxGap],
    ]) {
      const [before, after] = [spanOf(awaited).first, spanOf(waiting).last];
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

/** A train that states no time spans all time. */
function statedSpan(network: Network, train: Train): { first: number; last: number } {
  const times = timedNodes(network, train)
    .map(({ least }) => least)
    .filter(Number.isFinite)
    .sort((one, other) => one - other);
  return { first: times.at(0) ?? -Infinity, last: times.at(-1) ?? Infinity };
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
