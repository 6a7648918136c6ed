import { isEnd, isStart, type RouteGraph } from '../preprocess/problem.js';

/** The leg of the edges that lie on every route. */
export const ALWAYS = -1;

/** Splits trains' usable edges into legs, and writes the facts of encodings/routing.lp. */
export class Legs {
  /** By usable edge. */
  readonly legOf: Int32Array;
  /** By node: whether a usable edge touches it, and whether every route passes it. */
  readonly present: Uint8Array;
  readonly certain: Uint8Array;
  /** By leg. Legs are numbered train by train, in topological order. */
  firstEdges: number[] = [];
  facts: string[] = [];

  private readonly waysIn: Int32Array;
  private readonly waysOut: Int32Array;
  private readonly someWayOut: Int32Array;

  constructor(
    private readonly graph: RouteGraph,
    private readonly usable: Uint8Array,
  ) {
    const nodeCount = graph.firstOut.length;
    this.legOf = new Int32Array(graph.from.length);
    this.present = new Uint8Array(nodeCount);
    this.certain = new Uint8Array(nodeCount);
    this.waysIn = new Int32Array(nodeCount);
    this.waysOut = new Int32Array(nodeCount);
    this.someWayOut = new Int32Array(nodeCount);
  }

  clear(): void {
    this.firstEdges = [];
    this.facts = [];
  }

  /** Returns false if the train has no route. */
  add(train: number): boolean {
    const { graph, usable, waysIn, waysOut, certain, legOf } = this;
    if (!this.findCertainNodes(train)) return false;
    const start = graph.firstOut.length + train;
    const stated = new Set<number>();
    for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++) {
      if (!usable[edge]) continue;
      const from = graph.from[edge];
      if (certain[from] && waysOut[from] === 1) legOf[edge] = ALWAYS;
      else if (waysIn[from] !== 1 || waysOut[from] !== 1) {
        const leg = (legOf[edge] = this.firstEdges.push(edge) - 1);
        let to = graph.to[edge];
        for (; waysIn[to] === 1 && waysOut[to] === 1; to = graph.to[this.someWayOut[to]]) {
          legOf[this.someWayOut[to]] = leg;
        }
        const fork = waysIn[from] === 0 ? start : from;
        this.facts.push(`leg(${leg},${fork},${to}).`);
        if (fork === start || certain[fork]) stated.add(fork);
        if (certain[to]) stated.add(to);
      }
    }
    for (const junction of stated) this.facts.push(`certain(${junction}).`);
    return true;
  }

  /** Writes the facts of encodings/baseline.lp. There are none if the route is no longer possible. */
  plan(train: number, edges: Int32Array): void {
    if (edges.some((edge) => !this.usable[edge])) return;
    this.facts.push(`planned(${train}).`);
    for (const leg of new Set(edges.map((edge) => this.legOf[edge]))) {
      if (leg !== ALWAYS) this.facts.push(`plannedLeg(${train},${leg}).`);
    }
  }

  /** Returns false if both edges are on every route. */
  keepApart(edge: number, other: number): boolean {
    if (!this.usable[edge] || !this.usable[other]) return true;
    const legs = [this.legOf[edge], this.legOf[other]].filter((leg) => leg !== ALWAYS);
    if (legs.length > 0) this.facts.push(`${legs.length === 2 ? 'apart' : 'barred'}(${legs.join()}).`);
    return legs.length > 0;
  }

  /** In topological order, a node is on every route if no route starts after it, ends before it or jumps it. */
  private findCertainNodes(train: number): boolean {
    const { graph, usable, waysIn, waysOut, present, certain } = this;
    const [first, end] = [graph.firstNode[train], graph.firstNode[train + 1]];
    waysIn.fill(0, first, end);
    waysOut.fill(0, first, end);
    let lastStart = -1;
    for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++) {
      if (!usable[edge]) continue;
      waysIn[graph.to[edge]]++;
      waysOut[graph.from[edge]]++;
      this.someWayOut[graph.from[edge]] = edge;
      if (isStart(graph, graph.from[edge])) lastStart = graph.from[edge];
    }
    for (let node = first, jumpedTo = lastStart; node < end; node++) {
      present[node] = waysIn[node] + waysOut[node] > 0 ? 1 : 0;
      certain[node] = present[node] && node >= jumpedTo ? 1 : 0;
      if (present[node] && isEnd(graph, node)) jumpedTo = end;
      for (let edge = graph.firstOut[node]; edge < graph.firstOut[node + 1]; edge++) {
        if (usable[edge]) jumpedTo = Math.max(jumpedTo, graph.to[edge]);
      }
    }
    return lastStart >= 0;
  }
}
