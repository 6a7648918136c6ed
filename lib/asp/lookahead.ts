import type { CostSum } from './cost-sum.js';
import type { DifferenceGraph } from './difference-graph.js';
import type { Assignment, Literal, Nogood } from './literals.js';

/**
 * Tries both signs of each open choice that the least values do not meet, at far less cost than a decision of
 * clingo's. A sign that goes over the limit is ruled out, and the choice that costs most either way is decided next.
 */
export class Lookahead {
  /** The cheaper sign of the best choice of the last look, or 0. */
  best: Literal = 0;
  tries = 0;
  /** The arc of each choice's literal. The next arc is its negation's. */
  private readonly choices: number[] = [];
  /** By positive literal: the last look that tried it. */
  private readonly triedIn: number[] = [];
  private looks = 0;

  constructor(
    private readonly graph: DifferenceGraph,
    private readonly cost: CostSum,
    private readonly assignment: Assignment,
    private readonly nogood: Nogood,
  ) {}

  /** The graph's last two arcs are those of a literal and of its negation, such as two trains' two orders. */
  addChoice(): void {
    const { literal } = this.graph.arcs;
    this.choices.push(literal.length - 2);
    while (this.triedIn.length <= Math.abs(literal[literal.length - 1])) this.triedIn.push(0);
  }

  /**
   * Returns false, with the nogood filled, at the first sign that cannot hold. The cost has this bound now, and the
   * limit holds while the condition is true.
   */
  look(bound: number, limit: number, condition: Literal): boolean {
    const { assignment, choices, triedIn } = this;
    const { tail, head, weight, literal: literals } = this.graph.arcs;
    const { value } = this.graph.lower;
    const look = ++this.looks;
    let bestScore = 0;
    this.best = 0;
    for (let i = 0; i < choices.length; i++) {
      const arc = choices[i];
      if (
        value[tail[arc]] + weight[arc] <= value[head[arc]] ||
        value[tail[arc + 1]] + weight[arc + 1] <= value[head[arc + 1]]
      )
        continue;
      const literal = literals[arc];
      if (assignment.valueOf(literal) !== 0 || triedIn[Math.abs(literal)] === look) continue;
      triedIn[Math.abs(literal)] = look;
      const one = this.tryOut(literal, bound, limit, condition);
      const other = one === Infinity ? one : this.tryOut(-literal, bound, limit, condition);
      if (other === Infinity) return false;
      const score = (one + 1) * (other + 1);
      if (score <= bestScore) continue;
      bestScore = score;
      this.best = one <= other ? literal : -literal;
    }
    return true;
  }

  /** What the literal adds to the cost, or infinity if it cannot hold. */
  private tryOut(literal: Literal, bound: number, limit: number, condition: Literal): number {
    const { graph, cost, nogood } = this;
    const rises = graph.lower.riseCount;
    const total = cost.total;
    let added = Infinity;
    this.tries++;
    nogood.clear();
    if (graph.tryOut(literal, nogood)) {
      cost.addRisesSince(rises);
      added = cost.total - total;
      if (bound + added > limit && cost.bound() > limit) {
        added = Infinity;
        nogood.add(condition);
        cost.explain(limit, nogood);
      }
    }
    if (added === Infinity) nogood.add(literal);
    graph.lower.undoTo(rises);
    cost.total = total;
    return added;
  }
}
