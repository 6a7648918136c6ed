import type { GroundProgram } from '../../asp/clingo.js';
import { readEncoding } from '../../asp/encodings.js';
import { byArgument, type Literal } from '../../asp/literals.js';
import type { Propagator, Theory } from '../../asp/propagator.js';
import { limitBelow } from '../../preprocess/costs.js';
import { offsetOf, repeatsOf } from '../../preprocess/fold.js';
import { readPath, totalCost, type Path } from '../timetable/path.js';
import { UNUSED } from '../timetable/timetable.js';
import { Orders } from './orders.js';
import { Outsiders } from './outsiders.js';
import type { Part, Workspace } from './part.js';
import { AVOIDED, stateAreas, type Slot } from './part-areas.js';
import { stateBaseline } from './part-baseline.js';
import { rankRepeats } from './part-ranks.js';
import { PartTiming } from './part-timing.js';
import { RouteChoices } from './route-choices.js';
import { Sweep } from './sweep.js';

/** An order takes about 1 kB of WebAssembly's 2 GiB, with its clauses. */
const MOST_ORDERS = 1_000_000;

export interface Effort {
  /** The greatest cost of the part's trains that is wanted. */
  readonly limit: number;
  /** A cost that cannot be beaten, or need not be. */
  readonly enough: number;
  readonly maxConflicts: number;
  /** In the measure of `workOf`. */
  readonly maxWork?: () => number;
  readonly shouldStop?: () => boolean;
  readonly trialLimit?: Theory['trialLimit'];
  readonly onPaths?: (paths: readonly Path[]) => void;
}

/** A measure of a call's effort that does not depend on the clock, roughly in milliseconds. */
export function workOf({ counters, graph, lookahead }: Propagator): number {
  const rises = graph.lower.totalRises + graph.upper.totalRises;
  return (
    3 +
    graph.variableCount / 200 +
    counters.decisions / 50 +
    counters.conflicts / 20 +
    counters.implications / 100 +
    lookahead.tries / 2000 +
    rises / 15_000
  );
}

/** The `lazy` method for one part: clingo chooses routes and orders, and conflicts are stated as they occur. */
export class PartTheory implements Theory {
  readonly signatures = ['use/1', 'stays/1', 'keeps/1'];
  readonly program: string;
  readonly options = ['--heuristic=Vsids,92', '--no-init-moms', '--restarts=L,100'];
  best?: readonly Path[];

  private readonly outsiders: Outsiders;
  private timing!: PartTiming;
  private slots!: readonly Slot[];
  private orders!: Orders;
  private sweep!: Sweep;
  private keeps: readonly Literal[] = [];
  private routes!: RouteChoices;
  /** Positive literals that have had a part in a conflict, and so are worth clingo's attention. */
  private readonly involved = new Set<Literal>();
  private followsClingo = false;
  private nextOrder?: Literal;
  /** By node, for the solution of a folded problem. */
  private repeatRanks?: ReadonlyMap<number, number>;

  constructor(
    private readonly workspace: Workspace,
    private readonly part: Part,
    private readonly effort: Effort,
    private readonly propagator: Propagator,
  ) {
    this.outsiders = new Outsiders(workspace, part, propagator.assignment);
    const { facts } = workspace.legs;
    this.program = facts.length > 0 ? readEncoding('routing.lp') + facts.join('\n') : '';
    if (workspace.problem.costs.scale.changeCost > 0) this.program += readEncoding('baseline.lp');
    if (part.others === 'yield') this.program += readEncoding('yielding.lp') + this.outsiders.facts();
    propagator.cost.limit = effort.limit;
    propagator.cost.floors = part.floors ?? [];
    propagator.onConflict = (nogood) => {
      for (const literal of nogood) this.involved.add(Math.abs(literal));
    };
  }

  init({ atoms: [uses, stays, keeps] }: GroundProgram): readonly Literal[] {
    const { workspace, part, propagator, outsiders } = this;
    const legLiterals = byArgument(uses, workspace.legs.firstEdges.length);
    this.timing = new PartTiming(workspace, propagator, legLiterals);
    for (let i = 0; i < stays.length; i += 2) outsiders.literals[stays[i + 1]] = stays[i];
    this.timing.state(part, outsiders);
    this.keeps = stateBaseline(workspace, part, propagator, keeps);
    this.slots = stateAreas(workspace, part, this.timing);
    this.orders = new Orders(workspace, part, propagator, this.timing, this.slots, outsiders);
    this.sweep = new Sweep(workspace, part, propagator, this.timing, this.slots, this.orders, outsiders);
    const { firstEdges } = workspace.legs;
    const trainOfLeg = firstEdges.map((edge) => workspace.problem.graph.trainOf[edge]);
    this.routes = new RouteChoices(propagator, legLiterals, trainOfLeg, (literal) =>
      this.involved.has(Math.abs(literal)),
    );
    this.routes.steerTowards((leg) => part.guide.used[firstEdges[leg]] === 1);
    return [...legLiterals, ...outsiders.literals, ...this.keeps];
  }

