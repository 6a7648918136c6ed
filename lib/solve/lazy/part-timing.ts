import { UNBOUNDED, ZERO } from '../../asp/difference-graph.js';
import { TRUE, type Literal } from '../../asp/literals.js';
import type { Propagator } from '../../asp/propagator.js';
import { MAX_SECONDS } from '../../model/limits.js';
import { isEnd, isStart, nodeAt, type Anchor, type Link } from '../../preprocess/problem.js';
import { ALWAYS } from '../legs.js';
import type { Outsiders } from './outsiders.js';
import type { Part, Workspace } from './part.js';

/** A time: a variable plus a constant. */
export interface Port {
  readonly variable: number;
  readonly offset: number;
}

/** States the part's running times, limits, connections and costs as difference constraints. */
export class PartTiming {
  constructor(
    private readonly workspace: Workspace,
    private readonly propagator: Propagator,
    /** By leg. */
    readonly legLiterals: readonly Literal[],
  ) {}

  literalOf(edge: number): Literal {
    const leg = this.workspace.legs.legOf[edge];
    return leg === ALWAYS ? TRUE : this.legLiterals[leg];
  }

  isUsed(edge: number): boolean {
    return (
      this.workspace.bounds.usable[edge] === 1 && this.propagator.assignment.valueOf(this.literalOf(edge)) > 0
    );
  }

  state(part: Part, outsiders: Outsiders): void {
    const { bounds, inPart } = this.workspace;
    for (const [position, train] of part.trains.entries()) {
      this.propagator.cost.group = position;
      this.stateRunning(train);
      this.stateShortcuts(train);
      this.stateCosts(train);
    }
    for (const train of part.trains) {
      for (const link of bounds.links[train]) {
        if (part.others === 'yield') this.stateOutsideLink(link, part, outsiders);
        if (link.fromTrain !== train || !inPart[link.toTrain]) continue;
        const [from, to] = [this.usableAmong(link.from), this.usableAmong(link.to)];
        if (from.length > 0 && to.length > 0)
          this.addArc(this.after(from), this.before(to), link.gap, TRUE, false);
      }
    }
  }

  private stateOutsideLink(
    { fromTrain, toTrain, from, to, gap }: Link,
    { fixed }: Part,
    outsiders: Outsiders,
  ): void {
    const arrives = outsiders.has(fromTrain);
    if (!arrives && !outsiders.has(toTrain)) return;
    const outside = (arrives ? from : to).find((anchor) => fixed.used[anchor >> 1]);
    const inside = this.usableAmong(arrives ? to : from);
    if (outside === undefined || inside.length === 0) return;
    const event = { variable: ZERO, offset: fixed.time[nodeAt(this.workspace.problem.graph, outside)] };
    if (arrives) this.addArc(event, this.before(inside), gap, outsiders.staysLiteral(fromTrain), false);
    else this.addArc(this.after(inside), event, gap, outsiders.staysLiteral(toTrain), false);
  }

  addArc(tail: Port, head: Port, gap: number, literal: Literal, orders: boolean): void {
    this.propagator.graph.addArc(
      tail.variable,
      head.variable,
      tail.offset + gap - head.offset,
      literal,
      orders,
    );
  }

  /** A time no earlier than each used anchor plus its offset. With none used it is as early as can be. */
  after(anchors: readonly Anchor[], offsets?: readonly number[]): Port {
    const { problem, variableOf, bounds, sinceStart, certainBefore } = this.workspace;
    const { graph } = this.propagator;
    const nodes = anchors.map((anchor) => nodeAt(problem.graph, anchor));
    const offset = (i: number): number => offsets?.[i] ?? 0;
    const certain = this.onEveryRoute(anchors);
    if (certain && nodes.every((node, i) => node === nodes[0] && offset(i) === offset(0))) {
      return { variable: variableOf[nodes[0]], offset: offset(0) };
    }
    const least = certain
      ? Math.min(...anchors.map((anchor, i) => bounds.earliest[anchor] + offset(i)))
      : -UNBOUNDED;
    const variable = graph.addVariable(least);
    nodes.forEach((node, i) =>
      graph.addArc(variableOf[node], variable, offset(i), this.literalOf(anchors[i] >> 1), true),
    );
    const previous = certain ? certainBefore[Math.min(...nodes)] : -1;
    if (previous >= 0) {
      const shortest =
        Math.min(...nodes.map((node, i) => sinceStart[node] + offset(i))) - sinceStart[previous];
      graph.addArc(variableOf[previous], variable, shortest, TRUE);
    }
    return { variable, offset: 0 };
  }

