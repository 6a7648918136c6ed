import { MAX_SECONDS } from '../model/limits.js';
import { hasHeadway } from './following.js';
import { isStart, type Problem } from './problem.js';

/**
 * The problem in which no train takes its first edge sooner than it must to leave that as early as it can. Where
 * nothing depends on the entry, a later one only frees the track, so the optimum is the same.
 */
export function withJustInTimeStarts(problem: Problem): Problem {
  const { graph, bounds, costs, connections, baseline } = problem;
  const earliest = bounds.earliest.slice();
  const linked = new Set(connections.links.flatMap((link) => link.from));
  for (let edge = 0; edge < graph.from.length; edge++) {
    const entry = 2 * edge;
    if (!isStart(graph, graph.from[edge]) || !bounds.usable[edge] || linked.has(entry)) continue;
    // There, a later entry can cost the train its place ahead of another.
    if (hasHeadway(problem.areas, edge)) continue;
    const planned = baseline[graph.trainOf[edge]];
    let time = Math.min(
      earliest[entry + 1] - graph.duration[edge],
      bounds.latest[entry],
      planned?.edges[0] === edge ? planned.times[0] : MAX_SECONDS,
    );
    for (let i = costs.termsAt.start[entry]; i < costs.termsAt.start[entry + 1]; i++)
      time = Math.min(time, costs.terms[costs.termsAt.items[i]].due);
    earliest[entry] = Math.max(earliest[entry], time);
  }
  return { ...problem, bounds: { ...bounds, earliest } };
}
