import { MAX_SECONDS } from '../../model/limits.js';
import { isEnd, nodeAt, type LatenessTerm, type Problem } from '../../preprocess/problem.js';
import type { Path } from '../timetable/path.js';

/** A due time as seen from earlier in the run. */
interface Deadline extends Omit<LatenessTerm, 'anchors'> {
  /** The first node at which it can lie. */
  readonly node: number;
  /** The least running time from it to the end, and the earliest that it can be reached. */
  readonly toEnd: number;
  readonly earliest: number;
}

/** What lies ahead of a train at each node, if nothing hinders it. A train's part is worked out on first use. */
export class Outlook {
  /** The scale of times: how long a train blocks a resource, in the mean. */
  readonly unit: number;
  /** The scale of costs: what a second costs a late train from the middle of its run, in the mean. */
  readonly rate: number;

  // By node.
  readonly toEnd: Int32Array;
  readonly earliestEnd: Int32Array;
  /** What a second costs once the train is late everywhere ahead. */
  readonly weight: Float64Array;
  private readonly penalty: Float64Array;
  /** By train, the last first. */
  private readonly deadlines: (Deadline[] | undefined)[];

  /** `alone` has each train's best path with the network to itself. Its due times are taken to lie on every route. */
  constructor(
    private readonly problem: Problem,
    private readonly alone: readonly Path[],
  ) {
    const nodeCount = problem.graph.firstOut.length;
    this.toEnd = new Int32Array(nodeCount);
    this.earliestEnd = new Int32Array(nodeCount);
    this.weight = new Float64Array(nodeCount);
    this.penalty = new Float64Array(nodeCount);
    this.deadlines = alone.map(() => undefined);
    this.unit = meanBlockingTime(problem, alone);
    const { terms, scale } = problem.costs;
    const weights = terms.reduce((sum, term) => sum + this.weightOf(term), 0);
    const lateTrains = alone.filter(
      ({ train }) => problem.costs.firstTerm[train] < problem.costs.firstTerm[train + 1],
    ).length;
    this.rate =
      weights > 0
        ? (weights / lateTrains + weights / terms.length) / 2
        : Math.max(scale.penaltyCost, scale.changeCost) / this.unit;
  }

  readonly prepare = (train: number): void => {
    if (this.deadlines[train]) return;
    const { graph, bounds, costs } = this.problem;
    const { toEnd, earliestEnd, penalty } = this;
    for (let node = graph.firstNode[train + 1] - 1; node >= graph.firstNode[train]; node--) {
      if (isEnd(graph, node)) continue;
      toEnd[node] = earliestEnd[node] = MAX_SECONDS;
      penalty[node] = Infinity;
      for (let edge = graph.firstOut[node]; edge < graph.firstOut[node + 1]; edge++) {
        if (!bounds.usable[edge]) continue;
        const to = graph.to[edge];
        toEnd[node] = Math.min(toEnd[node], graph.duration[edge] + toEnd[to]);
        earliestEnd[node] = Math.min(
          earliestEnd[node],
          Math.max(earliestEnd[to], bounds.earliest[2 * edge + 1] + toEnd[to]),
        );
        penalty[node] = Math.min(penalty[node], costs.penalty[edge] + penalty[to]);
      }
    }
    const deadlines = (this.deadlines[train] = this.deadlinesOf(train));
    for (
      let node = graph.firstNode[train + 1] - 1, next = 0, weight = 0;
      node >= graph.firstNode[train];
      node--
    ) {
      for (; next < deadlines.length && deadlines[next].node >= node; next++)
        weight += this.weightOf(deadlines[next]);
      this.weight[node] = weight;
    }
  };

  /** The least that the train pays from the node on, the node included, if it is there at this time. */
  readonly costFrom = (train: number, node: number, time: number): number => {
    const deadlines = this.deadlines[train] as Deadline[];
    const end = time + this.toEnd[node];
    let cost = this.penalty[node];
    for (let i = 0; i < deadlines.length && deadlines[i].node >= node; i++) {
      const { toEnd, earliest, due, weight, step } = deadlines[i];
      const late = Math.max(end - toEnd, earliest) - due;
      if (late > 0) cost += weight * late + step;
    }
    return cost;
  };

  private readonly deadlinesOf = (train: number): Deadline[] => {
    const { graph, bounds, costs } = this.problem;
    const { start, items } = costs.termsAt;
    const deadlines: Deadline[] = [];
    for (const edge of this.alone[train].edges) {
      for (let i = start[2 * edge]; i < start[2 * edge + 2]; i++) {
        const { anchors, due, weight, step } = costs.terms[items[i]];
        let [node, toEnd, earliest] = [graph.firstNode[train + 1], 0, MAX_SECONDS];
        for (const anchor of anchors) {
          if (!bounds.usable[anchor >> 1]) continue;
          node = Math.min(node, nodeAt(graph, anchor));
          toEnd = Math.max(toEnd, this.toEnd[nodeAt(graph, anchor)]);
          earliest = Math.min(earliest, bounds.earliest[anchor]);
        }
        deadlines.push({ node, toEnd, earliest, due, weight, step });
      }
    }
    return deadlines.sort((one, other) => other.node - one.node);
  };

  private weightOf({ weight, step }: Pick<LatenessTerm, 'weight' | 'step'>): number {
    return weight + step / this.unit;
  }
}

function meanBlockingTime({ graph, areas }: Problem, paths: readonly Path[]): number {
  const isCounted = new Uint8Array(areas.resource.length);
  let [seconds, count] = [0, 0];
  for (const { edges } of paths) {
    for (let i = 0; i < edges.length; i++) {
      for (let use = areas.firstUse[edges[i]]; use < areas.firstUse[edges[i] + 1]; use++) {
        seconds += graph.duration[edges[i]];
        if (isCounted[areas.useArea[use]]) continue;
        isCounted[areas.useArea[use]] = 1;
        seconds += areas.useRelease[use];
        count++;
      }
    }
  }
  return Math.max(1, seconds / (count || 1));
}
