import { Heap } from '../../asp/heap.js';
import { MAX_SECONDS } from '../../model/limits.js';
import { groupByKey, type Lists } from '../../preprocess/lists.js';
import { isEnd, isStart, nodeAt } from '../../preprocess/problem.js';
import { NONE } from '../order-graph/layout.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Successors } from '../order-graph/successors.js';
import { PARAMETERS } from '../parameters.js';
import { costAtAnchor } from '../timetable/path.js';
import type { Gaps } from './gaps.js';
import { FITS, TOO_LATE, type OrderCheck } from './order-check.js';
import type { Outlook } from './outlook.js';
import { PushPrices, type Bill } from './push-prices.js';
import { Slack } from './slack.js';

/** How one insertion treats the trains in its way. */
export interface Pushing {
  /** By how many seconds it may push a train. */
  readonly seconds: number;
  /** A second of that beyond the train's slack counts as so many times its weight. */
  readonly price: number;
  /** Breaks ties between tracks. With 0 nothing counts but true costs, so that the least penalty wins. */
  readonly salt: number;
  /** Whether the train must take its run of the baseline, to the second. */
  readonly asPlanned: boolean;
}

/** A way to enter an edge, in one gap on each of its resources. */
export class Label implements Bill {
  edge = NONE;
  entry = 0;
  exit = 0;
  latestExit = 0;
  /** Of `Gaps`. */
  row = 0;
  signature = 0;
  parent: Label | undefined = undefined;
  /** The train's own cost up to the entry. */
  cost = 0;
  price = 0;
  pushed = NONE;
  paid = 0;
  /** Whether the later gaps of its edge are still to be tried. */
  hasLater = false;
  /** The label of the same edge that was extended before it. */
  earlier: Label | undefined = undefined;
}

/** A search gives up after so many labels for each edge of the train. */
const LABELS_PER_EDGE = 200;

/**
 * An A* search for the cheapest way across a train's cut, through the gaps between other trains. The train may
 * overstay a gap and so push the one behind it, for an estimated price.
 */
export class WaySearch {
  labelsMade = 0;

  private readonly slack: Slack;
  private readonly prices: PushPrices;
  /** The first `labelCount` are in use, and the next is being worked on. */
  private readonly labels: Label[] = [new Label()];
  private readonly open = new Heap();
  /** By edge: those that a shared track rules out beside it. */
  private readonly apart: Lists;
  /** By edge of the train, from its first: the last label that was extended. */
  private readonly extended: (Label | undefined)[] = [];

  // The present search.
  private labelCount = 0;
  private train = NONE;
  private pushing: Pushing = { seconds: 0, price: 1, salt: 0, asPlanned: false };
  /** The event at which the rest of the run goes on, what that costs now, and when it can end at best. */
  private goal = NONE;
  private costAfterGoal = 0;
  private earliestEnd = 0;
  /** The most that the train may cost from its cut on. */
  private budget = 0;

  constructor(
    private readonly graph: OrderGraph,
    private readonly gaps: Gaps,
    private readonly orderCheck: OrderCheck,
    private readonly outlook: Outlook,
    successors: Successors,
  ) {
    const { apart } = graph.problem.connections;
    this.slack = new Slack(graph, successors);
    this.prices = new PushPrices(graph, gaps, outlook, this.slack);
    this.apart = groupByKey(
      graph.routes.from.length,
      apart.flat(),
      apart.flatMap(([one, other]) => [other, one]),
    );
  }

  /**
   * The last label of the way, if one keeps the graph's cost within the limit. The way includes the edges that
   * lie straight before and after the cut.
   */
  readonly find = (train: number, pushing: Pushing, limit: number): Label | undefined => {
    const { graph, gaps, open, labels, extended } = this;
    const { routes } = graph;
    const firstEdge = routes.firstEdge[train];
    const edgeCount = routes.firstEdge[train + 1] - firstEdge;
    for (let i = 0; i < edgeCount; i++) extended[i] = undefined;
    this.begin(train, pushing, limit);
    const { goal } = this;
    while (open.size > 0 && this.labelCount < LABELS_PER_EDGE * edgeCount) {
      const label = labels[open.pop()];
      const { edge, parent } = label;
      const to = routes.to[edge];
      if (goal === NONE ? isEnd(routes, to) : routes.from[edge] === goal) return label;
      if (label.hasLater) {
        gaps.reopen(edge, label.entry, label.row);
        if (gaps.advance(edge, parent ? parent.latestExit : MAX_SECONDS)) this.addLabels(edge, parent);
      }
      // An earlier label in the same gaps was cheaper, as it came first.
      let earlier = extended[edge - firstEdge];
      while (earlier && (earlier.signature !== label.signature || earlier.entry > label.entry))
        earlier = earlier.earlier;
      if (earlier) continue;
      label.earlier = extended[edge - firstEdge];
      extended[edge - firstEdge] = label;
      if (to === goal) this.enter(graph.out[goal], label);
      else
        for (let next = routes.firstOut[to]; next < routes.firstOut[to + 1]; next++)
          this.tryEdge(next, label);
    }
    return undefined;
  };

