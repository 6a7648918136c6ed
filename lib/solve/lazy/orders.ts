import { ZERO } from '../../asp/difference-graph.js';
import { FALSE, TRUE, type Literal } from '../../asp/literals.js';
import type { Propagator } from '../../asp/propagator.js';
import { mayBeExempt } from '../../preprocess/exemptions.js';
import { leaderOf } from '../../preprocess/fold.js';
import { mayFollow } from '../../preprocess/following.js';
import { appendTo } from '../../preprocess/lists.js';
import { UNUSED } from '../timetable/timetable.js';
import { Corridors, type Joint } from './corridors.js';
import type { Outsiders } from './outsiders.js';
import type { Part, Workspace } from './part.js';
import type { HeadwayPoint, Slot } from './part-areas.js';
import type { PartTiming, Port } from './part-timing.js';

/** What a literal stands for: if true, `first` is free before `second` is entered, or `second` follows it. */
interface Order {
  readonly first: number;
  readonly second: number;
  /** Whether the two may do without an order, through an exemption or a pool, so that it is best to impose none. */
  readonly dispensable: boolean;
}

/** Two occupations of a resource that overlap or, in a pool, one train more than it holds. */
export interface Conflict {
  readonly one: number;
  readonly other: number;
  readonly crowd: readonly Slot[] | undefined;
}

/** No map holds more, and its product with any time is exact. */
const MOST_PAIRS = 2 ** 24;

/** The literals for one occupation going first, and for the other. */
type Pair = readonly [Literal, Literal];

/**
 * The order literals of a part, made when their occupations first conflict. In a folded problem, one literal orders
 * all pairs of repeats whose offsets differ by the same time.
 */
export class Orders {
  private readonly literals = new Map<number, Literal>();
  /** Numbers the pairs of leaders' occupations in a folded problem. */
  private readonly pairs = new Map<number, number>();
  private readonly meanings = new Map<Literal, Order>();
  private readonly demands = new Set<string>();
  private readonly corridors: Corridors;

  constructor(
    private readonly workspace: Workspace,
    private readonly part: Part,
    private readonly propagator: Propagator,
    private readonly timing: PartTiming,
    private readonly slots: readonly Slot[],
    private readonly outsiders: Outsiders,
  ) {
    this.corridors = new Corridors(workspace, part, timing, (area) => this.slotOf(area));
    if (part.kept) this.keepOrders(part.kept);
  }

  /** The literal that puts one before the other, if it is true. Else 0. */
  trueLiteralFor(first: number, second: number): Literal {
    const literal = this.literalFor(first, second);
    return literal !== 0 && this.propagator.assignment.valueOf(literal) > 0 ? literal : 0;
  }

  isSettled(one: number, other: number): boolean {
    return this.trueLiteralFor(one, other) !== 0 || this.trueLiteralFor(other, one) !== 0;
  }

  /** Gives a conflict of two trains its literals, unless it has them. */
  introduce({ one, other, crowd }: Conflict): void {
    if (!crowd && this.literalFor(one, other) === 0) this.raise(one, other);
  }

  isRuledOut(one: number, other: number): boolean {
    const { assignment } = this.propagator;
    const literal = this.literalFor(one, other);
    return (
      literal !== 0 && assignment.valueOf(literal) < 0 && assignment.valueOf(this.literalFor(other, one)) < 0
    );
  }

  /** Makes sure that the conflict has its literals and clauses, and returns the order to try, if one is open. */
  raise(one: number, other: number): Literal | undefined {
    const { exemptions } = this.workspace.problem;
    const { assignment } = this.propagator;
    const exemptable = mayBeExempt(exemptions, one, other);
    const stays = this.outsiders.staysLiteral(this.part.fixed.trainOf(other));
    const optional = exemptable || stays !== TRUE;
    const isNew = !this.literals.has(this.key(one, other));
    if (isNew) {
      const pair = this.newPair(optional);
      this.define(one, other, pair);
      if (optional) this.demandOrder(one, other, pair);
      if (!exemptable && this.part.fixed.trainOf(other) >= 0) this.extendAlongCorridor(one, other, pair);
    }
    const [first, second] = this.goesFirst(one, other) ? [one, other] : [other, one];
    const choices = [this.literalFor(first, second), this.literalFor(second, first)];
    const open = choices.find((literal) => assignment.valueOf(literal) === 0);
    // Another pair of repeats, which may be exempt where this is not, can have made the literals.
    if (!isNew && choices[0] !== -choices[1] && (!open || !exemptable)) this.demandOrder(one, other, choices);
    return open;
  }

