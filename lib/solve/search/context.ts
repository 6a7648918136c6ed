import type { Clingo } from '../../asp/clingo.js';
import type { Problem } from '../../preprocess/problem.js';
import { Workspace, type Part, type PartResult } from '../lazy/part.js';
import { PartSolver } from '../lazy/part-solver.js';
import type { Effort } from '../lazy/part-theory.js';
import type { Path } from '../timetable/path.js';
import type { Board } from './board.js';
import { Placer } from './placer.js';
import { Random } from './random.js';

/** What the searches of one thread share: a placer that can also call clingo. */
export class SearchContext extends Placer {
  readonly parts: PartSolver;
  readonly random: Random;

  constructor(
    problem: Problem,
    alone: readonly Path[],
    private readonly clingo: Clingo,
    readonly board: Board,
    private readonly seed: number,
    private readonly largestPart?: number,
  ) {
    super(problem, alone);
    this.parts = new PartSolver(clingo, new Workspace(problem, this.bounds), largestPart);
    this.random = new Random(seed);
  }

  /** A context of the same thread for a variant of the problem. */
  forProblem(problem: Problem, alone: readonly Path[], board: Board): SearchContext {
    return new SearchContext(problem, alone, this.clingo, board, this.seed, this.largestPart);
  }

  /** A measure of effort that does not depend on the clock, roughly in milliseconds. */
  get work(): number {
    return this.parts.work + this.finder.searches / 10;
  }

  solvePart(part: Part, effort: Effort): PartResult {
    return this.parts.solve(part, {
      ...effort,
      shouldStop: () => this.board.isOver() || !!effort.shouldStop?.(),
    });
  }
}