  /** Whether a connection demands a shared track that this edge does not have with one in use. */
  readonly isRuledOut = (edge: number): boolean => {
    const { start, items } = this.apart;
    for (let i = start[edge]; i < start[edge + 1]; i++) if (this.graph.isUsed(items[i])) return true;
    return false;
  };

  private readonly begin = (train: number, pushing: Pushing, limit: number): void => {
    const { graph, gaps, outlook, prices } = this;
    const { routes } = graph;
    const from = graph.cutFrom[train];
    const goal = (this.goal = graph.cutTo[train]);
    outlook.prepare(train);
    this.train = prices.train = train;
    this.pushing = pushing;
    this.labelCount = this.open.size = gaps.row = 0;
    gaps.push = pushing.seconds;
    prices.latePrice = pushing.price;
    prices.idlePrice = pushing.salt === 0 ? 0 : PARAMETERS.insertion.idlePrice * outlook.rate;
    this.slack.reset(2 * pushing.seconds);
    this.costAfterGoal = graph.costFrom(goal);
    this.earliestEnd = goal === NONE ? 0 : Math.floor(graph.time[goal]) + outlook.toEnd[goal];
    this.budget = limit - graph.cost + (from === NONE ? this.costAfterGoal : graph.costFrom(from));
    if (from === NONE) {
      for (let edge = routes.firstEdge[train]; edge < routes.firstEdge[train + 1]; edge++)
        if (isStart(routes, routes.from[edge])) this.tryEdge(edge, undefined);
      return;
    }
    // The edge before the cut stays as it is, but for its exit.
    const edge = graph.into[from];
    gaps.open(edge, 0, NONE, 0);
    this.keep(
      this.draft(edge, Math.floor(graph.time[routes.from[edge]]), Math.floor(graph.time[from]), undefined),
      0,
    );
  };

  private readonly tryEdge = (edge: number, parent: Label | undefined): void => {
    const { graph, goal } = this;
    if (!graph.problem.bounds.usable[edge] || (goal !== NONE && graph.routes.to[edge] > goal)) return;
    if (this.pushing.asPlanned && !graph.problem.baseline[this.train]?.edges.includes(edge)) return;
    if (!this.isRuledOut(edge)) this.enter(edge, parent);
  };

  private readonly enter = (edge: number, parent: Label | undefined): void => {
    const { graph } = this;
    let entry = Math.max(parent ? parent.exit : 0, this.earliestAt(2 * edge));
    if (graph.routes.from[edge] === this.goal) entry = Math.max(entry, Math.floor(graph.time[this.goal]));
    this.gaps.open(edge, entry, parent ? parent.edge : NONE, parent ? parent.row : 0);
    this.addLabels(edge, parent);
  };