  /** A time no later than each used anchor. With none used it binds nothing. */
  before(anchors: readonly Anchor[]): Port {
    const { problem, variableOf, bounds, untilEnd, certainAfter } = this.workspace;
    const { graph } = this.propagator;
    const nodes = anchors.map((anchor) => nodeAt(problem.graph, anchor));
    const certain = this.onEveryRoute(anchors);
    if (certain && nodes.every((node) => node === nodes[0]))
      return { variable: variableOf[nodes[0]], offset: 0 };
    const greatest = certain ? Math.max(...anchors.map((anchor) => bounds.latest[anchor])) : UNBOUNDED;
    const variable = graph.addVariable(-UNBOUNDED, greatest);
    nodes.forEach((node, i) =>
      graph.addArc(variable, variableOf[node], 0, this.literalOf(anchors[i] >> 1), true),
    );
    const next = certain ? certainAfter[Math.max(...nodes)] : -1;
    if (next >= 0) {
      const shortest = Math.min(...nodes.map((node) => untilEnd[node])) - untilEnd[next];
      graph.addArc(variable, variableOf[next], shortest, TRUE);
    }
    return { variable, offset: 0 };
  }

  private usableAmong(anchors: readonly Anchor[]): Anchor[] {
    return anchors.filter((anchor) => this.workspace.bounds.usable[anchor >> 1]);
  }

  private onEveryRoute(anchors: readonly Anchor[]): boolean {
    const { problem, legs, bounds, certainBefore, certainAfter } = this.workspace;
    const { graph } = problem;
    if (anchors.some((anchor) => legs.legOf[anchor >> 1] === ALWAYS)) return true;
    if (anchors.length === 1) return false;
    const edges = anchors.map((anchor) => anchor >> 1);
    const from = certainBefore[graph.from[Math.min(...edges)]];
    const to = certainAfter[Math.max(...edges.map((edge) => graph.to[edge]))];
    const train = graph.trainOf[edges[0]];
    const reached = new Set([from]);
    const end = to < 0 ? graph.firstEdge[train + 1] : graph.firstOut[to];
    for (let edge = from < 0 ? graph.firstEdge[train] : graph.firstOut[from]; edge < end; edge++) {
      if (!bounds.usable[edge] || edges.includes(edge)) continue;
      if (!reached.has(graph.from[edge]) && !isStart(graph, graph.from[edge])) continue;
      if (graph.to[edge] === to || isEnd(graph, graph.to[edge])) return false;
      reached.add(graph.to[edge]);
    }
    return true;
  }

  /** A node's variable starts with bounds that hold whichever edges are used. Tighter ones depend on the edge. */
  private stateRunning(train: number): void {
    const { problem, legs, variableOf } = this.workspace;
    const { earliest, latest, usable } = this.workspace.bounds;
    const { firstOut, edgesIn, from, to, duration, firstNode, firstEdge } = problem.graph;
    const { graph } = this.propagator;
    for (let node = firstNode[train]; node < firstNode[train + 1]; node++) {
      if (!legs.present[node]) continue;
      let least = MAX_SECONDS;
      let greatest = 0;
      const leaves = firstOut[node] < firstOut[node + 1];
      const first = leaves ? firstOut[node] : edgesIn.start[node];
      for (let i = first; i < (leaves ? firstOut[node + 1] : edgesIn.start[node + 1]); i++) {
        const anchor = leaves ? 2 * i : 2 * edgesIn.items[i] + 1;
        if (!usable[anchor >> 1]) continue;
        least = Math.min(least, earliest[anchor]);
        greatest = Math.max(greatest, latest[anchor]);
      }
      variableOf[node] = graph.addVariable(least, greatest);
    }
    const least = graph.lower.value;
    const negatedGreatest = graph.upper.value;
    for (let edge = firstEdge[train]; edge < firstEdge[train + 1]; edge++) {
      if (!usable[edge]) continue;
      const literal = this.literalOf(edge);
      const [entry, exit, tail, head] = [
        2 * edge,
        2 * edge + 1,
        variableOf[from[edge]],
        variableOf[to[edge]],
      ];
      if (earliest[entry] > least[tail]) graph.addArc(ZERO, tail, earliest[entry], literal);
      if (latest[exit] < -negatedGreatest[head]) graph.addArc(head, ZERO, 0 - latest[exit], literal);
      graph.addArc(tail, head, duration[edge], literal, true);
      if (earliest[exit] > Math.max(least[head], earliest[entry] + duration[edge])) {
        graph.addArc(ZERO, head, earliest[exit], literal);
      }
      if (latest[entry] < Math.min(-negatedGreatest[tail], latest[exit] - duration[edge])) {
        graph.addArc(tail, ZERO, 0 - latest[entry], literal);
      }
    }
  }

