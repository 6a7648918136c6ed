import { UNBOUNDED, type DifferenceGraph } from './difference-graph.js';
import { FloorPacking, type Floor } from './floors.js';
import { ByLiteral, FALSE, TRUE, type Assignment, type Literal, type Nogood } from './literals.js';

/** A variable above `due` costs `weight` for each unit, and `step` once. */
interface Lateness {
  readonly variable: number;
  readonly due: number;
  readonly weight: number;
  readonly step: number;
  readonly group: number;
  /** What it costs at the root level, and so in every solution. */
  rootCost: number;
}

interface Charge {
  readonly literal: Literal;
  readonly amount: number;
  readonly group: number;
}

/** New caps are passed back through the whole graph, which pays only if they are this much tighter. */
const WORTH_CAPPING_AGAIN = 0.7;
/** An explanation first tries the packings in which costs that need a reason count only so much. */
const DISCOUNTS = [0.5, 0.75, 0.9, 1];

/**
 * The cost at the least values: lateness of variables, and charges on true literals. No cost falls as a value
 * rises, so this bounds every completion of the assignment, and is exact for a total one. Costs come in groups,
 * and runs of groups may have floors, which bound what the choices still open must add.
 */
export class CostSum {
  /** The greatest cost that is still wanted. It may only fall. */
  limit = Infinity;
  total = 0;
  /** Of the costs that are added next. Set before the start, as are the floors. */
  group = 0;
  floors: readonly Floor[] = [];

  private rootTotal = 0;
  private cappedFor = Infinity;
  private readonly terms: Lateness[] = [];
  private termsOf: (Lateness[] | undefined)[] = [];
  private readonly charges: Charge[] = [];
  private readonly chargesOf = new ByLiteral<number>();
  private packing?: FloorPacking;
  /** By group: the charges that always apply, and room for its costs. */
  private readonly fixedCharges: number[] = [0];
  private groupCosts = new Float64Array(0);

  constructor(
    private readonly graph: DifferenceGraph,
    private readonly assignment: Assignment,
  ) {}

  addLateness(variable: number, due: number, weight: number, step: number): void {
    this.terms.push({ variable, due, weight, step, group: this.group, rootCost: 0 });
  }

  addCharge(literal: Literal, amount: number): void {
    while (this.fixedCharges.length <= this.group) this.fixedCharges.push(0);
    if (amount === 0 || literal === FALSE) return;
    if (literal === TRUE) this.fixedCharges[this.group] += amount;
    else {
      this.charges.push({ literal, amount, group: this.group });
      this.chargesOf.add(literal, amount);
    }
  }

  get chargedLiterals(): Literal[] {
    return this.charges.map((charge) => charge.literal);
  }

  /** Call once, when the graph has started. */
  start(): void {
    this.total = this.fixedCharges.reduce((sum, amount) => sum + amount);
    this.termsOf = new Array<undefined>(this.graph.variableCount).fill(undefined);
    for (const term of this.terms) {
      (this.termsOf[term.variable] ??= []).push(term);
      this.total += costAt(term, this.graph.lower.value[term.variable]);
    }
    if (this.floors.length === 0) return;
    this.packing = new FloorPacking(this.fixedCharges.length, this.floors);
    this.groupCosts = new Float64Array(this.fixedCharges.length);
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

  /** No completion of the assignment costs less. */
  bound(): number {
    return this.packing ? this.packing.pack(this.costsByGroup(1)) : this.total;
  }

  /**
   * At the root level and within the limit: what the limit leaves caps each variable, and rules out the open
   * literals that are returned.
   */
  spendAtRoot(): Literal[] {
    const spare = this.limit - this.bound();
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
    const others = this.packing?.sumsWithout(this.costsByGroup(1));
    const spareFor = (group: number): number =>
      limit - (others ? others[group] + this.groupCosts[group] : this.total);
    for (const { variable, due, weight, step, group, rootCost } of this.terms) {
      const affordable = spareFor(group) + rootCost - step;
      if (affordable < 0) cap(variable, due);
      else if (affordable < weight * UNBOUNDED) cap(variable, due + Math.floor(affordable / weight));
    }
    return this.charges
      .filter(
        ({ literal, amount, group }) => amount > spareFor(group) && this.assignment.valueOf(literal) === 0,
      )
      .map((charge) => charge.literal);
  }

  /** Explains why the bound is over a limit, by as few costs as suffice, each only as large as needed. */
  explain(limit: number, nogood: Nogood): void {
    const { lower } = this.graph;
    let missing = limit + 1 - this.coverFor(limit);
    const isCovered = this.packing?.isCovered;
    const items: { amount: number; term?: Lateness; literal: Literal }[] = [];
    for (const term of this.terms) {
      if (isCovered?.[term.group]) continue;
      const amount = costAt(term, lower.value[term.variable]) - term.rootCost;
      missing -= term.rootCost;
      if (amount > 0) items.push({ amount, term, literal: TRUE });
    }
    for (const { literal, amount, group } of this.charges) {
      if (!isCovered?.[group] && this.assignment.valueOf(literal) > 0)
        items.push({ amount, term: undefined, literal });
    }
    this.fixedCharges.forEach((amount, group) => (missing -= isCovered?.[group] ? 0 : amount));
    items.sort((one, other) => other.amount - one.amount);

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

  /** Covers as many groups with floors as leaves the bound over the limit, and returns the floors' sum. */
  private coverFor(limit: number): number {
    const { packing } = this;
    if (!packing) return 0;
    const costs = this.costsByGroup(1).slice();
    let floors = 0;
    for (const discount of DISCOUNTS) {
      packing.pack(this.costsByGroup(discount));
      floors = packing.cover();
      if (costs.reduce((sum, cost, group) => sum + (packing.isCovered[group] ? 0 : cost), floors) > limit)
        break;
    }
    return floors;
  }

  /** What goes beyond the root level counts with this factor. */
  private costsByGroup(factor: number): Float64Array {
    const { groupCosts, terms, charges } = this;
    const { value } = this.graph.lower;
    groupCosts.set(this.fixedCharges);
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      if (value[term.variable] > term.due)
        groupCosts[term.group] +=
          term.rootCost + factor * (costAt(term, value[term.variable]) - term.rootCost);
    }
    for (let i = 0; i < charges.length; i++)
      if (this.assignment.valueOf(charges[i].literal) > 0)
        groupCosts[charges[i].group] += factor * charges[i].amount;
    return groupCosts;
  }
}

function costAt({ due, weight, step }: Lateness, value: number): number {
  return value > due ? weight * (value - due) + step : 0;
}