  examine(total: boolean): boolean {
    this.nextOrder = undefined;
    if (this.propagator.level === 0) this.routes.addShortcuts();
    if (
      (this.followsClingo && !total) ||
      this.firstOpen(this.outsiders.literals) ||
      this.firstOpen(this.keeps) ||
      this.routes.anyOpen()
    )
      return false;
    const conflict = this.sweep.earliestConflict();
    if (this.part.looksAhead)
      for (const other of this.sweep.conflicts()) if (other !== conflict) this.orders.introduce(other);
    if (conflict?.crowd) this.nextOrder = this.orders.raiseInPool(conflict.crowd);
    else if (conflict) this.nextOrder = this.orders.raise(conflict.one, conflict.other);
    return !conflict && this.canBeRanked();
  }

  private canBeRanked(): boolean {
    const { workspace } = this;
    if (!workspace.problem.folding || workspace.problem.instantSwaps) return true;
    const ranking = rankRepeats(
      workspace,
      this.timing,
      this.orders,
      this.readPaths(() => 0),
    );
    if ('ranks' in ranking) this.repeatRanks = ranking.ranks;
    else this.propagator.addClause([...new Set(ranking.cycle)].map((literal) => -literal));
    return 'ranks' in ranking;
  }

  private readPaths(rankOf: (node: number) => number): Path[] {
    const { problem, variableOf } = this.workspace;
    const { firstNode } = problem.graph;
    const least = this.propagator.graph.lower.value;
    const isUsed = (edge: number): boolean => this.timing.isUsed(edge);
    return this.part.trains.flatMap((leader) =>
      repeatsOf(problem, leader).map((train) => {
        const timeOf = (node: number): number =>
          least[variableOf[node - firstNode[train] + firstNode[leader]]] + offsetOf(problem, train);
        return readPath(problem, train, isUsed, timeOf, rankOf);
      }),
    );
  }

  decide(fallback: Literal): Literal {
    const stay = this.firstOpen(this.outsiders.literals);
    if (stay) return stay;
    const { best } = this.propagator.lookahead;
    this.followsClingo = false;
    if (best && this.propagator.assignment.valueOf(best) === 0) return best;
    const sign =
      this.keeps.find((own) => own === fallback || own === -fallback) ||
      this.routes.signOf(fallback) ||
      this.orders.preferredSign(fallback);
    this.followsClingo = this.involved.has(Math.abs(fallback));
    if (this.followsClingo) return sign || fallback;
    const order =
      this.nextOrder && this.propagator.assignment.valueOf(this.nextOrder) === 0 ? this.nextOrder : 0;
    return (
      this.firstOpen(this.keeps) ||
      this.routes.untouched() ||
      this.routes.anyOpen() ||
      order ||
      sign ||
      fallback
    );
  }

  accept(): number {
    const { problem, variableOf } = this.workspace;
    const ranks = problem.instantSwaps || problem.folding ? undefined : this.propagator.graph.rankInstants();
    this.best = this.readPaths(
      (node) => this.part.fixed.nextRank + (ranks?.[variableOf[node]] ?? this.repeatRanks?.get(node) ?? 0),
    );
    for (const slot of this.slots) slot.guideStart = slot.start === AVOIDED ? UNUSED : slot.start;
    this.routes.steerTowards((leg) => this.timing.isUsed(this.workspace.legs.firstEdges[leg]));
    this.effort.onPaths?.(this.best);
    // A train that was free to change may have found its old run again.
    const cost = totalCost(this.best);
    return cost <= this.effort.enough ? -1 : limitBelow(cost);
  }

  trialLimit(floor: number): number | undefined {
    return this.effort.trialLimit?.(floor);
  }

  shouldStop(): boolean {
    const { maxConflicts, maxWork, shouldStop } = this.effort;
    const { conflicts, addedLiterals } = this.propagator.counters;
    return (
      conflicts > maxConflicts ||
      addedLiterals > MOST_ORDERS ||
      workOf(this.propagator) > (maxWork?.() ?? Infinity) ||
      !!shouldStop?.()
    );
  }

  private firstOpen(literals: readonly Literal[]): Literal {
    const { assignment } = this.propagator;
    for (const literal of literals) if (assignment.valueOf(literal) === 0) return literal;
    return 0;
  }
}
