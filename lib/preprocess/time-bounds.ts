import { MAX_SECONDS } from '../model/limits.js';
import type { Scenario } from '../model/scenario.js';
import { isEnd, isStart, type Anchor, type Link, type RouteGraph, type TimeBounds } from './problem.js';
import type { AnchoredTiming } from './timings.js';

/** Links that form a cycle could tighten bounds for ever. Any round's bounds are true. */
const MAX_LINK_ROUNDS = 40;

export function computeTimeBounds(
  scenario: Scenario,
  graph: RouteGraph,
  timings: readonly (readonly AnchoredTiming[])[],
  links: readonly Link[],
): TimeBounds {
  const edgeCount = graph.from.length;
  const bounds: TimeBounds = {
    earliest: new Int32Array(2 * edgeCount),
    latest: new Int32Array(2 * edgeCount).fill(MAX_SECONDS),
    usable: new Uint8Array(edgeCount).fill(1),
  };
  scenario.trains.forEach(({ maxDelay = Infinity }, train) => {
    for (const { timing, anchors } of timings[train]) {
      const latest = Math.min(timing.latest ?? Infinity, (timing.due ?? Infinity) + maxDelay);
      narrow(bounds, anchors, timing.earliest ?? 0, latest);
    }
    tightenTrain(graph, bounds, train);
  });

  const certain = links.filter(
    (link) =>
      !canAvoid(graph, bounds.usable, link.fromTrain, link.from) &&
      !canAvoid(graph, bounds.usable, link.toTrain, link.to),
  );
  for (let round = 0; round < MAX_LINK_ROUNDS; round++) {
    const changed = new Set<number>();
    for (const { from, to, gap, fromTrain, toTrain } of certain) {
      if (narrow(bounds, to, earliestOf(bounds, from) + gap, Infinity)) changed.add(toTrain);
      if (narrow(bounds, from, 0, latestOf(bounds, to) - gap)) changed.add(fromTrain);
    }
    if (changed.size === 0) break;
    for (const train of changed) tightenTrain(graph, bounds, train);
  }
  return bounds;
}

/** Returns whether anything changed. */
export function narrow(
  bounds: TimeBounds,
  anchors: readonly Anchor[],
  earliest: number,
  latest: number,
): boolean {
  let changed = false;
  for (const anchor of anchors) {
    if (!bounds.usable[anchor >> 1]) continue;
    changed ||= earliest > bounds.earliest[anchor] || latest < bounds.latest[anchor];
    bounds.earliest[anchor] = Math.max(bounds.earliest[anchor], Math.min(earliest, MAX_SECONDS + 1));
    bounds.latest[anchor] = Math.min(bounds.latest[anchor], Math.max(latest, -1));
  }
  return changed;
}

function earliestOf(bounds: TimeBounds, anchors: readonly Anchor[]): number {
  let time = MAX_SECONDS + 1;
  for (const anchor of anchors)
    if (bounds.usable[anchor >> 1]) time = Math.min(time, bounds.earliest[anchor]);
  return time;
}

export function latestOf(bounds: TimeBounds, anchors: readonly Anchor[]): number {
  let time = -1;
  for (const anchor of anchors) if (bounds.usable[anchor >> 1]) time = Math.max(time, bounds.latest[anchor]);
  return time;
}

/** Carries a train's bounds along its edges, and drops the edges that no route can then use. */
export function tightenTrain(graph: RouteGraph, bounds: TimeBounds, train: number): void {
  do raiseEarliest(graph, bounds, train);
  while (lowerLatest(graph, bounds, train));
}

function raiseEarliest(graph: RouteGraph, { earliest, latest, usable }: TimeBounds, train: number): void {
  const { firstOut, edgesIn, duration } = graph;
  for (let node = graph.firstNode[train]; node < graph.firstNode[train + 1]; node++) {
    let arrival = isStart(graph, node) ? 0 : MAX_SECONDS + 1;
    for (let i = edgesIn.start[node]; i < edgesIn.start[node + 1]; i++) {
      const edge = edgesIn.items[i];
      if (usable[edge] && earliest[2 * edge + 1] < arrival) arrival = earliest[2 * edge + 1];
    }
    for (let edge = firstOut[node]; edge < firstOut[node + 1]; edge++) {
      if (!usable[edge]) continue;
      const entry = (earliest[2 * edge] = Math.max(earliest[2 * edge], arrival));
      const exit = (earliest[2 * edge + 1] = Math.max(earliest[2 * edge + 1], entry + duration[edge]));
      if (entry > latest[2 * edge] || exit > latest[2 * edge + 1]) usable[edge] = 0;
    }
  }
}

/** Returns whether an edge was dropped. */
function lowerLatest(graph: RouteGraph, { earliest, latest, usable }: TimeBounds, train: number): boolean {
  const { firstOut, edgesIn, duration } = graph;
  let dropped = false;
  for (let node = graph.firstNode[train + 1] - 1; node >= graph.firstNode[train]; node--) {
    let departure = isEnd(graph, node) ? MAX_SECONDS : -1;
    for (let edge = firstOut[node]; edge < firstOut[node + 1]; edge++) {
      if (usable[edge] && latest[2 * edge] > departure) departure = latest[2 * edge];
    }
    for (let i = edgesIn.start[node]; i < edgesIn.start[node + 1]; i++) {
      const edge = edgesIn.items[i];
      if (!usable[edge]) continue;
      const exit = (latest[2 * edge + 1] = Math.min(latest[2 * edge + 1], departure));
      const entry = (latest[2 * edge] = Math.min(latest[2 * edge], exit - duration[edge]));
      if (entry < earliest[2 * edge] || exit < earliest[2 * edge + 1]) {
        usable[edge] = 0;
        dropped = true;
      }
    }
  }
  return dropped;
}

/** Whether some route over usable edges has none of the anchors. */
function canAvoid(graph: RouteGraph, usable: Uint8Array, train: number, anchors: readonly Anchor[]): boolean {
  const avoided = anchors.map((anchor) => anchor >> 1);
  const base = graph.firstNode[train];
  const reached = new Uint8Array(graph.firstNode[train + 1] - base);
  for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++) {
    const from = graph.from[edge];
    if (!usable[edge] || !(reached[from - base] || isStart(graph, from)) || avoided.includes(edge)) continue;
    if (isEnd(graph, graph.to[edge])) return true;
    reached[graph.to[edge] - base] = 1;
  }
  return false;
}
