import { MAX_SECONDS } from '../../model/limits.js';
import { isEnd, type Anchor, type Problem } from '../../preprocess/problem.js';

/** A lower bound on what the rest of a train's route costs. */
export class RemainingCost {
  /** By edge: the latest exit from which some route is on time, and the least penalty after it. */
  private readonly onTimeUntil: Int32Array;
  private readonly penaltyAfter: Float64Array;
  /** By train: its least weight above 0, or 0. */
  private readonly leastWeight: Float64Array;

  constructor(private readonly problem: Problem) {
    const { graph, costs, bounds } = problem;
    this.onTimeUntil = new Int32Array(graph.from.length);
    this.penaltyAfter = new Float64Array(graph.from.length);
    this.leastWeight = new Float64Array(graph.trainCount);
    for (let train = 0; train < graph.trainCount; train++) {
      for (const { weight } of costs.terms.slice(costs.firstTerm[train], costs.firstTerm[train + 1])) {
        if (weight > 0) this.leastWeight[train] = Math.min(this.leastWeight[train] || weight, weight);
      }
    }
    for (let edge = graph.from.length - 1; edge >= 0; edge--) {
      const to = graph.to[edge];
      let until = isEnd(graph, to) ? MAX_SECONDS : -1;
      let penalty = isEnd(graph, to) ? 0 : Infinity;
      for (let next = graph.firstOut[to]; next < graph.firstOut[to + 1]; next++) {
        if (!bounds.usable[next]) continue;
        until = Math.max(until, this.capByDue(2 * next, this.onTimeUntil[next] - graph.duration[next]));
        penalty = Math.min(penalty, costs.penalty[next] + this.penaltyAfter[next]);
      }
      this.onTimeUntil[edge] = this.capByDue(2 * edge + 1, until);
      this.penaltyAfter[edge] = penalty;
    }
  }

  /** Includes the cost of the exit itself. */
  fromExit(edge: number, time: number): number {
    const late = time - this.onTimeUntil[edge];
    return (
      this.penaltyAfter[edge] + (late > 0 ? late * this.leastWeight[this.problem.graph.trainOf[edge]] : 0)
    );
  }

  costOfOneSecond(train: number): number {
    return this.leastWeight[train] || this.problem.costs.scale.delayCost;
  }

  private capByDue(anchor: Anchor, time: number): number {
    const { terms, termsAt } = this.problem.costs;
    for (let i = termsAt.start[anchor]; i < termsAt.start[anchor + 1]; i++) {
      const { due, weight } = terms[termsAt.items[i]];
      if (weight > 0 && due < time) time = due;
    }
    return time;
  }
}
