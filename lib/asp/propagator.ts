import { EMPTY_CLAUSE, type Callbacks, type GroundProgram, type Reply } from './clingo.js';
import { Lookahead } from './lookahead.js';
import { CostSum } from './cost-sum.js';
import { DifferenceGraph, ZERO, type GraphMark } from './difference-graph.js';
import { Assignment, Nogood, TRUE, type Literal } from './literals.js';

/** A problem for clingo modulo difference logic. */
export interface Theory {
  readonly program: string;
  readonly signatures: readonly string[];
  readonly options: readonly string[];
  /** Adds the variables, arcs and costs, and returns any further literals whose values it needs. */
  init(ground: GroundProgram): readonly Literal[];
  /**
   * Called when nothing is left to propagate. Returns whether the least values are a solution. If they are
   * not and the assignment is total, it must add a literal or a clause.
   */
  examine(total: boolean): boolean;
  /** Takes the solution, and returns the greatest cost that is still wanted, below the solution's. */
  accept(cost: number): number;
  decide(fallback: Literal): Literal;
  /** Told that no solution costs less than `floor`. It may name a limit, from there on, to be tried first. */
  trialLimit?(floor: number): number | undefined;
  /** Called now and then. Returning true ends the search without a proof. */
  shouldStop(): boolean;
}

interface Level {
  readonly level: number;
  readonly graph: GraphMark;
  readonly literals: number;
  readonly cost: number;
}

const NOTHING: Reply = [];
const CALLS_BETWEEN_POLLS = 32;

/**
 * Difference logic and a bound on cost, as a clingo propagator. Each solution lowers the bound and becomes a
 * conflict, so what was learnt stays true, and clingo's "unsatisfiable" proves the last solution the best.
 */
export class Propagator implements Callbacks {
  readonly graph = new DifferenceGraph();
  readonly assignment = new Assignment();
  readonly cost = new CostSum(this.graph, this.assignment);
  readonly counters = { decisions: 0, conflicts: 0, backtracks: 0, implications: 0, addedLiterals: 0 };
  /** Whether the search was cut short. If so, its end proves nothing. */
  stopped = false;
  onConflict?: (nogood: readonly Literal[]) => void;

  private readonly theory: Theory;
  private readonly levels: Level[] = [];
  private readonly nogood = new Nogood();
  readonly lookahead = new Lookahead(this.graph, this.cost, this.assignment, this.nogood);
  private readonly blocked: number[] = [];
  private reply: number[] = [0, 0];
  /** While its literal is true the search keeps to a lower limit. All that follows from that names the literal. */
  private trial?: { readonly literal: Literal; readonly limit: number };
  private floor = 0;
  private consistent = true;
  private greatestLiteral = 0;
  private arcsSeen = 0;
  private calls = 0;

  constructor(createTheory: (propagator: Propagator) => Theory) {
    this.theory = createTheory(this);
  }

  get level(): number {
    return this.levels.at(-1)?.level ?? 0;
  }

  get program(): string {
    return this.theory.program;
  }

  get signatures(): readonly string[] {
    return this.theory.signatures;
  }

  get options(): readonly string[] {
    return this.theory.options;
  }

  /** Only within `examine`, while the theory is being searched. */
  addLiteral(): Literal {
    const literal = ++this.greatestLiteral;
    if (this.reply[0]++ === 0) this.reply[1] = literal;
    this.assignment.register(literal);
    this.counters.addedLiterals++;
    return literal;
  }

  /** Only within `examine`. Where a clause makes clingo jump back, it drops those that were added after it. */
  addClause(literals: readonly Literal[]): void {
    this.reply.push(1, literals.length, ...literals);
  }

  init(ground: GroundProgram): readonly Literal[] {
    const wanted = this.theory.init(ground);
    const watched = new Set<Literal>();
    for (const literals of [wanted, this.graph.arcs.literal, this.cost.chargedLiterals]) {
      for (const literal of literals) if (Math.abs(literal) !== TRUE) watched.add(Math.abs(literal));
    }
    for (const literal of watched) this.assignment.register(literal);
    this.consistent = this.graph.start(this.nogood);
    this.graph.lower.forgetRises();
    this.graph.upper.forgetRises();
    this.cost.start();
    return [...watched];
  }

  propagate(level: number, size: number, words: Int32Array, count: number): Reply {
    return this.settle(level, size, words, count, false);
  }

  check(level: number, size: number): Reply {
    return this.settle(level, size, undefined, 0, true);
  }

  decide(level: number, fallback: Literal): Literal {
    this.backtrackTo(level);
    this.counters.decisions++;
    if (this.trial && this.assignment.valueOf(this.trial.literal) === 0) return this.trial.literal;
    return this.theory.decide(fallback);
  }

