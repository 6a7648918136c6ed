import { NONE } from '../order-graph/layout.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import { Propagation } from '../order-graph/propagation.js';
import type { Path } from '../timetable/path.js';
import { Deadlocks } from './deadlocks.js';
import { lastFixedEvent } from './fixed-start.js';
import { Gaps } from './gaps.js';
import { OrderCheck } from './order-check.js';
import { Outlook } from './outlook.js';
import { Turnarounds } from './turnarounds.js';
import { WaySearch, type Label, type Pushing } from './way-search.js';

/** Cuts trains out of an order graph and inserts them again. A search finds the way, and propagation its true cost. */
export class Inserter {
  readonly outlook: Outlook;
  readonly turnarounds: Turnarounds;
  readonly propagation: Propagation;
  readonly orderCheck: OrderCheck;
  /** By train: the event before which it is never cut, or `NONE`. */
  readonly lastFixed: readonly number[];
  private readonly gaps: Gaps;
  private readonly search: WaySearch;

  /** `alone` has each train's best path with the network to itself. */
  constructor(
    readonly graph: OrderGraph,
    readonly alone: readonly Path[],
  ) {
    this.outlook = new Outlook(graph.problem, alone);
    this.turnarounds = new Turnarounds(graph.layout);
    this.propagation = new Propagation(graph);
    const { successors } = this.propagation;
    this.gaps = new Gaps(graph, this.turnarounds);
    this.orderCheck = new OrderCheck(graph, this.gaps, new Deadlocks(graph, successors));
    this.search = new WaySearch(graph, this.gaps, this.orderCheck, this.outlook, successors);
    this.lastFixed = alone.map((path) => lastFixedEvent(graph.problem, path));
  }

  /** A measure of effort that does not depend on the clock, roughly in milliseconds. */
  get work(): number {
    return this.search.labelsMade / 1000 + this.propagation.steps / 3000;
  }

  /** Whether the train costs more than it would alone. */
  isCostly(train: number): boolean {
    return this.graph.trainCost[train] > this.alone[train].cost;
  }

  /** Cuts a train between two events, or from its start or to its end where they are `NONE`. */
  cut(train: number, from: number, to: number): void {
    const { toEnd } = this.outlook;
    this.outlook.prepare(train);
    this.graph.cut(train, from, to, from === NONE || to === NONE ? 0 : Math.max(0, toEnd[from] - toEnd[to]));
  }

  /** By how much the cost must at least rise when the train's cut is filled. */
  costOfFilling(train: number): number {
    const { graph } = this;
    const from = graph.cutFrom[train];
    if (from === NONE) return Math.max(0, this.alone[train].cost - graph.trainCost[train]);
    return Math.max(
      0,
      this.outlook.costFrom(train, from, Math.floor(graph.time[from])) - graph.costFrom(from),
    );
  }

  /** Returns false if no way was found that keeps the graph's cost within the limit. It must then be undone. */
  insert(train: number, pushing: Pushing, limit = Infinity): boolean {
    const { graph, search } = this;
    const { areas, costs } = graph.problem;
    const last = search.find(train, pushing, limit + (pushing.asPlanned ? costs.scale.changeCost : 0));
    if (!last) return false;
    const way: Label[] = [];
    const goesOn = graph.cutTo[train] !== NONE;
    for (let label = goesOn ? last.parent : last; label; label = label.parent) way.push(label);
    if (graph.cutFrom[train] !== NONE) way.pop();
    const edges = way.reverse().map((label) => label.edge);
    const times = way.map((label) => label.entry);
    times.push(goesOn ? last.entry : last.exit);
    graph.fill(train, edges, times, (use, i) =>
      this.gaps.followerAt(way[i].row, use - areas.firstUse[edges[i]]),
    );
    if (pushing.asPlanned) graph.setKeeps(train, true);
    // The search cannot see a shared track that is demanded between two of the new edges.
    return this.propagation.run(limit) && graph.cost <= limit && !edges.some(search.isRuledOut);
  }
}