  /** The same for more trains than a pool holds: some two of them must follow each other. */
  raiseInPool(crowd: readonly Slot[]): Literal | undefined {
    const { propagator } = this;
    const clause: Literal[] = [];
    let [best, leastWait] = [0, Infinity];
    for (const first of crowd) {
      for (const second of crowd) {
        if (first === second) continue;
        if (this.literalFor(first.area, second.area) === 0)
          this.state({ first: first.area, second: second.area, dispensable: true }, propagator.addLiteral());
        const literal = this.literalFor(first.area, second.area);
        clause.push(literal);
        if (propagator.assignment.valueOf(literal) === 0 && first.end - second.start < leastWait)
          [best, leastWait] = [literal, first.end - second.start];
      }
    }
    this.demand(clause, best === 0);
    return best || undefined;
  }

  /** The sign to try for a literal that clingo picked, or 0 if it is no order. */
  preferredSign(literal: Literal): Literal {
    const order = this.meanings.get(Math.abs(literal));
    if (!order) return 0;
    const positive = Math.abs(literal);
    return this.goesFirst(order.first, order.second) && !order.dispensable ? positive : -positive;
  }

  private keepOrders(kept: ReadonlySet<number>): void {
    const { problem } = this.workspace;
    const { free } = this.part.guide;
    const byResource = new Map<number, Slot[]>();
    for (const slot of this.slots)
      if (kept.has(leaderOf(problem, slot.train))) appendTo(byResource, slot.resource, slot);
    for (const slots of byResource.values()) {
      slots.sort((one, other) => one.guideStart - other.guideStart || free[one.area] - free[other.area]);
      for (let i = 1; i < slots.length; i++) {
        const [first, second] = [slots[i - 1].area, slots[i].area];
        if (slots[i - 1].train === slots[i].train || mayBeExempt(problem.exemptions, first, second)) continue;
        if (this.literalFor(first, second) !== 0) continue;
        this.state({ first, second, dispensable: false }, TRUE);
        this.literals.set(this.key(second, first), FALSE);
      }
    }
  }

  private goesFirst(one: number, other: number): boolean {
    const { lower } = this.propagator.graph;
    const [oneStart, otherStart] = [this.guideStart(one), this.guideStart(other)];
    if (oneStart !== UNUSED && otherStart !== UNUSED && oneStart !== otherStart) return oneStart < otherStart;
    const end = (occupation: number): number => {
      const { variable, offset } = this.freeOf(occupation);
      return lower.value[variable] + offset;
    };
    return end(one) <= end(other);
  }

  private guideStart(occupation: number): number {
    return this.slotOf(occupation)?.guideStart ?? this.part.fixed.enter[occupation];
  }

  private newPair(optional: boolean): Pair {
    const literal = this.propagator.addLiteral();
    return [literal, optional ? this.propagator.addLiteral() : -literal];
  }

  /** One of the two orders holds, unless an outside train yields or other routes give an exemption. */
  private demandOrder(one: number, other: number, orders: readonly Literal[]): void {
    const { problem, inPart, bounds } = this.workspace;
    const { exemptions, graph } = problem;
    const clause = new Set([...orders, -this.outsiders.staysLiteral(this.part.fixed.trainOf(other))]);
    const ties = mayBeExempt(exemptions, one, other) ? exemptions.ties[exemptions.groupOf[one]] : [];
    for (const edge of ties.flatMap((tie) => tie.edges)) {
      if (inPart[graph.trainOf[edge]]) {
        if (bounds.usable[edge] && !this.timing.isUsed(edge)) clause.add(this.timing.literalOf(edge));
      } else if (!this.outsiders.grantsExemption(edge))
        clause.add(-this.outsiders.staysLiteral(graph.trainOf[edge]));
    }
    this.demand(
      [...clause],
      orders.every((order) => this.propagator.assignment.valueOf(order) < 0),
    );
  }

  /** clingo may have dropped the clause, so it is added again where it is violated. */
  private demand(clause: readonly Literal[], isViolated: boolean): void {
    const key = clause.toSorted().join();
    if (isViolated || !this.demands.has(key)) this.propagator.addClause(clause);
    this.demands.add(key);
  }