  /** Adds a label for each row of gaps, up to the first in which no train is pushed. Later ones wait for that one. */
  private readonly addLabels = (edge: number, parent: Label | undefined): void => {
    const { graph, gaps, outlook, prices, pushing } = this;
    const { problem, routes } = graph;
    const { noise, optimism } = PARAMETERS.insertion;
    const to = routes.to[edge];
    const isGoal = routes.from[edge] === this.goal;
    const earliestExit = this.earliestAt(2 * edge + 1);
    const planned = pushing.asPlanned ? graph.layout.plannedTime[routes.from[edge]] : MAX_SECONDS;
    const latestEntry = Math.min(
      parent ? parent.latestExit : MAX_SECONDS,
      problem.bounds.latest[2 * edge],
      planned,
    );
    const unitCost = outlook.unit * outlook.rate;
    // Of equally good tracks, a train takes the one that it had.
    const isFormer = problem.formerRuns[this.train]?.edges.includes(edge);
    const chance = isFormer ? 0 : (Math.imul(edge, pushing.salt) >>> 22) * (noise / 1024) * unitCost;
    do {
      const exit = gaps.fit(edge, earliestExit);
      const { entry } = gaps;
      if (entry > latestEntry || exit > problem.bounds.latest[2 * edge + 1]) return;
      const verdict = this.orderCheck.judge(edge, parent ? parent.edge : NONE, parent ? parent.row : 0);
      if (verdict === TOO_LATE) return;
      if (verdict !== FITS) continue;

      const label = this.draft(edge, entry, exit, parent);
      const own = this.chargeOwnCost(label, isGoal);
      if (own > this.budget) return;
      label.price += chance;
      if (parent && entry > parent.exit) prices.addExit(label, parent.edge, parent.row, entry);
      prices.addConnections(label, 2 * edge, entry);
      const affordable = (this.budget - own + unitCost) * optimism;
      if (label.price > affordable) return;
      const crowds = !isGoal && prices.addEntry(label, edge, gaps.row, entry);
      const pushes = !isGoal && prices.addExit(label, edge, gaps.row, exit);
      if (label.price > affordable) continue;
      const end = Math.max(exit + outlook.toEnd[to], outlook.earliestEnd[to], this.earliestEnd);
      this.keep(label, own + label.price + prices.idlePrice * end);
      if (!pushes && !crowds) return void (label.hasLater = true);
    } while (gaps.advance(edge, latestEntry));
  };

  /** Brings the label's cost up to its entry, and returns that with the least that lies ahead. */
  private readonly chargeOwnCost = (label: Label, isGoal: boolean): number => {
    const { edge, entry, exit, parent } = label;
    const { outlook, train } = this;
    const { routes, problem } = this.graph;
    if (isGoal) return label.cost + Math.max(outlook.costFrom(train, this.goal, entry), this.costAfterGoal);
    if (parent) label.cost += this.costAt(2 * parent.edge + 1, entry);
    label.cost += problem.costs.penalty[edge] + this.costAt(2 * edge, entry);
    const to = routes.to[edge];
    const ahead = isEnd(routes, to) ? this.costAt(2 * edge + 1, exit) : outlook.costFrom(train, to, exit);
    return label.cost + Math.max(ahead, this.costAfterGoal);
  };

  private readonly draft = (edge: number, entry: number, exit: number, parent: Label | undefined): Label => {
    const label = this.labels[this.labelCount];
    label.edge = edge;
    label.entry = entry;
    label.exit = exit;
    label.parent = parent;
    label.cost = parent ? parent.cost : 0;
    label.price = parent ? parent.price : 0;
    label.pushed = parent ? parent.pushed : NONE;
    label.paid = parent ? parent.paid : 0;
    label.hasLater = false;
    return label;
  };

  /** Gives the draft the last row of gaps, and a place in the queue. */
  private readonly keep = (label: Label, key: number): void => {
    const { gaps, labels } = this;
    label.row = gaps.keep(label.edge);
    label.latestExit = gaps.latestExit(label.edge, label.row, label.exit);
    label.signature = gaps.signature(label.edge, label.row);
    if (label.exit <= label.latestExit) this.open.push(this.labelCount, key);
    if (++this.labelCount === labels.length) labels.push(new Label());
    this.labelsMade++;
  };

  private readonly earliestAt = (anchor: number): number => {
    const { graph } = this;
    const { linksTo, hasLinks, plannedTime } = graph.layout;
    let time = this.pushing.asPlanned
      ? plannedTime[nodeAt(graph.routes, anchor)]
      : graph.problem.bounds.earliest[anchor];
    if (!hasLinks[anchor >> 1]) return time;
    for (let i = linksTo.start[anchor]; i < linksTo.start[anchor + 1]; i++) {
      const { from, gap } = graph.problem.connections.links[linksTo.items[i]];
      const event = graph.eventAt(from);
      if (event !== NONE) time = Math.max(time, Math.floor(graph.time[event]) + gap);
    }
    return time;
  };

  private readonly costAt = (anchor: number, time: number): number =>
    time > this.graph.layout.dueAt[anchor] ? costAtAnchor(this.graph.problem, anchor, time) : 0;
}
