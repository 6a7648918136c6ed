import { Heap } from '../../asp/heap.js';
import { MAX_SECONDS } from '../../model/limits.js';
import { nodeAt, type Anchor, type Problem, type RouteGraph } from '../../preprocess/problem.js';
import { costAtAnchor } from '../timetable/path.js';
import { Journal } from './journal.js';
import { Layout, NONE } from './layout.js';
import { ResourceOrders } from './resource-orders.js';

/** In place of an edge: the piece of the route that has been cut out. */
export const CUT = -2;
export const CHANGED = 2;

const [INTO, OUT, EARLIEST, LATEST, DUE, CAUSE, VIA, EVENT_ROWS] = [0, 1, 2, 3, 4, 5, 6, 7];
const [START, KEEPS, DEVIATIONS, CUT_FROM, CUT_TO, CUT_SECONDS, IS_WHOLE, TRAIN_ROWS] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];

/**
 * A schedule as its routes and its order on each resource. A train may be missing, or have one piece cut out.
 * Changes leave events `stale`, whose times `Propagation` then renews. The journal can take all of it back.
 *
 * Here and in the other classes of the inner loop, methods are arrow functions: the engine then compiles them for
 * the one instance, with its arrays as constants, which is about 1.4 times as fast.
 */
export class OrderGraph {
  readonly layout: Layout;
  readonly journal: Journal;
  readonly orders: ResourceOrders;
  readonly routes: RouteGraph;

  // By event.
  readonly time: Float64Array;
  /** The edges by which the route comes and goes: `NONE` at its ends and off it, or `CUT`. */
  readonly into: Int32Array;
  readonly out: Int32Array;
  /** What these two edges allow, and the last time that costs nothing. */
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  readonly due: Int32Array;
  /** The event that it waits for, if any: through an occupation, a link (as `-2 - link`), or its run (`NONE`). */
  readonly cause: Int32Array;
  readonly via: Int32Array;
  /** 1 if its time may be wrong, and `CHANGED` if its successors' may be wrong too. */
  readonly isStale: Uint8Array;
  readonly stale = new Heap();

  // By train.
  /** Its first event, or `NONE`. */
  readonly start: Int32Array;
  /** Whether it is on its route of the baseline, and nowhere earlier than there. */
  readonly keeps: Int32Array;
  /** The events on both sides of its cut, `NONE` where that reaches the end, and the least time between them. */
  readonly cutFrom: Int32Array;
  readonly cutTo: Int32Array;
  readonly cutSeconds: Int32Array;
  readonly isWhole: Int32Array;
  /** The last entry is the sum. */
  readonly trainCost: Float64Array;
  /** The trains that may have changed since the set was last cleared. */
  readonly touched: number[] = [];

  private readonly isTouched: Uint8Array;
  /** How many of its events are later than in the baseline, and 1 more unless it `keeps`. */
  private readonly deviations: Int32Array;
  private readonly eventCells: number;
  private readonly trainCells: number;
  private readonly eventCount: number;
  private readonly trainCount: number;

  constructor(readonly problem: Problem) {
    const layout = (this.layout = new Layout(problem));
    const events = (this.eventCount = layout.eventCount);
    const trains = (this.trainCount = problem.graph.trainCount);
    this.routes = problem.graph;
    this.eventCells = ResourceOrders.CELLS_PER_OCCUPATION * layout.occupationCount;
    this.trainCells = this.eventCells + EVENT_ROWS * events;
    const { ints, floats } = (this.journal = new Journal(
      this.trainCells + TRAIN_ROWS * trains,
      events + trains + 1,
    ));
    const row = (first: number, size: number, index: number, value: number): Int32Array =>
      ints.subarray(first + index * size, first + (index + 1) * size).fill(value);
    this.into = row(this.eventCells, events, INTO, NONE);
    this.out = row(this.eventCells, events, OUT, NONE);
    this.earliest = row(this.eventCells, events, EARLIEST, 0);
    this.latest = row(this.eventCells, events, LATEST, MAX_SECONDS);
    this.due = row(this.eventCells, events, DUE, MAX_SECONDS);
    this.cause = row(this.eventCells, events, CAUSE, NONE);
    this.via = row(this.eventCells, events, VIA, NONE);
    this.start = row(this.trainCells, trains, START, NONE);
    this.keeps = row(this.trainCells, trains, KEEPS, 0);
    this.deviations = row(this.trainCells, trains, DEVIATIONS, 0);
    this.cutFrom = row(this.trainCells, trains, CUT_FROM, NONE);
    this.cutTo = row(this.trainCells, trains, CUT_TO, NONE);
    this.cutSeconds = row(this.trainCells, trains, CUT_SECONDS, 0);
    this.isWhole = row(this.trainCells, trains, IS_WHOLE, 0);
    this.time = floats.subarray(0, events);
    this.trainCost = floats.subarray(events);
    this.isStale = new Uint8Array(events);
    this.isTouched = new Uint8Array(trains);
    // While a train is cut, it grants every exemption that it could.
    const grants = (edge: number): boolean => this.isUsed(edge) || !this.isWhole[this.routes.trainOf[edge]];
    this.orders = new ResourceOrders(layout, this.journal, this.time, (edge) => this.isUsed(edge), grants);
    for (let event = layout.nodeCount; event < events; event++)
      this.earliest[event] = this.latest[event] = this.time[event];
    for (let train = 0; train < trains; train++) if (problem.baseline[train]) this.deviate(train, 1);
  }

