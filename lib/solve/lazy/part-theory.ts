import type { GroundProgram } from '../../asp/clingo.js';
import { readEncoding } from '../../asp/encodings.js';
import { FALSE, type Literal } from '../../asp/literals.js';
import type { Propagator, Theory } from '../../asp/propagator.js';
import { makePath, type Path } from '../timetable/path.js';
import { UNUSED } from '../timetable/timetable.js';
import { Orders } from './orders.js';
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
  readonly signatures = ['use/1'];
  readonly program: string;
  readonly options: readonly string[];
  best?: readonly Path[];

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
    this.program = readEncoding('routing.lp') + workspace.legs.facts.join('\n');
    this.options = (process.env.OPT ?? '--heuristic=Vsids,92 --no-init-moms --restarts=L,100').split(' ');
    propagator.cost.limit = effort.limit;
    propagator.onConflict = (nogood) => {
      for (const literal of nogood) this.involved.add(Math.abs(literal));
    };
  }

  init({ atoms: [uses] }: GroundProgram): readonly Literal[] {
    const { workspace, part, propagator } = this;
    const legLiterals = workspace.legs.firstEdges.map(() => FALSE);
    for (let i = 0; i < uses.length; i += 2) legLiterals[uses[i + 1]] = uses[i];
    this.timing = new PartTiming(workspace, propagator, legLiterals);
    this.timing.state(part);
    this.slots = stateAreas(workspace, part, this.timing);
    this.orders = new Orders(workspace, part, propagator, this.timing, this.slots);
    this.sweep = new Sweep(workspace, part, propagator, this.timing, this.slots, this.orders);
    this.steerTowards((edge) => part.guide.used[edge] === 1);
    return legLiterals;
  }

  examine(total: boolean): boolean {
    this.nextOrder = undefined;
    if ((this.followsClingo && !total) || this.openRouteChoice()) return false;
    const conflict = this.sweep.earliestConflict();
    if (conflict) this.nextOrder = this.orders.raise(conflict.one, conflict.other);
    return !conflict;
  }

  decide(fallback: Literal): Literal {
    const sign = this.guideSigns.get(Math.abs(fallback)) ?? this.orders.preferredSign(fallback);
    this.followsClingo = this.involved.has(Math.abs(fallback)) && !process.env.CHRONO;
    if (this.followsClingo) return sign || fallback;
    const order =
      this.nextOrder && this.propagator.assignment.valueOf(this.nextOrder) === 0 ? this.nextOrder : 0;
    return this.openRouteChoice() || order || sign || fallback;
  }

  accept(cost: number): number {
    const { problem, variableOf } = this.workspace;
    const { graph } = problem;
    const least = this.propagator.graph.lower.value;
    const ranks = problem.instantSwaps ? undefined : this.propagator.graph.rankInstants();
    this.best = this.part.trains.map((train) => {
      const edges: number[] = [];
      for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++) {
        if (this.timing.isUsed(edge)) edges.push(edge);
      }
      const variables = [graph.from[edges[0]], ...edges.map((edge) => graph.to[edge])].map(
        (node) => variableOf[node],
      );
      const times = variables.map((variable) => least[variable]);
      return makePath(
        problem,
        edges,
        times,
        variables.map((variable) => this.part.fixed.nextRank + (ranks?.[variable] ?? 0)),
      );
    });
    for (const slot of this.slots) slot.guideStart = slot.start === Infinity ? UNUSED : slot.start;
    this.steerTowards((edge) => this.timing.isUsed(edge));
    this.effort.onPaths?.(this.best);
    return cost <= this.effort.enough ? -1 : cost - 1;
  }

  shouldStop(): boolean {
    return this.propagator.counters.conflicts > this.effort.maxConflicts || this.effort.shouldStop();
  }

  private steerTowards(isUsed: (edge: number) => boolean): void {
    const { legLiterals } = this.timing;
    const wanted = legLiterals.filter((_, leg) => isUsed(this.workspace.legs.firstEdges[leg]));
    this.routeChoices = [...wanted, ...legLiterals];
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