  private settle(
    level: number,
    size: number,
    words: Int32Array | undefined,
    count: number,
    total: boolean,
  ): Reply {
    const { graph, cost, nogood, assignment } = this;
    if (++this.calls % CALLS_BETWEEN_POLLS === 0 && this.theory.shouldStop()) this.stopped = true;
    if (this.stopped || !this.consistent) return EMPTY_CLAUSE;
    this.greatestLiteral = Math.max(this.greatestLiteral, size);
    this.backtrackTo(level);
    const mark = graph.mark();
    if (level > this.level) {
      this.levels.push({ level, graph: mark, literals: assignment.trail.length, cost: cost.total });
    }
    this.reply = [0, 0];

    nogood.clear();
    for (let i = 3; words && i < count; i++) {
      assignment.assign(words[i]);
      cost.assume(words[i]);
      if (!graph.assume(words[i], nogood)) return this.conflict(level);
    }
    cost.addRisesSince(mark.lowerRises);
    const bound = cost.bound();
    if (bound > cost.limit) {
      cost.explain(cost.limit, nogood);
      return this.conflict(level);
    }
    if (this.trial && bound > this.trial.limit && assignment.valueOf(this.trial.literal) > 0) {
      nogood.add(this.trial.literal);
      cost.explain(this.trial.limit, nogood);
      return this.conflict(level);
    }

    if (level === 0) for (const literal of cost.spendAtRoot()) this.reply.push(0, 1, -literal);
    this.ruleOutBlockedArcs(mark, level);
    if (level === 0 && this.reply.length === 2 && !this.renewTrial()) return EMPTY_CLAUSE;
    if (this.reply.length === 2) this.lookAhead(bound);
    if (this.reply.length === 2 && this.theory.examine(total && this.reply[0] === 0))
      return this.takeSolution();
    return this.reply.length > 2 || this.reply[0] > 0 ? this.reply : NOTHING;
  }

  private lookAhead(bound: number): void {
    const { cost, trial } = this;
    const isOnTrial = trial && trial.limit < cost.limit && this.assignment.valueOf(trial.literal) > 0;
    if (this.lookahead.look(bound, isOnTrial ? trial.limit : cost.limit, isOnTrial ? trial.literal : TRUE))
      return;
    this.addNogood();
    this.counters.implications++;
  }

  /** Returns false if the floor has passed the limit. */
  private renewTrial(): boolean {
    const { cost, graph, trial } = this;
    if (trial && this.assignment.valueOf(trial.literal) >= 0) return true;
    this.floor = Math.max(this.floor, cost.bound(), trial ? trial.limit + 1 : 0);
    this.trial = undefined;
    if (this.floor > cost.limit) return false;
    const limit = this.theory.trialLimit?.(this.floor);
    if (limit === undefined || limit >= cost.limit) return true;
    const literal = this.addLiteral();
    this.trial = { literal, limit };
    const forbidden = cost.ruleOut(limit, (variable, greatest) =>
      graph.addArc(variable, ZERO, 0 - greatest, literal),
    );
    for (const charged of forbidden) this.addClause([-literal, -charged]);
    return true;
  }

  private ruleOutBlockedArcs(since: GraphMark, level: number): void {
    const { graph, blocked, nogood, assignment } = this;
    const { literal } = graph.arcs;
    blocked.length = 0;
    graph.findBlocked(since, assignment, blocked);
    if (level === 0) {
      // Arcs that were added in search may have been blocked from the start.
      for (; this.arcsSeen < literal.length; this.arcsSeen++) {
        if (assignment.valueOf(literal[this.arcsSeen]) === 0 && graph.isBlocked(this.arcsSeen))
          blocked.push(this.arcsSeen);
      }
      graph.lower.forgetRises();
      graph.upper.forgetRises();
    }
    if (blocked.length === 0) return;
    const done = new Set<Literal>();
    for (const arc of blocked) {
      if (done.has(literal[arc])) continue;
      done.add(literal[arc]);
      nogood.clear();
      graph.explainBlocked(arc, nogood);
      this.addNogood();
      this.counters.implications++;
    }
  }

  private takeSolution(): Reply {
    this.cost.limit = Math.min(this.cost.limit, this.theory.accept(this.cost.total));
    if (this.cost.limit < this.floor) return EMPTY_CLAUSE;
    // A new fact takes clingo back to the root level, where the new limit tightens every bound.
    this.addClause([this.addLiteral()]);
    return this.reply;
  }

  private conflict(level: number): Reply {
    this.counters.conflicts++;
    if (level === 0) return EMPTY_CLAUSE;
    this.onConflict?.(this.nogood.literals);
    this.addNogood();
    return this.reply;
  }

  private addNogood(): void {
    this.reply.push(0, this.nogood.literals.length);
    for (const literal of this.nogood.literals) this.reply.push(-literal);
  }

  /** clingo calls `decide` before it opens a level, so the level of each call tells all that it has undone. */
  private backtrackTo(level: number): void {
    let target: Level | undefined;
    while (this.level > level) target = this.levels.pop();
    if (!target) return;
    this.counters.backtracks++;
    this.graph.undoTo(target.graph);
    this.assignment.undoTo(target.literals);
    this.cost.total = target.cost;
  }
}
