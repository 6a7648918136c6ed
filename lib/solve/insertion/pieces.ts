import { NONE } from '../order-graph/layout.js';
import { forEachNeighbour } from '../order-graph/neighbours.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import { PARAMETERS } from '../parameters.js';
import type { Random } from '../random.js';
import type { Inserter } from './inserter.js';

/** The piece of a train's run that a move takes out: between two events, or up to an end where they are `NONE`. */
export interface Piece {
  readonly train: number;
  readonly from: number;
  readonly to: number;
}

/** Chooses what one move cuts: a few trains that meet, around one time. */
export class Pieces {
  readonly chosen: Piece[] = [];
  private readonly graph: OrderGraph;
  private from = 0;
  private to = 0;

  constructor(
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {
    this.graph = inserter.graph;
  }

  /** Around an event, and the event of another train that it waits for, if any. */
  choose(event: number, awaited: number): void {
    const { graph, random, chosen } = this;
    const { trains } = PARAMETERS.moves;
    const wanted = 1 + Math.floor(random.next() ** 1.5 * trains);
    chosen.length = 0;
    this.from = graph.readyTime(event) - this.reach();
    this.to = graph.time[event] + this.reach();
    if (awaited !== NONE && (wanted > 1 || random.next() < 0.5)) this.add(awaited, this.from, this.to);
    if (chosen.length < wanted) this.add(event, this.from, this.to);
    for (let tries = 0; chosen.length < wanted && tries < trains; tries++) {
      const near = this.nearestEvent(random.pick(chosen), graph.time[event]);
      if (near !== NONE) this.add(near, this.from, this.to);
    }
    for (let i = chosen.length - 1; i >= 0; i--) this.addTurnarounds(chosen[i]);
  }

  /** A turnaround can change its track only if both trains are cut. */
  private addTurnarounds({ train, from, to }: Piece): void {
    const { graph, random } = this;
    const { next, previous } = this.inserter.turnarounds;
    if (to === NONE && next[train].length > 0 && random.next() < 0.5) {
      const start = graph.start[random.pick(next[train])];
      this.add(start, -1, Math.min(this.to, graph.time[start] + this.reach()));
    }
    if (from === NONE && previous[train].length > 0 && random.next() < 0.5) {
      const end = graph.eventsOf(random.pick(previous[train])).at(-1) as number;
      this.add(end, Math.max(this.from, graph.time[end] - this.reach()), Infinity);
    }
  }

  private reach(): number {
    const { leastReach, greatestReach } = PARAMETERS.moves;
    return this.inserter.outlook.unit * leastReach * (greatestReach / leastReach) ** this.random.next();
  }

  private has(train: number): boolean {
    return this.chosen.some((piece) => piece.train === train);
  }

  /** Adds the piece of the event's train that covers the event and the span, unless the train has one. */
  private add(event: number, from: number, to: number): void {
    const { graph } = this;
    const train = graph.layout.trainOfEvent[event];
    if (train === NONE || this.has(train)) return;
    const start = graph.start[train];
    const least = Math.max(start, this.inserter.lastFixed[train]);
    let first = event <= least ? least : graph.before(event);
    while (first !== least && graph.time[first] > from) first = graph.before(first);
    let last = graph.after(Math.max(event, first));
    while (last !== NONE && graph.time[last] < to) last = graph.after(last);
    this.chosen.push({
      train,
      from: first === start ? NONE : first,
      to: last === NONE || graph.out[last] === NONE ? NONE : last,
    });
  }

  /** An event of another train that comes close to the piece, the likelier the nearer it is to the time. */
  private nearestEvent({ train, from, to }: Piece, around: number): number {
    const { graph, random } = this;
    const { orders, layout, time } = graph;
    let nearest = NONE;
    let least = Infinity;
    forEachNeighbour(graph, from === NONE ? graph.start[train] : from, to, (other, room) => {
      const remoteness = 0.1 * Math.abs(time[orders.entry[other]] - around) + this.inserter.outlook.unit;
      const distance = (room + remoteness) * random.next();
      if (distance >= least || this.has(layout.trainOf[other])) return;
      least = distance;
      nearest = orders.entry[other];
    });
    return nearest;
  }
}