  get cost(): number {
    return this.trainCost[this.trainCount];
  }

  readonly isUsed = (edge: number): boolean => {
    return this.out[this.routes.from[edge]] === edge;
  };

  /** The event at the one of the anchors that is in use, or `NONE`. */
  readonly eventAt = (anchors: readonly Anchor[]): number => {
    for (let i = 0; i < anchors.length; i++)
      if (this.isUsed(anchors[i] >> 1)) return nodeAt(this.routes, anchors[i]);
    return NONE;
  };

  /** The train's next event, across a cut, or `NONE`. */
  readonly after = (event: number): number => {
    const edge = this.out[event];
    return edge >= 0
      ? this.routes.to[edge]
      : edge === CUT
        ? this.cutTo[this.layout.trainOfEvent[event]]
        : NONE;
  };

  readonly before = (event: number): number => {
    const edge = this.into[event];
    return edge >= 0
      ? this.routes.from[edge]
      : edge === CUT
        ? this.cutFrom[this.layout.trainOfEvent[event]]
        : NONE;
  };

  readonly eventsOf = (train: number): number[] => {
    const events: number[] = [];
    for (let event = this.start[train]; event !== NONE; event = this.after(event)) events.push(event);
    return events;
  };

  /** When the event could be, if it waited for no other train. */
  readonly readyTime = (event: number): number => {
    const edge = this.into[event];
    return Math.max(
      this.earliest[event],
      edge >= 0 ? this.time[this.routes.from[edge]] + this.routes.duration[edge] : 0,
    );
  };

  /** What the train pays at this event and after it. */
  readonly costFrom = (first: number): number => {
    let cost = 0;
    for (let event = first; event !== NONE; event = this.after(event)) {
      cost += this.costAt(event, this.time[event]);
      if (this.out[event] >= 0) cost += this.problem.costs.penalty[this.out[event]];
    }
    return cost;
  };

  readonly costAt = (event: number, time: number): number => {
    if (time < this.due[event] + 1) return 0;
    const second = Math.floor(time);
    const into = this.into[event];
    const out = this.out[event];
    return (
      (into >= 0 ? costAtAnchor(this.problem, 2 * into + 1, second) : 0) +
      (out >= 0 ? costAtAnchor(this.problem, 2 * out, second) : 0)
    );
  };

  readonly setTime = (event: number, time: number): void => {
    const old = this.time[event];
    const train = this.layout.trainOfEvent[event];
    this.journal.setFloat(event, time);
    if (train === NONE) return;
    this.touch(train);
    if (Math.max(old, time) < this.due[event] + 1) return;
    this.charge(train, this.costAt(event, time) - this.costAt(event, old));
    if (this.keeps[train]) this.deviate(train, this.deviationAt(event, time) - this.deviationAt(event, old));
  };

  readonly setCause = (event: number, cause: number, via: number): void => {
    if (this.cause[event] !== cause) this.setCell(CAUSE, event, cause);
    if (this.via[event] !== via) this.setCell(VIA, event, via);
  };

  readonly markStale = (event: number): void => {
    if (this.isStale[event]) return;
    this.isStale[event] = 1;
    this.stale.push(event, this.time[event]);
  };

