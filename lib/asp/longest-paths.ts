import { Heap } from './heap.js';
import type { Literal, Nogood } from './literals.js';

export const NONE = -1;

/** By arc: while its literal is true, `head >= tail + weight`. */
export interface Arcs {
  readonly tail: number[];
  readonly head: number[];
  readonly weight: number[];
  readonly literal: Literal[];
}

/**
 * The least values that the active arcs allow, kept up to date as arcs come and go, with the reason for each
 * rise. On reversed arcs and negated values, the same class keeps the greatest values.
 */
export class LongestPaths {
  // By variable.
  readonly value: number[] = [];
  /** Its latest rise. Rises at the root level are forgotten, as they need no reason. */
  readonly lastRise: number[] = [];
  readonly firstActive: number[] = [];
  /** The arcs out of it that depend on a literal, active or not. */
  readonly firstOptional: number[] = [];
  private readonly gain: number[] = [];
  private readonly hasMoved: boolean[] = [];
  private readonly moved: number[] = [];

  // By arc.
  readonly nextActive: number[] = [];
  readonly nextOptional: number[] = [];

  // By rise, in the order in which they happened.
  riseCount = 0;
  /** Undone ones too. */
  totalRises = 0;
  readonly riseVariable: number[] = [];
  readonly riseFrom: number[] = [];
  readonly riseTo: number[] = [];
  private readonly riseArc: number[] = [];
  private readonly risePrevious: number[] = [];
  private readonly explainedIn: number[] = [];
  private readonly explainedUpTo: number[] = [];

  private readonly queue = new Heap();

  constructor(readonly arcs: Arcs) {}

  addVariable(value: number): void {
    this.value.push(value);
    this.lastRise.push(NONE);
    this.firstActive.push(NONE);
    this.firstOptional.push(NONE);
    this.gain.push(0);
    this.hasMoved.push(false);
  }

  addArc(arc: number, optional: boolean): void {
    const tail = this.arcs.tail[arc];
    this.nextActive.push(NONE);
    this.nextOptional.push(this.firstOptional[tail]);
    if (optional) this.firstOptional[tail] = arc;
  }

  link(arc: number): void {
    const tail = this.arcs.tail[arc];
    this.nextActive[arc] = this.firstActive[tail];
    this.firstActive[tail] = arc;
  }

  /** Arcs must be unlinked in the reverse order of their linking. */
  unlink(arc: number): void {
    this.firstActive[this.arcs.tail[arc]] = this.nextActive[arc];
  }

  /**
   * Raises a variable for the sake of an arc, and all that follows from it, greatest gain first so that
   * each variable is passed on once. Returns the arc that closes a positive cycle, if there is one; the
   * values are then unfinished and must be undone.
   */
  raise(variable: number, target: number, cause: number): number {
    const { value, gain, queue, firstActive, nextActive } = this;
    const { head, weight } = this.arcs;
    const origin = cause === NONE ? NONE : this.arcs.tail[cause];
    const firstRise = this.riseCount;
    this.record(variable, target, cause, firstRise);
    while (queue.size > 0) {
      const key = queue.leastKey;
      const tail = queue.pop();
      if (key !== -gain[tail]) continue;
      for (let arc = firstActive[tail]; arc !== NONE; arc = nextActive[arc]) {
        const reached = value[tail] + weight[arc];
        if (reached <= value[head[arc]]) continue;
        if (head[arc] === origin) {
          queue.size = 0;
          return arc;
        }
        this.record(head[arc], reached, arc, firstRise);
      }
    }
    return NONE;
  }

  private record(variable: number, target: number, arc: number, firstRise: number): void {
    const rise = this.riseCount++;
    this.totalRises++;
    const previous = this.lastRise[variable];
    const gain = target - this.value[variable] + (previous >= firstRise ? this.gain[variable] : 0);
    this.riseVariable[rise] = variable;
    this.riseFrom[rise] = this.value[variable];
    this.riseTo[rise] = target;
    this.riseArc[rise] = arc;
    this.risePrevious[rise] = previous;
    this.explainedIn[rise] = NONE;
    this.explainedUpTo[rise] = 0;
    this.lastRise[variable] = rise;
    this.value[variable] = target;
    this.gain[variable] = gain;
    this.noteMove(variable);
    if (this.firstActive[variable] !== NONE) this.queue.push(variable, -gain);
  }

  undoTo(riseCount: number): void {
    while (this.riseCount > riseCount) {
      const rise = --this.riseCount;
      this.value[this.riseVariable[rise]] = this.riseFrom[rise];
      this.lastRise[this.riseVariable[rise]] = this.risePrevious[rise];
      this.noteMove(this.riseVariable[rise]);
    }
  }

  private noteMove(variable: number): void {
    if (this.hasMoved[variable]) return;
    this.hasMoved[variable] = true;
    this.moved.push(variable);
  }

  /** Takes one of the variables that have changed since they were last taken, or gives -1. */
  takeMoved(): number {
    const variable = this.moved.pop() ?? NONE;
    if (variable !== NONE) this.hasMoved[variable] = false;
    return variable;
  }

  forgetRises(): void {
    while (this.riseCount > 0) this.lastRise[this.riseVariable[--this.riseCount]] = NONE;
  }

  /**
   * Adds the literals that force `variable >= needed`: its critical path, only as far back as it takes, and
   * through the oldest rises that suffice. Returns how much more than `needed` these literals force.
   */
  explain(variable: number, needed: number, nogood: Nogood): number {
    const { tail, weight, literal } = this.arcs;
    for (;;) {
      let rise = this.lastRise[variable];
      let root = this.value[variable];
      while (rise !== NONE && this.riseFrom[rise] >= needed) {
        root = this.riseFrom[rise];
        rise = this.risePrevious[rise];
      }
      if (rise === NONE) return root - needed;
      if (this.explainedIn[rise] === nogood.stamp && this.explainedUpTo[rise] >= needed) return 0;
      this.explainedIn[rise] = nogood.stamp;
      this.explainedUpTo[rise] = needed;
      const arc = this.riseArc[rise];
      nogood.add(literal[arc]);
      variable = tail[arc];
      needed -= weight[arc];
    }
  }

  /** Adds the literals of the cycle that `raise` found, from the arc that closes it back to its cause. */
  explainCycle(closing: number, cause: number, nogood: Nogood): void {
    for (let arc = closing; arc !== cause; arc = this.riseArc[this.lastRise[this.arcs.tail[arc]]]) {
      nogood.add(this.arcs.literal[arc]);
    }
    nogood.add(this.arcs.literal[cause]);
  }
}
