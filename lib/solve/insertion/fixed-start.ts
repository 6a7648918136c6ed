import { isStart, type Problem } from '../../preprocess/problem.js';
import { NONE } from '../order-graph/layout.js';
import type { Path } from '../timetable/path.js';

/**
 * Where a train has no choice of edge or second from its start on, as where it is pinned or already under way:
 * the event at which that ends, before its last edge at the latest. Else `NONE`. The path is any of the train's.
 */
export function lastFixedEvent({ graph, bounds }: Problem, { train, edges }: Path): number {
  const isFixed = (edge: number): boolean => {
    if (bounds.earliest[2 * edge] < bounds.latest[2 * edge]) return false;
    const from = graph.from[edge];
    const [first, end] =
      edge === edges[0]
        ? [graph.firstEdge[train], graph.firstEdge[train + 1]]
        : [graph.firstOut[from], graph.firstOut[from + 1]];
    for (let other = first; other < end; other++)
      if (
        other !== edge &&
        bounds.usable[other] &&
        (graph.from[other] === from || isStart(graph, graph.from[other]))
      )
        return false;
    return true;
  };
  let length = 0;
  while (length + 1 < edges.length && isFixed(edges[length])) length++;
  return length > 0 ? graph.from[edges[length]] : NONE;
}
