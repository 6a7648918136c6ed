import {
  latenessCost,
  type Anchor,
  nodesOf,
  type Problem,
  type TimedRoute,
} from '../../preprocess/problem.js';

/** One train's route and times. */
export interface Path extends TimedRoute {
  readonly train: number;
  readonly cost: number;
}

export function makePath(
  problem: Problem,
  edges: ArrayLike<number>,
  times: ArrayLike<number>,
  ranks: ArrayLike<number>,
): Path {
  let cost = 0;
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    cost += problem.costs.penalty[edge];
    cost += costAtAnchor(problem, 2 * edge, times[i]) + costAtAnchor(problem, 2 * edge + 1, times[i + 1]);
  }
  const train = problem.graph.trainOf[edges[0]];
  const route = { edges: new Int32Array(edges), times: new Int32Array(times) };
  cost += costOfChange(problem, train, route);
  return { train, edges: route.edges, times: route.times, ranks: new Int32Array(ranks), cost };
}

/** The same routes and times, at the costs of another variant of their problem. */
export function recosted(problem: Problem, paths: readonly Path[]): Path[] {
  return paths.map(({ edges, times, ranks }) => makePath(problem, edges, times, ranks));
}

export function costOfChange(
  problem: Problem,
  train: number,
  { edges, times }: Omit<TimedRoute, 'ranks'>,
): number {
  const planned = problem.baseline[train];
  return !planned || (same(times, planned.times) && same(edges, planned.edges))
    ? 0
    : problem.costs.scale.changeCost;
}

/** Whether every train has a run of the baseline, and takes it. */
export function keepsBaseline(problem: Problem, paths: readonly Path[]): boolean {
  return paths.every((path) => problem.baseline[path.train] && costOfChange(problem, path.train, path) === 0);
}

function same(one: Int32Array, other: Int32Array): boolean {
  return one.length === other.length && one.every((value, i) => value === other[i]);
}

/** The path of a solution that says which edges are used, and gives each node on them a time and a rank. */
export function readPath(
  problem: Problem,
  train: number,
  isUsed: (edge: number) => boolean,
  timeOf: (node: number) => number,
  rankOf: (node: number) => number,
): Path {
  const { graph } = problem;
  const edges: number[] = [];
  for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++)
    if (isUsed(edge)) edges.push(edge);
  const nodes = nodesOf(graph, edges);
  return makePath(problem, edges, nodes.map(timeOf), nodes.map(rankOf));
}

export function costAtAnchor({ costs: { termsAt, terms } }: Problem, anchor: Anchor, time: number): number {
  let cost = 0;
  for (let i = termsAt.start[anchor]; i < termsAt.start[anchor + 1]; i++) {
    cost += latenessCost(terms[termsAt.items[i]], time);
  }
  return cost;
}

export function totalCost(paths: readonly (Path | undefined)[]): number {
  return paths.reduce((sum, path) => sum + (path?.cost ?? Infinity), 0);
}

export function isSamePath(path: Path, other: Path | undefined): boolean {
  if (path === other) return true;
  return (
    !!other && same(path.times, other.times) && same(path.edges, other.edges) && same(path.ranks, other.ranks)
  );
}
