// Paths into an order graph, and out of it.
import { costOfChange, isSamePath, makePath, type Path } from '../timetable/path.js';
import { NONE } from './layout.js';
import { CHANGED, type OrderGraph } from './order-graph.js';
import { TICK } from './resource-orders.js';

/**
 * Gives the graph the routes and orders of a schedule, and leaves the times to a propagation. `held` is the
 * schedule that it has now. Only trains that differ from that take any time.
 */
export function loadPaths(
  graph: OrderGraph,
  paths: readonly Path[],
  held: readonly (Path | undefined)[] = [],
): void {
  const changed = paths.filter((path) => !isSamePath(path, held[path.train]));
  for (const { train } of changed) if (graph.start[train] !== NONE) graph.cut(train, NONE, NONE, 0);
  const byTrain: Path[] = [];
  for (const path of paths) byTrain[path.train] = path;
  // In this order, each search for a place in an order begins near it.
  for (const path of changed.sort((one, other) => one.times[1] - other.times[1])) {
    const { train, edges, times } = path;
    graph.fill(train, edges, times, (use, position) => followerOf(graph, byTrain, path, use, position));
    if (graph.problem.baseline[train] && costOfChange(graph.problem, train, path) === 0)
      graph.setKeeps(train, true);
  }
  // Where all events are stale, none needs to be told of another.
  const { isStale, layout } = graph;
  if (held.length > 0) return;
  for (let event = 0; event < layout.nodeCount; event++) if (isStale[event] === CHANGED) isStale[event] = 1;
  for (let event = layout.nodeCount; event < layout.eventCount; event += 2) graph.markStale(event);
}

/** Occupations go by their entry, then by when they free the resource, and then by rank. */
function followerOf(
  graph: OrderGraph,
  paths: readonly Path[],
  path: Path,
  use: number,
  position: number,
): number {
  const { orders, layout, time } = graph;
  const { areas } = graph.problem;
  const area = areas.useArea[use];
  const entry = path.times[position];
  let other = orders.firstFrom(areas.resource[area], entry);
  for (; other < layout.firstEnd && time[orders.entry[other]] < entry + 1; other = orders.next[other]) {
    if (other >= layout.areaCount) break;
    const { edges, ranks } = paths[layout.trainOf[other]];
    const rank = ranks[edges.indexOf(graph.out[orders.entry[other]])];
    if ((Math.floor(orders.freeAt(other)) - freeTime(graph, area) || rank - path.ranks[position]) > 0) break;
  }
  return other;
}

function freeTime(graph: OrderGraph, area: number): number {
  const { uses, useEdge, useRelease } = graph.problem.areas;
  let free = 0;
  for (const use of uses.items.subarray(uses.start[area], uses.start[area + 1]))
    if (graph.isUsed(useEdge[use]))
      free = Math.max(free, graph.time[graph.routes.to[useEdge[use]]] + useRelease[use]);
  return free;
}

/** The train must be whole. */
export function pathIn(graph: OrderGraph, train: number): Path {
  const edges: number[] = [];
  const times: number[] = [];
  const ranks: number[] = [];
  for (let event = graph.start[train]; event !== NONE; event = graph.after(event)) {
    const second = Math.floor(graph.time[event]);
    if (graph.out[event] >= 0) edges.push(graph.out[event]);
    times.push(second);
    ranks.push((graph.time[event] - second) / TICK);
  }
  return makePath(graph.problem, edges, times, ranks);
}
