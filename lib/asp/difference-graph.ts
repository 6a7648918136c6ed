import { ByLiteral, FALSE, TRUE, type Assignment, type Literal, type Nogood } from './literals.js';
import { LongestPaths, NONE, type Arcs } from './longest-paths.js';

/** The variable whose value is 0. An arc from it is a lower bound, and an arc to it an upper bound. */
export const ZERO = 0;
export const UNBOUNDED = 500_000_000;

/** A point to which the graph can return. */
export interface GraphMark {
  readonly active: number;
  readonly lowerRises: number;
  readonly upperRises: number;
}

/** Difference constraints that literals switch on, with the least and greatest value of every variable. */
export class DifferenceGraph {
  readonly arcs: Arcs = { tail: [], head: [], weight: [], literal: [] };
  readonly lower = new LongestPaths(this.arcs);
  /** Its values are negated. */
  readonly upper = new LongestPaths({ ...this.arcs, tail: this.arcs.head, head: this.arcs.tail });
  /** By arc: whether it also orders two events of one instant. Such arcs may form no cycle. */
  readonly orders: boolean[] = [];
  private readonly arcsOf = new ByLiteral<number>();
  private readonly active: number[] = [];

  constructor() {
    this.addVariable(0, 0);
  }

  get variableCount(): number {
    return this.lower.value.length;
  }

  addVariable(least = -UNBOUNDED, greatest = UNBOUNDED): number {
    // One value held as a float would turn a whole array into floats, and slow every loop over it.
    this.lower.addVariable(least | 0);
    this.upper.addVariable(-greatest | 0);
    return this.variableCount - 1;
  }

  /** `head >= tail + weight` while the literal is true. After `start`, the literal must still be open. */
  addArc(tail: number, head: number, weight: number, literal: Literal, orders = false): void {
    if (literal === FALSE) return;
    const arc = this.arcs.tail.push(tail) - 1;
    this.arcs.head.push(head);
    this.arcs.weight.push(weight | 0);
    this.arcs.literal.push(literal);
    this.orders.push(orders && weight === 0 && tail !== ZERO && head !== ZERO);
    this.lower.addArc(arc, literal !== TRUE);
    this.upper.addArc(arc, literal !== TRUE);
    if (literal !== TRUE) this.arcsOf.add(literal, arc);
  }

  /** Applies the arcs that always hold: all but those that close a cycle in one pass. False if they clash. */
  start(nogood: Nogood): boolean {
    const { tail, head, weight } = this.arcs;
    const { forward, closing } = this.sortFixedArcs();
    const lower = this.lower.value;
    const upper = this.upper.value;
    for (const arc of forward) {
      this.link(arc);
      if (head[arc] !== ZERO) lower[head[arc]] = Math.max(lower[head[arc]], lower[tail[arc]] + weight[arc]);
    }
    for (const arc of forward.reverse()) {
      if (tail[arc] !== ZERO) upper[tail[arc]] = Math.max(upper[tail[arc]], upper[head[arc]] + weight[arc]);
    }
    return (
      lower.every((least, i) => least + upper[i] <= 0) && closing.every((arc) => this.activate(arc, nogood))
    );
  }

  private sortFixedArcs(): { forward: number[]; closing: number[] } {
    const { tail, head, literal } = this.arcs;
    const firstOut = new Int32Array(this.variableCount).fill(NONE);
    const nextOut = new Int32Array(tail.length);
    const forward: number[] = [];
    const closing: number[] = [];
    for (let arc = 0; arc < tail.length; arc++) {
      if (literal[arc] !== TRUE) continue;
      if (head[arc] === ZERO) (tail[arc] === ZERO ? closing : forward).push(arc);
      else {
        nextOut[arc] = firstOut[tail[arc]];
        firstOut[tail[arc]] = arc;
      }
    }
    // Depth first. An arc is listed once all behind it is, so the reversed list is in topological order.
    const [OPEN, DONE] = [1, 2];
    const state = new Uint8Array(this.variableCount);
    for (let root = 0; root < state.length; root++) {
      if (state[root]) continue;
      state[root] = OPEN;
      for (const path = [root]; path.length > 0;) {
        const variable = path[path.length - 1];
        const arc = firstOut[variable];
        if (arc === NONE) {
          state[variable] = DONE;
          path.pop();
        } else if (state[head[arc]]) {
          (state[head[arc]] === OPEN ? closing : forward).push(arc);
          firstOut[variable] = nextOut[arc];
        } else {
          state[head[arc]] = OPEN;
          path.push(head[arc]);
        }
      }
    }
    return { forward: forward.reverse(), closing };
  }

  /** Applies the literal's arcs. On false, the nogood says why they fail, and the graph must be undone. */
  assume(literal: Literal, nogood: Nogood): boolean {
    const arcs = this.arcsOf.get(literal);
    if (arcs) for (let i = 0; i < arcs.length; i++) if (!this.activate(arcs[i], nogood)) return false;
    return true;
  }

  /**
   * Raises the least values as the literal's arcs would, without making them active. The caller undoes the rises.
   * On false, the nogood says why they fail.
   */
  tryOut(literal: Literal, nogood: Nogood): boolean {
    const arcs = this.arcsOf.get(literal);
    if (arcs) for (let i = 0; i < arcs.length; i++) if (!this.raiseHead(arcs[i], nogood)) return false;
    return true;
  }

