import type { OrderGraph } from './order-graph.js';

/** Visits the areas that come straight before and after a train's own between two events, with the seconds to spare. */
export function forEachNeighbour(
  graph: OrderGraph,
  from: number,
  to: number,
  visit: (area: number, room: number) => void,
): void {
  const { out, layout } = graph;
  const { previous, next, entry, roomBetween } = graph.orders;
  const { firstUse, useArea } = graph.problem.areas;
  for (let event = from; event !== to && out[event] >= 0; event = graph.after(event)) {
    for (let use = firstUse[out[event]]; use < firstUse[out[event] + 1]; use++) {
      const area = useArea[use];
      if (entry[area] !== event) continue;
      if (previous[area] < layout.areaCount)
        visit(previous[area], Math.max(0, roomBetween(previous[area], area)));
      if (next[area] < layout.areaCount) visit(next[area], Math.max(0, roomBetween(area, next[area])));
    }
  }
}
