import { UNBOUNDED, type DifferenceGraph } from './difference-graph.js';
import { ByLiteral, FALSE, TRUE, type Assignment, type Literal, type Nogood } from './literals.js';

/** A variable above `due` costs `weight` for each unit, and `step` once. */
interface Lateness {
  readonly variable: number;
  readonly due: number;
  readonly weight: number;
  readonly step: number;
  /** What it costs at the root level, and so in every solution. */
  rootCost: number;
}

/** New caps are passed back through the whole graph, which pays only if they are this much tighter. */
const WORTH_CAPPING_AGAIN = 0.7;

interface Charge {
  readonly literal: Literal;
  readonly amount: number;
}

/**
 * The cost at the least values: lateness of variables, and charges on true literals. No cost falls as a value
 * rises, so this bounds every completion of the assignment, and is exact for a total one.
 */
export class CostSum {
  /** The greatest cost that is still wanted. It may only fall. */
  limit = Infinity;
  total = 0;
  private fixedCharges = 0;
  private rootTotal = 0;
  private cappedFor = Infinity;
  private readonly terms: Lateness[] = [];
  private termsOf: (Lateness[] | undefined)[] = [];
  private readonly charges: Charge[] = [];
  private readonly chargesOf = new ByLiteral<number>();

  constructor(
    private readonly graph: DifferenceGraph,
    private readonly assignment: Assignment,
  ) {}

  addLateness(variable: number, due: number, weight: number, step: number): void {
    this.terms.push({ variable, due, weight, step, rootCost: 0 });
  }

  addCharge(literal: Literal, amount: number): void {
    if (amount === 0 || literal === FALSE) return;
    if (literal === TRUE) this.fixedCharges += amount;
    else {
      this.charges.push({ literal, amount });
      this.chargesOf.add(literal, amount);
    }
  }

  get chargedLiterals(): Literal[] {
    return this.charges.map((charge) => charge.literal);
  }

  /** Call once, when the graph has started. */
  start(): void {
    this.total = this.fixedCharges;
    this.termsOf = new Array<undefined>(this.graph.variableCount).fill(undefined);
    for (const term of this.terms) {
      (this.termsOf[term.variable] ??= []).push(term);
      this.total += costAt(term, this.graph.lower.value[term.variable]);
    }
  }

  assume(literal: Literal): void {
    const amounts = this.chargesOf.get(literal);
    if (amounts) for (const amount of amounts) this.total += amount;
  }

  addRisesSince(firstRise: number): void {
    const { riseCount, riseVariable, riseFrom, riseTo } = this.graph.lower;
    for (let rise = firstRise; rise < riseCount; rise++) {
      const terms = this.termsOf[riseVariable[rise]];
      if (terms)
        for (const term of terms) this.total += costAt(term, riseTo[rise]) - costAt(term, riseFrom[rise]);
    }
  }

  /**
   * At the root level and within the limit: what the limit leaves caps each variable, and rules out the open
   * literals that are returned.
   */
  spendAtRoot(): Literal[] {
    const spare = this.limit - this.total;
    if (this.total !== this.rootTotal) {
      for (const term of this.terms) term.rootCost = costAt(term, this.graph.lower.value[term.variable]);
    }
    this.rootTotal = this.total;
    if (spare >= this.cappedFor * WORTH_CAPPING_AGAIN) return [];
    this.cappedFor = spare;
    return this.ruleOut(this.limit, (variable, greatest) => this.graph.cap(variable, greatest));
  }

  /** At the root level: passes on the greatest values that a limit allows, and returns the literals it forbids. */
  ruleOut(limit: number, cap: (variable: number, greatest: number) => void): Literal[] {
    const spare = limit - this.total;
    for (const { variable, due, weight, step, rootCost } of this.terms) {
      const affordable = spare + rootCost - step;
      if (affordable < 0) cap(variable, due);
      else if (affordable < weight * UNBOUNDED) cap(variable, due + Math.floor(affordable / weight));
    }
    return this.charges
      .filter(({ literal, amount }) => amount > spare && this.assignment.valueOf(literal) === 0)
      .map((charge) => charge.literal);
  }

  /** Explains why the total is over a limit, by as few costs as suffice, each only as large as needed. */
  explain(limit: number, nogood: Nogood): void {
    const { lower } = this.graph;
    const items: { amount: number; term?: Lateness; literal: Literal }[] = [];
    let certain = 0;
    for (const term of this.terms) {
      const amount = costAt(term, lower.value[term.variable]) - term.rootCost;
      certain += term.rootCost;
      if (amount > 0) items.push({ amount, term, literal: TRUE });
    }
    for (const { literal, amount } of this.charges) {
      if (this.assignment.valueOf(literal) > 0) items.push({ amount, literal });
    }
    items.sort((one, other) => other.amount - one.amount);

    let missing = limit + 1 - certain - this.fixedCharges;
    let needed = 0;
    for (; needed < items.length && missing > 0; needed++) missing -= items[needed].amount;
    let spare = -missing;
    for (let i = needed - 1; i >= 0; i--) {
      const { term, literal } = items[i];
      nogood.add(literal);
      if (!term) continue;
      const value = lower.value[term.variable];
      const given = Math.min(
        value - term.due - 1,
        term.weight > 0 ? Math.floor(spare / term.weight) : Infinity,
      );
      const regained = lower.explain(term.variable, value - given, nogood);
      spare -= (given - Math.min(given, regained)) * term.weight;
    }
  }
}

function costAt({ due, weight, step }: Lateness, value: number): number {
  return value > due ? weight * (value - due) + step : 0;
}