  /** Lowers a variable's greatest value for good. Only at the root level. */
  cap(variable: number, greatest: number): boolean {
    if (greatest < this.lower.value[variable]) return false;
    if (-greatest > this.upper.value[variable]) this.upper.raise(variable, -greatest | 0, NONE);
    return true;
  }

  private link(arc: number): void {
    if (this.arcs.tail[arc] === ZERO || this.arcs.head[arc] === ZERO) return;
    this.lower.link(arc);
    this.upper.link(arc);
    this.active.push(arc);
  }

  private activate(arc: number, nogood: Nogood): boolean {
    const { upper } = this;
    const { tail, head, weight } = this.arcs;
    if (!this.raiseHead(arc, nogood) || (this.orders[arc] && this.closesInstantCycle(arc, nogood)))
      return false;
    if (upper.value[head[arc]] + weight[arc] > upper.value[tail[arc]])
      upper.raise(tail[arc], upper.value[head[arc]] + weight[arc], arc);
    this.link(arc);
    return true;
  }

  private raiseHead(arc: number, nogood: Nogood): boolean {
    const { lower } = this;
    const tail = this.arcs.tail[arc];
    const head = this.arcs.head[arc];
    const target = lower.value[tail] + this.arcs.weight[arc];
    // The greatest values are exact, so no rise further on can pass one unless this one does.
    if (this.isBlocked(arc)) {
      this.explainBlocked(arc, nogood);
      return false;
    }
    if (target <= lower.value[head]) return true;
    const closing = tail === head ? arc : lower.raise(head, target, arc);
    if (closing !== NONE) lower.explainCycle(closing, arc, nogood);
    return closing === NONE;
  }

  private closesInstantCycle(closing: number, nogood: Nogood): boolean {
    const { tail, head, literal } = this.arcs;
    const { value, firstActive, nextActive } = this.lower;
    const instant = value[tail[closing]];
    if (value[head[closing]] !== instant || firstActive[head[closing]] === NONE) return false;
    const reachedBy = new Map([[head[closing], closing]]);
    for (const variable of reachedBy.keys()) {
      for (let arc = firstActive[variable]; arc !== NONE; arc = nextActive[arc]) {
        if (this.orders[arc] && value[head[arc]] === instant && !reachedBy.has(head[arc]))
          reachedBy.set(head[arc], arc);
      }
    }
    if (!reachedBy.has(tail[closing])) return false;
    let arc = closing;
    do {
      nogood.add(literal[arc]);
      arc = reachedBy.get(tail[arc]) ?? closing;
    } while (arc !== closing);
    return true;
  }

  /** Whether the arc would push its head past its greatest value. */
  isBlocked(arc: number): boolean {
    const { tail, head, weight } = this.arcs;
    return this.lower.value[tail[arc]] + weight[arc] + this.upper.value[head[arc]] > 0;
  }

  explainBlocked(arc: number, nogood: Nogood): void {
    const { tail, head, weight, literal } = this.arcs;
    const negatedGreatest = this.upper.value[head[arc]];
    nogood.add(literal[arc]);
    const spare = this.lower.explain(tail[arc], 1 - weight[arc] - negatedGreatest, nogood);
    this.upper.explain(head[arc], negatedGreatest - spare, nogood);
  }

  /** Lists the arcs with open literals that the rises since the mark have blocked. */
  findBlocked(since: GraphMark, assignment: Assignment, found: number[]): void {
    this.findBlockedBy(this.lower, since.lowerRises, assignment, found);
    this.findBlockedBy(this.upper, since.upperRises, assignment, found);
  }

  private findBlockedBy(
    side: LongestPaths,
    firstRise: number,
    assignment: Assignment,
    found: number[],
  ): void {
    for (let rise = firstRise; rise < side.riseCount; rise++) {
      const variable = side.riseVariable[rise];
      if (side.lastRise[variable] !== rise) continue;
      for (let arc = side.firstOptional[variable]; arc !== NONE; arc = side.nextOptional[arc]) {
        if (this.isBlocked(arc) && assignment.valueOf(this.arcs.literal[arc]) === 0) found.push(arc);
      }
    }
  }

  mark(): GraphMark {
    return { active: this.active.length, lowerRises: this.lower.riseCount, upperRises: this.upper.riseCount };
  }

  undoTo(mark: GraphMark): void {
    for (let i = this.active.length - 1; i >= mark.active; i--) {
      this.lower.unlink(this.active[i]);
      this.upper.unlink(this.active[i]);
    }
    this.active.length = mark.active;
    this.lower.undoTo(mark.lowerRises);
    this.upper.undoTo(mark.upperRises);
  }

  /** By variable: a rank that every active ordering arc between equal values raises. */
  rankInstants(): Int32Array {
    const { head } = this.arcs;
    const { value, firstActive, nextActive } = this.lower;
    const binds = (arc: number): boolean =>
      this.orders[arc] && value[this.arcs.tail[arc]] === value[head[arc]];
    const waiting = new Int32Array(this.variableCount);
    for (const arc of this.active) if (binds(arc)) waiting[head[arc]]++;
    const rank = new Int32Array(this.variableCount);
    const ready: number[] = [];
    for (let variable = 0; variable < waiting.length; variable++)
      if (waiting[variable] === 0) ready.push(variable);
    for (const variable of ready) {
      for (let arc = firstActive[variable]; arc !== NONE; arc = nextActive[arc]) {
        if (!binds(arc)) continue;
        rank[head[arc]] = Math.max(rank[head[arc]], rank[variable] + 1);
        if (--waiting[head[arc]] === 0) ready.push(head[arc]);
      }
    }
    return rank;
  }
}
