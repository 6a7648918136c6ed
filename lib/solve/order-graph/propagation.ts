import { NONE } from './layout.js';
import { CHANGED, CUT, type OrderGraph } from './order-graph.js';
import { afterRunning, Successors } from './successors.js';

/** An event that has moved so often in one propagation lies on a cycle that no chain of causes has shown. */
const MOST_VISITS = 200;

/** Moves the stale events of an order graph, and all that follow from them, to the earliest times allowed. */
export class Propagation {
  /** How many events have been looked at, in all. */
  steps = 0;
  readonly successors: Successors;
  /** By event: `round` plus its visits in the present propagation, or less than `round`. */
  private readonly visits: Float64Array;
  private round = 0;
  // What `earliestTime` has found so far.
  private time = 0;
  private cause = NONE;
  private via = NONE;

  constructor(private readonly graph: OrderGraph) {
    this.successors = new Successors(graph);
    this.visits = new Float64Array(graph.time.length);
  }

  /**
   * Returns false if the orders form a cycle, an event passes its latest time, or a rise takes the cost above
   * the limit. The graph must then be undone. Events go by their old times, so that most are moved once.
   * With `waitsOutClosures`, a train that would run into a closure goes behind it instead.
   */
  readonly run = (limit = Infinity, waitsOutClosures = false): boolean => {
    const { graph, successors, visits } = this;
    const { stale, isStale, time, cause, via } = graph;
    const round = (this.round += MOST_VISITS + 1);
    while (stale.size > 0) {
      const event = stale.pop();
      const isChanged = isStale[event] === CHANGED;
      isStale[event] = 0;
      if (graph.into[event] === NONE && graph.out[event] === NONE && event < graph.layout.nodeCount) continue;
      this.steps++;
      this.findEarliestTime(event);
      if (this.time >= graph.latest[event] + 1) {
        if (waitsOutClosures && event >= graph.layout.nodeCount && graph.advanceClosure(event)) continue;
        return this.abandon();
      }
      const old = time[event];
      // Around a greatest gap, times can fall by a few seconds a lap. To stop early is valid too.
      if (this.time < old && visits[event] >= round + MOST_VISITS / 2) this.time = old;
      const moves = this.time !== old;
      // The other end of a link may have been disregarding this event, for as long as it waited for that one.
      const leavesLink = via[event] < NONE && via[event] !== this.via;
      graph.setCause(event, this.cause, this.via);
      if (!moves && !isChanged && !leavesLink) continue;
      const isRepeated = visits[event] >= round;
      visits[event] = isRepeated ? visits[event] + 1 : round;
      if (visits[event] === round + MOST_VISITS) return this.abandon();
      if (moves) graph.setTime(event, this.time);
      if (
        this.time > old &&
        (graph.cost > limit || (isRepeated && this.via !== NONE && this.causesItself(event)))
      )
        return this.abandon();
      successors.size = 0;
      successors.addAllOf(event);
      for (let i = 0; i < successors.size; i++) {
        const next = successors.event[i];
        const notBefore = successors.notBefore[i];
        if (notBefore > time[next] || (cause[next] === event && notBefore < time[next]))
          graph.markStale(next);
      }
    }
    return true;
  };

  /** The event of another train or a closure that this one comes too soon after, or `NONE`. It changes nothing. */
  readonly clashAt = (event: number): number => {
    this.findEarliestTime(event);
    return this.via !== NONE && this.time >= this.graph.time[event] + 1 ? this.cause : NONE;
  };

  /** Leaves no event stale, for a graph that is about to be undone. */
  readonly abandon = (): false => {
    const { stale, isStale } = this.graph;
    while (stale.size > 0) isStale[stale.pop()] = 0;
    return false;
  };

  private readonly findEarliestTime = (event: number): void => {
    const { graph } = this;
    const { orders, layout, routes, time } = graph;
    const { areas } = graph.problem;
    const into = graph.into[event];
    const out = graph.out[event];
    this.time = graph.earliest[event];
    this.cause = this.via = NONE;
    if (into >= 0) {
      this.waitUntil(afterRunning(time[routes.from[into]], routes.duration[into]), routes.from[into], NONE);
      if (layout.hasHeadway[into]) this.waitForTrainsAhead(into);
      if (layout.hasLinks[into]) this.waitForLinks(event, 2 * into + 1);
    } else if (into === CUT && graph.before(event) !== NONE) {
      const before = graph.before(event);
      this.waitUntil(afterRunning(time[before], graph.cutSeconds[layout.trainOfEvent[event]]), before, NONE);
    } else if (event >= layout.nodeCount)
      this.waitForResource(layout.areaCount + ((event - layout.nodeCount) >> 1));
    if (out < 0) return;
    if (layout.hasLinks[out]) this.waitForLinks(event, 2 * out);
    for (let use = areas.firstUse[out]; use < areas.firstUse[out + 1]; use++)
      if (orders.entry[areas.useArea[use]] === event) this.waitForResource(areas.useArea[use]);
  };

  private readonly waitForResource = (occupation: number): void => {
    const { orders } = this.graph;
    const free = orders.freeBefore(occupation, orders.previous[occupation]);
    this.waitUntil(free, orders.holderEvent, orders.holder);
  };

  private readonly waitForTrainsAhead = (edge: number): void => {
    const { orders } = this.graph;
    const { firstUse, useArea } = this.graph.problem.areas;
    for (let use = firstUse[edge]; use < firstUse[edge + 1]; use++) {
      const clear = orders.clearAhead(useArea[use], orders.previous[useArea[use]]);
      this.waitUntil(clear, orders.holderEvent, orders.holder);
    }
  };

  private readonly waitForLinks = (event: number, anchor: number): void => {
    const { graph } = this;
    const { linksTo, reverseLink } = graph.layout;
    for (let i = linksTo.start[anchor]; i < linksTo.start[anchor + 1]; i++) {
      const link = linksTo.items[i];
      const { from, gap } = graph.problem.connections.links[link];
      const other = graph.eventAt(from);
      if (other === NONE) continue;
      // Two events with an exact gap would otherwise hold each other up, once the cause of their wait has gone.
      if (
        reverseLink[link] !== NONE &&
        graph.via[other] === -2 - reverseLink[link] &&
        graph.cause[other] === event
      )
        continue;
      this.waitUntil(Math.floor(graph.time[other]) + gap, other, -2 - link);
    }
  };

  private readonly waitUntil = (time: number, cause: number, via: number): void => {
    if (time <= this.time) return;
    this.time = time;
    this.cause = cause;
    this.via = via;
  };

  private readonly causesItself = (event: number): boolean => {
    const { cause } = this.graph;
    // The slow one of two walkers is met if the chain runs into some other cycle.
    let slow = event;
    for (
      let at = cause[event], steps = 0;
      at !== NONE && this.visits[at] >= this.round;
      at = cause[at], steps++
    ) {
      if (at === event) return true;
      if (at === slow) return false;
      if (steps & 1) slow = cause[slow];
    }
    return false;
  };
}
