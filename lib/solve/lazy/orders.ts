import { ZERO } from '../../asp/difference-graph.js';
import type { Literal } from '../../asp/literals.js';
import type { Propagator } from '../../asp/propagator.js';
import { mayBeExempt } from '../../preprocess/exemptions.js';
import { UNUSED } from '../timetable/timetable.js';
import { Corridors, type Joint } from './corridors.js';
import type { Part, Workspace } from './part.js';
import type { Slot } from './part-areas.js';
import type { PartTiming, Port } from './part-timing.js';

/** What a literal stands for: if true, `first` is free before `second` is entered. */
interface Order {
  readonly first: number;
  readonly second: number;
  /** The literal for the opposite order: the negation, unless the two may be exempt and need no order. */
  readonly opposite: Literal;
}

/** The order literals of a part, made when their occupations first conflict. */
export class Orders {
  private readonly literals = new Map<number, Literal>();
  private readonly meanings = new Map<Literal, Order>();
  private readonly corridors: Corridors;

  constructor(
    private readonly workspace: Workspace,
    private readonly part: Part,
    private readonly propagator: Propagator,
    private readonly timing: PartTiming,
    private readonly slots: readonly Slot[],
  ) {
    this.corridors = new Corridors(workspace, part, timing, (area) => this.slotOf(area));
  }

  isSettled(one: number, other: number): boolean {
    const { assignment } = this.propagator;
    const literal = this.literals.get(this.key(one, other));
    const opposite = this.literals.get(this.key(other, one));
    return !!literal && !!opposite && (assignment.valueOf(literal) > 0 || assignment.valueOf(opposite) > 0);
  }

  /** Makes sure that the conflict has its literals and clauses, and returns the order to try, if one is open. */
  raise(one: number, other: number): Literal | undefined {
    const { exemptions } = this.workspace.problem;
    const { assignment } = this.propagator;
    const exemptable = mayBeExempt(exemptions, one, other);
    if (!this.literals.has(this.key(one, other))) {
      const literal = this.propagator.addLiteral();
      this.define(one, other, literal, exemptable ? this.propagator.addLiteral() : -literal);
      if (!exemptable && this.part.fixed.trainOf(other) >= 0) this.extendAlongCorridor(one, other, literal);
    }
    const [first, second] = this.goesFirst(one, other) ? [one, other] : [other, one];
    const choices = [this.literalFor(first, second), this.literalFor(second, first)];
    const open = choices.find((literal) => assignment.valueOf(literal) === 0);
    if (exemptable && !open) this.propagator.addClause([...choices, ...this.routesThatCouldExempt(one)]);
    return open;
  }

  /** The sign to try for a literal that clingo picked, or 0 if it is no order. */
  preferredSign(literal: Literal): Literal {
    const order = this.meanings.get(Math.abs(literal));
    if (!order) return 0;
    const positive = Math.abs(literal);
    return order.opposite === -positive && this.goesFirst(order.first, order.second) ? positive : -positive;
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

  private extendAlongCorridor(one: number, other: number, literal: Literal): void {
    const { exemptions } = this.workspace.problem;
    const links = new Map<string, Literal[]>();
    // Pairs that always go together are taken first, so that they share one literal.
    const pending: (Joint & { readonly from: Literal })[] = [];
    const conditional: typeof pending = [];
    const expand = (a: number, b: number, from: Literal): void => {
      for (const joint of this.corridors.jointsOf(a, b)) {
        if (mayBeExempt(exemptions, joint.one, joint.other)) continue;
        if (this.slotOf(joint.one)?.kept && this.slotOf(joint.other)?.kept) continue;
        (joint.conditions.length === 0 ? pending : conditional).push({ ...joint, from });
      }
    };
    expand(one, other, literal);
    for (let joint = pending.pop() ?? conditional.pop(); joint; joint = pending.pop() ?? conditional.pop()) {
      let own = this.literals.get(this.key(joint.one, joint.other));
      if (!own) {
        own = joint.conditions.length === 0 ? joint.from : this.propagator.addLiteral();
        this.define(joint.one, joint.other, own, -own);
        expand(joint.one, joint.other, own);
      }
      if (own === joint.from) continue;
      const pair = own < joint.from ? [own, joint.from] : [joint.from, own];
      const link = [...pair, ...joint.conditions.map((condition) => -condition).sort()];
      links.set(link.join(), link);
    }
    for (const [a, b, ...unless] of links.values()) {
      this.propagator.addClause([-a, b, ...unless]);
      this.propagator.addClause([a, -b, ...unless]);
    }
  }

  private define(one: number, other: number, literal: Literal, opposite: Literal): void {
    const state = (first: number, second: number, own: Literal, reverse: Literal): void => {
      this.literals.set(this.key(first, second), own);
      if (own > 0 && !this.meanings.has(own)) this.meanings.set(own, { first, second, opposite: reverse });
      this.timing.addArc(
        this.freeOf(first),
        this.enterOf(second),
        0,
        own,
        !this.workspace.problem.instantSwaps,
      );
    };
    state(one, other, literal, opposite);
    state(other, one, opposite, literal);
  }

  /** The legs, unused now, without which the area gains no exemption. */
  private routesThatCouldExempt(area: number): Literal[] {
    const { problem, inPart, bounds } = this.workspace;
    const edges = problem.exemptions.ties[problem.exemptions.groupOf[area]].flatMap((tie) => tie.edges);
    const open = edges.filter(
      (edge) => inPart[problem.graph.trainOf[edge]] && bounds.usable[edge] && !this.timing.isUsed(edge),
    );
    return [...new Set(open.map((edge) => this.timing.literalOf(edge)))];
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
    return first * this.part.fixed.enter.length + second;
  }
}
