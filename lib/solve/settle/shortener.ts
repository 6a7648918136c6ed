import { Heap } from '../../asp/heap.js';
import { NONE } from '../order-graph/layout.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import { Successors } from '../order-graph/successors.js';

/** A piece of one train's run, between two events. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** The least time that it takes, and its number of edges. */
  readonly seconds: number;
  readonly length: number;
}

/** The time that a stretch may take, and the limit of another stretch with the same end. */
interface Limit {
  readonly from: number;
  seconds: number;
  readonly other: Limit | undefined;
}

/** One stretch may move so many events beyond its own, which keeps the work in step with the scenario. */
const MOST_PUSHED = 5000;

/**
 * Shortens stretches by beginning them later. Whatever must follow is put off too, as far as that is free.
 * Times only rise, so a stretch that is as short as it can be stays so. The graph's times must be whole seconds.
 */
export class Shortener {
  private readonly successors: Successors;
  private readonly queue = new Heap();
  /** By event: the stretches that end there. */
  private readonly limits: (Limit | undefined)[];
  /** By event: by how much the stretch's beginning can rise before it must. Valid in the search that `reachedIn` names. */
  private readonly room: Int32Array;
  private readonly reachedIn: Int32Array;
  private search = 0;

  constructor(private readonly graph: OrderGraph) {
    this.successors = new Successors(graph);
    this.limits = new Array<undefined>(graph.time.length).fill(undefined);
    this.room = new Int32Array(graph.time.length);
    this.reachedIn = new Int32Array(graph.time.length);
  }

  /** None of the stretches grows again, in this call or a later one. Only events that `mayMove` are put off. */
  shorten(stretches: readonly Stretch[], mayMove: (event: number) => boolean = () => true): void {
    const { time } = this.graph;
    const limits = stretches.map(
      ({ from, to }) => (this.limits[to] = { from, seconds: time[to] - time[from], other: this.limits[to] }),
    );
    stretches.forEach(({ from, to, seconds, length }, i) => {
      const excess = time[to] - time[from] - seconds;
      if (excess > 0) this.putOff(from, excess, length, (event) => event !== to && mayMove(event));
      limits[i].seconds = time[to] - time[from];
    });
  }

  /**
   * Puts the event off by up to `most`, and with it `length` events or more. Dijkstra's search, in which an arc is
   * as long as its slack, finds the first thing that cannot give way.
   */
  putOff(from: number, most: number, length: number, mayMove: (event: number) => boolean): void {
    const { graph, queue, successors, room } = this;
    const { time } = graph;
    const pushed: number[] = [];
    let shift = most;
    const reach = (event: number, distance: number): void => {
      if (distance >= shift || (this.reachedIn[event] === this.search && room[event] <= distance)) return;
      this.reachedIn[event] = this.search;
      room[event] = distance;
      queue.push(event, distance);
    };
    this.search++;
    queue.size = 0;
    reach(from, 0);
    while (queue.size > 0 && queue.leastKey < shift) {
      const distance = queue.leastKey;
      const event = queue.pop();
      if (distance > room[event]) continue;
      const isFixed = pushed.length > length + MOST_PUSHED || !mayMove(event);
      shift = Math.min(shift, distance + (isFixed ? 0 : this.lastFreeTime(event) - time[event]));
      if (shift <= distance) break;
      pushed.push(event);
      successors.size = 0;
      successors.addAllOf(event);
      for (let i = 0; i < successors.size; i++)
        reach(
          successors.event[i],
          distance + time[successors.event[i]] - Math.floor(successors.notBefore[i]),
        );
      for (let limit = this.limits[event]; limit; limit = limit.other)
        reach(limit.from, distance + limit.seconds - (time[event] - time[limit.from]));
    }
    for (const event of pushed) time[event] += Math.max(0, shift - room[event]);
  }

  /** The latest time of the event that is allowed, and costs what it costs now. */
  private lastFreeTime(event: number): number {
    const { graph } = this;
    const { terms, termsAt } = graph.problem.costs;
    const time = graph.time[event];
    const train = graph.layout.trainOfEvent[event];
    if (train === NONE || graph.keeps[train]) return time;
    let last = graph.latest[event];
    if (graph.due[event] >= last) return last;
    for (const anchor of [2 * graph.into[event] + 1, 2 * graph.out[event]]) {
      if (anchor < 0) continue;
      for (let i = termsAt.start[anchor]; i < termsAt.start[anchor + 1]; i++) {
        const { due, weight } = terms[termsAt.items[i]];
        if (weight > 0 || time <= due) last = Math.min(last, Math.max(time, due));
      }
    }
    return last;
  }
}
