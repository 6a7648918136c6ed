import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Successors } from '../order-graph/successors.js';

/** A longer chain is left for the propagation to find. */
const MOST_EVENTS = 100;

/** Tells whether one event must wait for another, so that no train can both follow the one and precede the other. */
export class Deadlocks {
  /** By event: the last search that has reached it. */
  private readonly reachedIn: Float64Array;
  private search = 0;

  constructor(
    private readonly graph: OrderGraph,
    private readonly successors: Successors,
  ) {
    this.reachedIn = new Float64Array(graph.time.length);
  }

  /** Only events between the two times can lie on the way, and they are few. */
  readonly leadsTo = (from: number, to: number): boolean => {
    const { successors, reachedIn } = this;
    const { time } = this.graph;
    const { trainOfEvent } = this.graph.layout;
    const search = ++this.search;
    const base = successors.size;
    let isFound = false;
    for (let event = from, steps = 0; steps < MOST_EVENTS; event = successors.event[--successors.size]) {
      if (time[event] <= time[to] && time[event] >= time[from] && reachedIn[event] !== search) {
        if ((isFound = trainOfEvent[event] === trainOfEvent[to] && event <= to)) break;
        reachedIn[event] = search;
        successors.addAllOf(event);
        steps++;
      }
      if (successors.size === base) break;
    }
    successors.size = base;
    return isFound;
  };
}