  private extendAlongCorridor(one: number, other: number, origin: Pair): void {
    const { exemptions } = this.workspace.problem;
    const optional = origin[0] !== -origin[1];
    const links = new Map<string, Literal[]>();
    // Areas that always go together are taken first, so that they share their literals.
    const pending: (Joint & { readonly from: Pair })[] = [];
    const conditional: typeof pending = [];
    const expand = (a: number, b: number, from: Pair): void => {
      for (const joint of this.corridors.jointsOf(a, b)) {
        if (mayBeExempt(exemptions, joint.one, joint.other)) continue;
        (joint.conditions.length === 0 ? pending : conditional).push({
          one: joint.one,
          other: joint.other,
          conditions: joint.conditions,
          from,
        });
      }
    };
    expand(one, other, origin);
    for (let joint = pending.pop() ?? conditional.pop(); joint; joint = pending.pop() ?? conditional.pop()) {
      let own: Pair = [this.literalFor(joint.one, joint.other), this.literalFor(joint.other, joint.one)];
      if (own[0] === 0) {
        own = joint.conditions.length === 0 ? joint.from : this.newPair(optional);
        this.define(joint.one, joint.other, own);
        expand(joint.one, joint.other, own);
      }
      if (own[0] === joint.from[0]) continue;
      const [a, b] = own[0] < joint.from[0] ? [own, joint.from] : [joint.from, own];
      const unless = joint.conditions.map((condition) => -condition).sort();
      for (const side of optional ? [0, 1] : [0])
        links.set(`${a[side]} ${b[side]} ${unless}`, [a[side], b[side], ...unless]);
    }
    for (const [a, b, ...unless] of links.values()) {
      this.propagator.addClause([-a, b, ...unless]);
      this.propagator.addClause([a, -b, ...unless]);
    }
  }

  private define(one: number, other: number, [literal, opposite]: Pair): void {
    const dispensable = mayBeExempt(this.workspace.problem.exemptions, one, other);
    this.state({ first: one, second: other, dispensable }, literal);
    this.state({ first: other, second: one, dispensable }, opposite);
    if (opposite === -literal && this.part.looksAhead) this.propagator.lookahead.addChoice();
  }

  private state(order: Order, literal: Literal): void {
    const { first, second } = order;
    this.literals.set(this.key(first, second), literal);
    if (literal > 0 && !this.meanings.has(literal)) this.meanings.set(literal, order);
    const { areas, instantSwaps, folding } = this.workspace.problem;
    if (mayFollow(areas, first, second)) {
      const points = this.pointsOf(second);
      this.pointsOf(first).forEach(({ ahead }, end) =>
        this.timing.addArc(ahead, points[end].behind, areas.headway[first], literal, false),
      );
    } else
      this.timing.addArc(this.freeOf(first), this.enterOf(second), 0, literal, !instantSwaps && !folding);
  }

  private pointsOf(area: number): readonly HeadwayPoint[] {
    const { enter, exit } = this.part.fixed;
    return (
      this.slotOf(area)?.headway?.points ??
      [enter[area], exit[area]].map((offset) => {
        const port = { variable: ZERO, offset };
        return { ahead: port, behind: port };
      })
    );
  }

  private slotOf(occupation: number): Slot | undefined {
    const train = this.part.fixed.trainOf(occupation);
    return train >= 0 && this.workspace.inPart[train]
      ? this.slots[this.workspace.slotOf[occupation]]
      : undefined;
  }

  private enterOf(occupation: number): Port {
    return (
      this.slotOf(occupation)?.enter ?? { variable: ZERO, offset: this.part.fixed.blockedFrom(occupation) }
    );
  }

  private freeOf(occupation: number): Port {
    return this.slotOf(occupation)?.free ?? { variable: ZERO, offset: this.part.fixed.free[occupation] };
  }

  private literalFor(first: number, second: number): Literal {
    return this.literals.get(this.key(first, second)) ?? 0;
  }

  private key(first: number, second: number): number {
    const { fixed } = this.part;
    const { folding, areas } = this.workspace.problem;
    if (!folding) return first * fixed.enter.length + second;
    const [one, other] = [fixed.trainOf(first), fixed.trainOf(second)];
    const led = (occupation: number, train: number): number =>
      train < 0 ? occupation : occupation - areas.firstArea[train] + areas.firstArea[folding.leaderOf[train]];
    const pair = led(first, one) * fixed.enter.length + led(second, other);
    if (!this.pairs.has(pair)) this.pairs.set(pair, this.pairs.size);
    const difference = (other < 0 ? 0 : folding.offset[other]) - (one < 0 ? 0 : folding.offset[one]);
    return difference * MOST_PAIRS + (this.pairs.get(pair) as number);
  }
}