  /** The least time across each set of alternatives holds before one is chosen, and explains without it. */
  private stateShortcuts(train: number): void {
    const { problem, legs, variableOf, sinceStart, untilEnd, certainBefore, certainAfter } = this.workspace;
    const { usable } = this.workspace.bounds;
    const { graph } = problem;
    const [first, end] = [graph.firstNode[train], graph.firstNode[train + 1]];
    sinceStart.fill(Infinity, first, end);
    for (let node = first, previous = -1, branches = false; node < end; node++) {
      if (isStart(graph, node)) sinceStart[node] = 0;
      if (legs.certain[node]) {
        if (branches && previous >= 0) {
          const shortest = sinceStart[node] - sinceStart[previous];
          this.propagator.graph.addArc(variableOf[previous], variableOf[node], shortest, TRUE);
        }
        previous = node;
        branches = false;
      }
      certainBefore[node] = previous;
      for (let edge = graph.firstOut[node]; edge < graph.firstOut[node + 1]; edge++) {
        if (!usable[edge]) continue;
        branches ||= legs.legOf[edge] !== ALWAYS;
        sinceStart[graph.to[edge]] = Math.min(
          sinceStart[graph.to[edge]],
          sinceStart[node] + graph.duration[edge],
        );
      }
    }
    for (let node = end - 1, next = -1; node >= first; node--) {
      if (legs.certain[node]) next = node;
      certainAfter[node] = next;
      untilEnd[node] = isEnd(graph, node) ? 0 : Infinity;
      for (let edge = graph.firstOut[node]; edge < graph.firstOut[node + 1]; edge++) {
        if (usable[edge])
          untilEnd[node] = Math.min(untilEnd[node], graph.duration[edge] + untilEnd[graph.to[edge]]);
      }
    }
  }

  /** A leg is charged what it adds to the least penalty, so what cannot be avoided counts from the start. */
  private stateCosts(train: number): void {
    const { graph, costs } = this.workspace.problem;
    const { usable } = this.workspace.bounds;
    const { cost } = this.propagator;
    for (let index = costs.firstTerm[train]; index < costs.firstTerm[train + 1]; index++) {
      const { anchors, due, weight, step } = costs.terms[index];
      const possible = this.usableAmong(anchors);
      if (possible.length > 0) cost.addLateness(this.after(possible).variable, due, weight, step);
    }

    const base = graph.firstNode[train];
    const ahead = new Array<number>(graph.firstNode[train + 1] - base).fill(Infinity);
    const through = (edge: number): number =>
      costs.penalty[edge] + (isEnd(graph, graph.to[edge]) ? 0 : ahead[graph.to[edge] - base]);
    let least = Infinity;
    for (let edge = graph.firstEdge[train + 1] - 1; edge >= graph.firstEdge[train]; edge--) {
      if (!usable[edge]) continue;
      ahead[graph.from[edge] - base] = Math.min(ahead[graph.from[edge] - base], through(edge));
      if (isStart(graph, graph.from[edge])) least = Math.min(least, through(edge));
    }
    cost.addCharge(TRUE, least);
    for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++) {
      if (!usable[edge]) continue;
      const from = graph.from[edge];
      cost.addCharge(
        this.literalOf(edge),
        through(edge) - (isStart(graph, from) ? least : ahead[from - base]),
      );
    }
  }
}
