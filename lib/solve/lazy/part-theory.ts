import type { GroundProgram } from '../../asp/clingo.js';
import { readEncoding } from '../../asp/encodings.js';
import { FALSE, type Literal } from '../../asp/literals.js';
import type { Propagator, Theory } from '../../asp/propagator.js';
import { readPath, type Path } from '../timetable/path.js';
import { UNUSED } from '../timetable/timetable.js';
import { Orders } from './orders.js';
import { Outsiders } from './outsiders.js';
import type { Part, Workspace } from './part.js';
import { stateAreas, type Slot } from './part-areas.js';
import { PartTiming } from './part-timing.js';
import { Sweep } from './sweep.js';

export interface Effort {
  /** The greatest cost of the part's trains that is wanted. */
  readonly limit: number;
  /** A cost that cannot be beaten, or need not be. */
  readonly enough: number;
  readonly maxConflicts: number;
  readonly seed: number;
  readonly shouldStop: () => boolean;
  readonly onPaths?: (paths: readonly Path[]) => void;
}

/** The `lazy` method for one part: clingo chooses routes and orders, and conflicts are stated as they occur. */
export class PartTheory implements Theory {
  readonly signatures = ['use/1', 'stays/1'];
  readonly program: string;
  readonly options: readonly string[];
  best?: readonly Path[];

  private readonly outsiders: Outsiders;
  private timing!: PartTiming;
  private slots!: readonly Slot[];
  private orders!: Orders;
  private sweep!: Sweep;
  /** The route literals to try, the guide's first. */
  private routeChoices: Literal[] = [];
  private guideSigns = new Map<Literal, Literal>();
  private nextChoice = 0;
  private backtracksSeen = 0;
  /** Positive literals that have had a part in a conflict, and so are worth clingo's attention. */
  private readonly involved = new Set<Literal>();
  private followsClingo = false;
  private nextOrder?: Literal;

  constructor(
    private readonly workspace: Workspace,
    private readonly part: Part,
    private readonly effort: Effort,
    private readonly propagator: Propagator,
  ) {
    this.outsiders = new Outsiders(workspace, part, propagator.assignment);
    const { facts } = workspace.legs;
    this.program = facts.length > 0 ? readEncoding('routing.lp') + facts.join('\n') : '';
    if (part.others === 'yield') this.program += readEncoding('yielding.lp') + this.outsiders.facts();
    this.options = (process.env.OPT ?? '--heuristic=Vsids,92 --no-init-moms --restarts=L,100').split(' ');
    propagator.cost.limit = effort.limit;
    propagator.onConflict = (nogood) => {
      for (const literal of nogood) this.involved.add(Math.abs(literal));
    };
  }

  init({ atoms: [uses, stays] }: GroundProgram): readonly Literal[] {
    const { workspace, part, propagator, outsiders } = this;
    const legLiterals = workspace.legs.firstEdges.map(() => FALSE);
    for (let i = 0; i < uses.length; i += 2) legLiterals[uses[i + 1]] = uses[i];
    this.timing = new PartTiming(workspace, propagator, legLiterals);
    for (let i = 0; i < stays.length; i += 2) outsiders.literals[stays[i + 1]] = stays[i];
    this.timing.state(part, outsiders);
    this.slots = stateAreas(workspace, part, this.timing);
    this.orders = new Orders(workspace, part, propagator, this.timing, this.slots, outsiders);
    this.sweep = new Sweep(workspace, part, propagator, this.timing, this.slots, this.orders, outsiders);
    this.steerTowards((edge) => part.guide.used[edge] === 1);
    return [...legLiterals, ...outsiders.literals];
  }

  examine(total: boolean): boolean {
    this.nextOrder = undefined;
    if ((this.followsClingo && !total) || this.openRouteChoice()) return false;
    const conflict = this.sweep.earliestConflict();
    if (conflict) this.nextOrder = this.orders.raise(conflict.one, conflict.other);
    return !conflict;
  }

  decide(fallback: Literal): Literal {
    const { assignment } = this.propagator;
    for (const literal of this.outsiders.literals) if (assignment.valueOf(literal) === 0) return literal;
    const sign = this.guideSigns.get(Math.abs(fallback)) ?? this.orders.preferredSign(fallback);
    this.followsClingo = this.involved.has(Math.abs(fallback)) && !process.env.CHRONO;
    if (this.followsClingo) return sign || fallback;
    const order = this.nextOrder && assignment.valueOf(this.nextOrder) === 0 ? this.nextOrder : 0;
    return this.openRouteChoice() || order || sign || fallback;
  }

  accept(cost: number): number {
    const { problem, variableOf } = this.workspace;
    const least = this.propagator.graph.lower.value;
    const ranks = problem.instantSwaps ? undefined : this.propagator.graph.rankInstants();
    const isUsed = (edge: number): boolean => this.timing.isUsed(edge);
    const timeOf = (node: number): number => least[variableOf[node]];
    const rankOf = (node: number): number => this.part.fixed.nextRank + (ranks?.[variableOf[node]] ?? 0);
    this.best = this.part.trains.map((train) => readPath(problem, train, isUsed, timeOf, rankOf));
    for (const slot of this.slots) slot.guideStart = slot.start === Infinity ? UNUSED : slot.start;
    this.steerTowards(isUsed);
    this.effort.onPaths?.(this.best);
    return cost <= this.effort.enough ? -1 : cost - 1;
  }

  shouldStop(): boolean {
    return this.propagator.counters.conflicts > this.effort.maxConflicts || this.effort.shouldStop();
  }

  private steerTowards(isUsed: (edge: number) => boolean): void {
    const { legLiterals } = this.timing;
    const wanted = legLiterals.filter((_, leg) => isUsed(this.workspace.legs.firstEdges[leg]));
    this.routeChoices = [...this.outsiders.literals, ...wanted, ...legLiterals];
    this.guideSigns = new Map(
      [...legLiterals.map((literal) => -literal), ...wanted].map((sign) => [Math.abs(sign), sign]),
    );
    this.nextChoice = 0;
  }

  /** Gives 0 once every route is chosen. */
  private openRouteChoice(): Literal {
    const { assignment, counters } = this.propagator;
    if (this.backtracksSeen !== counters.backtracks) this.nextChoice = 0;
    this.backtracksSeen = counters.backtracks;
    const choices = this.routeChoices;
    while (this.nextChoice < choices.length && assignment.valueOf(choices[this.nextChoice]) !== 0)
      this.nextChoice++;
    return this.nextChoice < choices.length ? choices[this.nextChoice] : 0;
  }
}
