import { Heap } from '../../asp/heap.js';
import { NONE } from '../order-graph/layout.js';
import { forEachNeighbour } from '../order-graph/neighbours.js';
import type { Random } from '../random.js';
import type { Inserter } from './inserter.js';

/**
 * Up to `size` trains around one, the nearest first: those that come straight before or after a costly one on
 * some resource, or that it waits for. So it covers one knot of delays and its edge.
 */
export function focusAround(inserter: Inserter, seed: number, size: number, random: Random): number[] {
  const { graph, outlook } = inserter;
  const { trainOf, trainOfEvent } = graph.layout;
  const chosen = new Set<number>();
  const queue = new Heap();
  for (queue.push(seed, 0); queue.size > 0 && chosen.size < size;) {
    const distance = queue.leastKey;
    const train = queue.pop();
    if (chosen.has(train)) continue;
    chosen.add(train);
    if (train !== seed && !inserter.isCostly(train)) continue;
    const near = new Map<number, number>();
    forEachNeighbour(graph, graph.start[train], NONE, (other, room) =>
      near.set(trainOf[other], Math.min(near.get(trainOf[other]) ?? Infinity, room)),
    );
    for (const event of graph.eventsOf(train))
      if (graph.cause[event] !== NONE) near.set(trainOfEvent[graph.cause[event]], 0);
    near.delete(NONE);
    for (const [other, room] of near) queue.push(other, distance + room + outlook.unit * (1 + random.next()));
  }
  return [...chosen];
}