  readonly clearTouched = (): void => {
    for (const train of this.touched.splice(0)) this.isTouched[train] = 0;
  };

  /**
   * Takes out a train's route between two events, or from its start or to its end where they are `NONE`.
   * What follows stays at least `seconds` behind what precedes.
   */
  readonly cut = (train: number, from: number, to: number, seconds: number): void => {
    const { orders } = this;
    const { areas, costs } = this.problem;
    if (this.keeps[train]) this.setKeeps(train, false);
    for (let event = from === NONE ? this.start[train] : from; event !== to && event !== NONE;) {
      const edge = this.out[event];
      if (edge >= 0) {
        this.charge(train, -costs.penalty[edge]);
        this.markPartners(edge);
        for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
          const area = areas.useArea[use];
          if (orders.entry[area] === NONE) continue;
          this.markWaiting(area);
          const beginsWithin = orders.entry[area] >= from;
          const endsWithin = to === NONE || orders.exit[area] <= to;
          if (beginsWithin && endsWithin) orders.unlink(area);
          else if (beginsWithin) orders.setEntry(area, to);
          else if (endsWithin)
            orders.setExit(area, from, areas.useRelease[this.useOf(area, this.into[from])]);
        }
      }
      if (event === from) this.setEdges(event, this.into[event], CUT);
      else this.setEdges(event, NONE, NONE);
      event = edge >= 0 ? this.routes.to[edge] : NONE;
    }
    if (to !== NONE) this.setEdges(to, CUT, this.out[to]);
    if (from === NONE) this.setTrainCell(START, train, to);
    this.setCut(train, from, to, seconds);
  };

  /**
   * Fills the train's cut, or places a train that is missing. `times` has one more than `edges`. `followerOf`
   * names the occupation before which a use comes. If the edges stop short of an end, the rest stays cut.
   */
  readonly fill = (
    train: number,
    edges: ArrayLike<number>,
    times: ArrayLike<number>,
    followerOf: (use: number, position: number) => number,
  ): void => {
    const { orders, routes } = this;
    const { areas, costs } = this.problem;
    const first = routes.from[edges[0]];
    const last = routes.to[edges[edges.length - 1]];
    const isPartial = last !== this.cutTo[train] && routes.firstOut[last] < routes.firstOut[last + 1];
    for (let i = 0; i <= edges.length; i++) {
      const event = i < edges.length ? routes.from[edges[i]] : last;
      const out = i < edges.length ? edges[i] : isPartial ? CUT : this.out[event];
      this.setTime(event, times[i]);
      this.setEdges(event, i > 0 ? edges[i - 1] : this.into[event], out);
    }
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i];
      this.charge(train, costs.penalty[edge]);
      for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
        const area = areas.useArea[use];
        const entry = orders.entry[area];
        if (entry === NONE) orders.link(area, followerOf(use, i));
        if (entry === NONE || routes.from[edge] < entry) orders.setEntry(area, routes.from[edge]);
        if (routes.to[edge] > orders.exit[area]) orders.setExit(area, routes.to[edge], areas.useRelease[use]);
      }
    }
    if (this.cutFrom[train] === NONE) this.setTrainCell(START, train, first);
    if (isPartial) this.setCut(train, last, NONE, 0);
    else this.setTrainCell(IS_WHOLE, train, 1);
    this.markExempted(train);
  };

  /** Holds a train that is on its route of the baseline to those times or later ones, or lets it go. */
  readonly setKeeps = (train: number, keeps: boolean): void => {
    const events = this.eventsOf(train);
    const late = events.reduce((sum, event) => sum + this.deviationAt(event, this.time[event]), 0);
    this.setTrainCell(KEEPS, train, keeps ? 1 : 0);
    this.deviate(train, keeps ? late - 1 : 1 - late);
    for (const event of events) this.setEdges(event, this.into[event], this.out[event]);
  };

  /** Puts the closure that begins at this event before the train that precedes it, if one does. */
  readonly advanceClosure = (event: number): boolean => {
    const { orders, layout } = this;
    const closure = layout.areaCount + ((event - layout.nodeCount) >> 1);
    const area = orders.previous[closure];
    if (area >= layout.areaCount) return false;
    orders.swapWithNext(area);
    this.markStale(event);
    this.markEnds(area);
    this.markWaiting(area);
    return true;
  };

  private readonly setCut = (train: number, from: number, to: number, seconds: number): void => {
    this.setTrainCell(CUT_FROM, train, from);
    this.setTrainCell(CUT_TO, train, to);
    this.setTrainCell(CUT_SECONDS, train, seconds);
    this.setTrainCell(IS_WHOLE, train, 0);
  };

  private readonly setEdges = (event: number, into: number, out: number): void => {
    const { earliest, latest } = this.problem.bounds;
    const { dueAt, trainOfEvent, plannedTime } = this.layout;
    const train = trainOfEvent[event];
    const oldCost = this.costAt(event, this.time[event]);
    let least = this.keeps[train] ? plannedTime[event] : 0;
    let greatest = MAX_SECONDS;
    let due = this.keeps[train] ? plannedTime[event] : MAX_SECONDS;
    for (let side = 0; side < 2; side++) {
      const anchor = side === 0 ? 2 * into + 1 : 2 * out;
      if (anchor < 0) continue;
      least = Math.max(least, earliest[anchor]);
      greatest = Math.min(greatest, latest[anchor]);
      due = Math.min(due, dueAt[anchor]);
    }
    this.setCell(INTO, event, into);
    this.setCell(OUT, event, out);
    if (this.due[event] !== due) this.setCell(DUE, event, due);
    this.charge(train, this.costAt(event, this.time[event]) - oldCost);
    this.touch(train);
    if (into === NONE && out === NONE) return;
    if (this.earliest[event] !== least) this.setCell(EARLIEST, event, least);
    if (this.latest[event] !== greatest) this.setCell(LATEST, event, greatest);
    this.markStale(event);
    this.isStale[event] = CHANGED;
  };

  private readonly markWaiting = (area: number): void => {
    const { orders } = this;
    for (let other = orders.nextWaiting(area, area); other !== NONE; other = orders.nextWaiting(area, other))
      this.markEnds(other);
  };

  /** The events at which the occupation may wait for others. */
  private readonly markEnds = (occupation: number): void => {
    this.markStale(this.orders.entry[occupation]);
    if (this.layout.direction[occupation] !== 0) this.markStale(this.orders.exit[occupation]);
  };

  private readonly markPartners = (edge: number): void => {
    if (!this.layout.hasLinks[edge]) return;
    const { start, items } = this.layout.linksFrom;
    for (let i = start[2 * edge]; i < start[2 * edge + 2]; i++) {
      const event = this.eventAt(this.problem.connections.links[items[i]].to);
      if (event !== NONE) this.markStale(event);
    }
  };

  /** A new route can take away an exemption, even one between two other trains. */
  private readonly markExempted = (train: number): void => {
    const groups = this.layout.exemptionsOf[train];
    if (!groups) return;
    for (const group of groups) {
      for (const area of this.problem.exemptions.members[group])
        if (this.orders.entry[area] !== NONE) this.markEnds(area);
    }
  };

  private readonly useOf = (area: number, edge: number): number => {
    return this.problem.areas.useArea.indexOf(area, this.problem.areas.firstUse[edge]);
  };

  private readonly deviationAt = (event: number, time: number): number => {
    return time >= this.layout.plannedTime[event] + 1 ? 1 : 0;
  };

  private readonly deviate = (train: number, change: number): void => {
    if (change === 0) return;
    const old = this.deviations[train];
    this.setTrainCell(DEVIATIONS, train, old + change);
    this.charge(train, (Math.sign(old + change) - Math.sign(old)) * this.problem.costs.scale.changeCost);
  };

  private readonly charge = (train: number, amount: number): void => {
    if (amount === 0) return;
    this.journal.setFloat(this.eventCount + train, this.trainCost[train] + amount);
    this.journal.setFloat(this.eventCount + this.trainCount, this.cost + amount);
  };

  private readonly touch = (train: number): void => {
    if (this.isTouched[train]) return;
    this.isTouched[train] = 1;
    this.touched.push(train);
  };

  private readonly setCell = (row: number, event: number, value: number): void => {
    this.journal.set(this.eventCells + row * this.eventCount + event, value);
  };

  private readonly setTrainCell = (row: number, train: number, value: number): void => {
    this.journal.set(this.trainCells + row * this.trainCount + train, value);
  };
}
