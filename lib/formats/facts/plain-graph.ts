// The fact format has times only on nodes, and names an edge by its two nodes. This builds such a graph with
// exactly the routes and times of a preprocessed problem.
import type { Scenario, Timing } from '../../model/scenario.js';
import { appendTo, listAt } from '../../preprocess/lists.js';
import type { Anchor, Problem } from '../../preprocess/problem.js';
import { anchorTimings } from '../../preprocess/timings.js';

export interface PlainNode {
  /** Unique among all trains, so that each edge has one train. */
  readonly name: number;
  readonly earliest: number;
  readonly latest: number;
  readonly timings: readonly Timing[];
  readonly isStart: boolean;
  readonly isEnd: boolean;
  readonly place?: string;
}

export interface PlainEdge {
  readonly from: PlainNode;
  readonly to: PlainNode;
  /** The problem's edge that this stands for. */
  readonly edge: number;
  /** Where a middle node cuts an edge in two, the first half has the entry and the second the exit. */
  readonly hasEntry: boolean;
  readonly hasExit: boolean;
  readonly isOnEveryRoute: boolean;
}

export interface PlainGraph {
  /** By train. Both are empty for a train that cannot keep its limits. */
  readonly nodes: readonly (readonly PlainNode[])[];
  readonly edges: readonly (readonly PlainEdge[])[];
  /** By edge of the problem. */
  readonly piecesOf: ReadonlyMap<number, readonly PlainEdge[]>;
}

export function buildPlainGraph(scenario: Scenario, problem: Problem): PlainGraph {
  let lastName = 0;
  const builders = scenario.trains.map((_, train) => new Builder(scenario, problem, train, () => ++lastName));
  const edges = builders.map((builder) => builder.build());
  const piecesOf = new Map<number, PlainEdge[]>();
  for (const piece of edges.flat()) appendTo(piecesOf, piece.edge, piece);
  return { nodes: builders.map((builder) => builder.nodes), edges, piecesOf };
}

class Builder {
  readonly nodes: PlainNode[] = [];
  private readonly timings: readonly Timing[];
  /** By anchor: the positions of its timings, and the nodes at which it can lie. */
  private readonly timingsAt = new Map<Anchor, number[]>();
  private readonly nodesAt = new Map<Anchor, PlainNode[]>();

  constructor(
    private readonly scenario: Scenario,
    private readonly problem: Problem,
    private readonly train: number,
    private readonly nextName: () => number,
  ) {
    const anchored = anchorTimings(scenario, problem.graph, train);
    this.timings = anchored.map(({ timing }) => timing);
    anchored.forEach(({ anchors }, index) =>
      anchors.forEach((anchor) => appendTo(this.timingsAt, anchor, index)),
    );
  }

  build(): PlainEdge[] {
    const { graph, bounds } = this.problem;
    const leaving = new Map<PlainNode, Anchor[]>();
    for (let node = graph.firstNode[this.train]; node < graph.firstNode[this.train + 1]; node++) {
      const exits = [...listAt(graph.edgesIn, node)].map((edge) => 2 * edge + 1);
      const entries: Anchor[] = [];
      for (let edge = graph.firstOut[node]; edge < graph.firstOut[node + 1]; edge++) entries.push(2 * edge);
      if (![...exits, ...entries].some((anchor) => bounds.usable[anchor >> 1])) continue;
      // A time that holds on only some of a node's edges needs a copy of the node for those edges.
      for (const arriving of this.groupByTimings(exits)) {
        for (const departing of this.groupByTimings(entries))
          leaving.set(this.addNode(arriving, departing), departing);
      }
    }
    return this.joinNodes(leaving);
  }

  /** One empty group stands for a start or an end. */
  private groupByTimings(anchors: readonly Anchor[]): Anchor[][] {
    const groups = new Map<string, Anchor[]>();
    for (const anchor of anchors) {
      if (this.problem.bounds.usable[anchor >> 1])
        appendTo(groups, String(this.timingsAt.get(anchor)), anchor);
    }
    return groups.size > 0 ? [...groups.values()] : [[]];
  }

  private addNode(arriving: readonly Anchor[], departing: readonly Anchor[]): PlainNode {
    const { graph, bounds } = this.problem;
    const { nodes, sections } = this.scenario.network;
    const sides = [arriving, departing].filter((side) => side.length > 0);
    const [[first]] = sides;
    const section = sections[graph.section[first >> 1]];
    const node: PlainNode = {
      name: this.nextName(),
      earliest: Math.max(
        ...sides.map((side) => side.reduce((time, at) => Math.min(time, bounds.earliest[at]), Infinity)),
      ),
      latest: Math.min(
        ...sides.map((side) => side.reduce((time, at) => Math.max(time, bounds.latest[at]), 0)),
      ),
      timings: sides
        .flatMap(([anchor]) => this.timingsAt.get(anchor) ?? [])
        .map((index) => this.timings[index]),
      isStart: arriving.length === 0,
      isEnd: departing.length === 0,
      place: nodes[first & 1 ? section.to : section.from].place,
    };
    for (const anchor of arriving) appendTo(this.nodesAt, anchor, node);
    this.nodes.push(node);
    return node;
  }

  /** Sweeps the nodes in topological order. An edge is on every route if it alone crosses the sweep line. */
  private joinNodes(leaving: ReadonlyMap<PlainNode, readonly Anchor[]>): PlainEdge[] {
    const edges: PlainEdge[] = [];
    const arrivals = new Map<PlainNode, number>();
    let crossing = this.nodes.filter((node) => node.isStart).length;
    for (const [from, entries] of leaving) {
      const steps = entries.flatMap((entry) =>
        (this.nodesAt.get(entry + 1) ?? []).map((to) => ({ edge: entry >> 1, to })),
      );
      crossing += Math.max(steps.length, 1) - (arrivals.get(from) ?? 1);
      const joined = new Set<PlainNode>();
      for (const { edge, to } of steps) {
        arrivals.set(to, (arrivals.get(to) ?? 0) + 1);
        const whole = { from, to, edge, hasEntry: true, hasExit: true, isOnEveryRoute: crossing === 1 };
        if (joined.size < joined.add(to).size) edges.push(whole);
        else edges.push(...this.cutInTwo(whole));
      }
    }
    return edges;
  }

  private cutInTwo(whole: PlainEdge): PlainEdge[] {
    const { earliest, latest } = whole.to;
    const middle: PlainNode = {
      name: this.nextName(),
      earliest,
      latest,
      timings: [],
      isStart: false,
      isEnd: false,
    };
    this.nodes.push(middle);
    return [
      { ...whole, to: middle, hasExit: false },
      { ...whole, from: middle, hasEntry: false },
    ];
  }
}
