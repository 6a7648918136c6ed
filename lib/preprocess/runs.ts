import type { Scenario } from '../model/scenario.js';
import { nearestSecond, type Run, type Schedule } from '../model/schedule.js';
import { isEnd, isStart, type RouteGraph, type TimeBounds, type TimedRoute } from './problem.js';

/** By train: its run in the schedule, to the nearest second, if that is on a route that it may still take. */
export function matchRoutes(
  scenario: Scenario,
  graph: RouteGraph,
  { usable }: TimeBounds,
  schedule: Schedule,
): (TimedRoute | undefined)[] {
  const runs = new Map(schedule.runs.map((run) => [run.train, run]));
  const rankOf = denseRanks(schedule);
  return scenario.trains.map(({ id }, train) => {
    const run = runs.get(id);
    const edges = run && edgesOf(scenario, graph, train, run);
    if (!edges) return undefined;
    const { passages } = run;
    const last = passages[passages.length - 1];
    const times = [...passages.map((passage) => passage.entry), last.exit].map(nearestSecond);
    if (passages.some(({ exit }, i) => !usable[edges[i]] || nearestSecond(exit) !== times[i + 1]))
      return undefined;
    const ranks = times.map((_, i) => rankOf(passages[i]?.entryRank ?? passages[i - 1]?.exitRank));
    return { edges: new Int32Array(edges), times: new Int32Array(times), ranks: new Int32Array(ranks) };
  });
}

/** Whether the times keep the train's own limits. */
export function keepsLimits(graph: RouteGraph, bounds: TimeBounds, { edges, times }: TimedRoute): boolean {
  const within = (anchor: number, time: number): boolean =>
    time >= bounds.earliest[anchor] && time <= bounds.latest[anchor];
  return edges.every(
    (edge, i) =>
      times[i + 1] - times[i] >= graph.duration[edge] &&
      within(2 * edge, times[i]) &&
      within(2 * edge + 1, times[i + 1]),
  );
}

function edgesOf(
  { network }: Scenario,
  graph: RouteGraph,
  train: number,
  { passages }: Run,
): number[] | undefined {
  const edges: number[] = [];
  let node = -1;
  for (
    let edge = graph.firstEdge[train];
    edge < graph.firstEdge[train + 1] && edges.length < passages.length;
    edge++
  ) {
    const follows = node < 0 ? isStart(graph, graph.from[edge]) : graph.from[edge] === node;
    if (!follows || network.sections[graph.section[edge]].id !== passages[edges.length].section) continue;
    edges.push(edge);
    node = graph.to[edge];
  }
  return edges.length === passages.length && node >= 0 && isEnd(graph, node) ? edges : undefined;
}

/** Renumbers a schedule's ranks from 0, since they may be any numbers. */
function denseRanks({ runs }: Schedule): (rank?: number) => number {
  const ranks = new Set<number>();
  for (const { passages } of runs) {
    for (const { entryRank = 0, exitRank = 0 } of passages) ranks.add(entryRank).add(exitRank);
  }
  const positions = new Map(
    [...ranks].sort((one, other) => one - other).map((rank, position) => [rank, position]),
  );
  return (rank = 0) => positions.get(rank) ?? 0;
}
