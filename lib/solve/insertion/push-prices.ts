import { NONE } from '../order-graph/layout.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Gaps } from './gaps.js';
import type { Outlook } from './outlook.js';
import type { Slack } from './slack.js';

/** An estimate of what a way has cost other trains so far. Pushing one train on and on is paid for once. */
export interface Bill {
  price: number;
  /** The train that was last pushed, and what has been paid for that. */
  pushed: number;
  paid: number;
}

/** Adds the price of pushing other trains to a bill. */
export class PushPrices {
  /** The train that pushes. */
  train = NONE;
  /** The price of any second, and how many times the pushed train's weight a second beyond its slack adds. */
  idlePrice = 0;
  latePrice = 1;

  constructor(
    private readonly graph: OrderGraph,
    private readonly gaps: Gaps,
    private readonly outlook: Outlook,
    private readonly slack: Slack,
  ) {}

  /** For entering an edge at this time, in a row of gaps. Returns whether that pushes a follower. */
  readonly addEntry = (bill: Bill, edge: number, row: number, entry: number): boolean => {
    const { graph, gaps } = this;
    if (!graph.layout.hasHeadway[edge]) return false;
    const { firstUse, useArea } = graph.problem.areas;
    let pushes = false;
    for (let use = firstUse[edge]; use < firstUse[edge + 1]; use++) {
      const follower = gaps.followerAt(row, use - firstUse[edge]);
      const seconds = gaps.crowding(useArea[use], follower, entry);
      if (seconds <= 0) continue;
      this.addPush(bill, graph.orders.entry[follower], seconds);
      pushes = true;
    }
    return pushes;
  };

  /** For leaving an edge at this time, from a row of gaps. Returns whether that pushes a follower. */
  readonly addExit = (bill: Bill, edge: number, row: number, exit: number): boolean => {
    const { graph, gaps } = this;
    const { firstUse, useArea } = graph.problem.areas;
    let pushes = false;
    for (let use = firstUse[edge]; use < firstUse[edge + 1]; use++) {
      const follower = gaps.followerAt(row, use - firstUse[edge]);
      const seconds = gaps.overstay(use, follower, exit);
      if (seconds <= 0) continue;
      this.addPush(bill, gaps.heldByExit(useArea[use], follower), seconds);
      pushes = true;
    }
    this.addConnections(bill, 2 * edge + 1, exit);
    return pushes;
  };

  /** For the trains that must wait for an event at this time. */
  readonly addConnections = (bill: Bill, anchor: number, time: number): void => {
    const { graph } = this;
    if (!graph.layout.hasLinks[anchor >> 1]) return;
    const { start, items } = graph.layout.linksFrom;
    for (let i = start[anchor]; i < start[anchor + 1]; i++) {
      const { to, gap, toTrain } = graph.problem.connections.links[items[i]];
      const event = toTrain === this.train ? NONE : graph.eventAt(to);
      if (event !== NONE && time + gap > graph.time[event])
        this.addPush(bill, event, time + gap - Math.floor(graph.time[event]));
    }
  };

  private readonly addPush = (bill: Bill, event: number, seconds: number): void => {
    const { graph, outlook } = this;
    const train = graph.layout.trainOfEvent[event];
    if (train === NONE || graph.time[event] + seconds >= graph.latest[event] + 1)
      return void (bill.price = Infinity);
    outlook.prepare(train);
    const late = Math.max(0, seconds - this.slack.of(event));
    const price = this.idlePrice * seconds + this.latePrice * (outlook.weight[event] || outlook.rate) * late;
    if (train !== bill.pushed) bill.paid = 0;
    bill.price += Math.max(0, price - bill.paid);
    bill.paid = Math.max(price, bill.paid);
    bill.pushed = train;
  };
}
