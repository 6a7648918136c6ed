import type { Clingo } from '../../asp/clingo.js';
import { Propagator } from '../../asp/propagator.js';
import { repeatsOf } from '../../preprocess/fold.js';
import type { Problem } from '../../preprocess/problem.js';
import type { Part, PartResult, Workspace } from './part.js';
import { prepareRoutes } from './part-routes.js';
import { PartTheory, workOf, type Effort } from './part-theory.js';

/** An edge takes about 170 bytes of WebAssembly's 2 GiB, which leaves most for orders and what is learnt. */
const MOST_EDGES = 1_000_000;

export type ClingoCounters = Record<
  'parts' | 'variables' | 'decisions' | 'conflicts' | 'implications' | 'orderLiterals' | 'clingoSeconds',
  number
>;

/** Solves one part after another, each in a clingo call of its own. */
export class PartSolver {
  work = 0;

  constructor(
    private readonly clingo: Clingo,
    private readonly workspace: Workspace,
    private readonly counters: ClingoCounters,
    private readonly isOver: () => boolean,
    private readonly mostEdges = MOST_EDGES,
  ) {}

  get problem(): Problem {
    return this.workspace.problem;
  }

  /** Whether clingo has room for these trains. A part that is too large is left unsolved. */
  hasRoomFor(trains: Iterable<number>): boolean {
    const { firstEdge } = this.workspace.problem.graph;
    let edges = 0;
    for (const train of trains)
      if ((edges += firstEdge[train + 1] - firstEdge[train]) > this.mostEdges) return false;
    return true;
  }

  /** Repeats have no variables, and so do not show in the propagator's work. */
  private repeatsWork({ trains }: Part): number {
    const { firstArea } = this.problem.areas;
    const areasOf = (train: number): number =>
      (repeatsOf(this.problem, train).length - 1) * (firstArea[train + 1] - firstArea[train]);
    return trains.reduce((sum, train) => sum + areasOf(train), 0) / 600;
  }

  solve(part: Part, effort: Effort): PartResult {
    this.work += part.trains.length / 10;
    if (!this.hasRoomFor(part.trains)) return { proven: false, conflicts: 0 };
    if (!prepareRoutes(this.workspace, part)) return { proven: true, conflicts: 0 };
    const started = performance.now();
    let theory: PartTheory | undefined;
    const shouldStop = (): boolean => this.isOver() || !!effort.shouldStop?.();
    const propagator = new Propagator(
      (own) => (theory = new PartTheory(this.workspace, part, { ...effort, shouldStop }, own)),
    );
    this.clingo.solve(propagator);

    const { decisions, conflicts, implications, addedLiterals } = propagator.counters;
    this.work += workOf(propagator) + this.repeatsWork(part);
    this.counters.parts++;
    this.counters.variables += propagator.graph.variableCount;
    this.counters.decisions += decisions;
    this.counters.conflicts += conflicts;
    this.counters.implications += implications;
    this.counters.orderLiterals += addedLiterals;
    this.counters.clingoSeconds += (performance.now() - started) / 1000;
    return { paths: theory?.best, proven: !propagator.stopped, conflicts };
  }
}
