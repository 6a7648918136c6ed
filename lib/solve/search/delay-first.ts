import type { Problem } from '../../preprocess/problem.js';
import { costOfChange, makePath, type Path } from '../timetable/path.js';
import { Board } from './board.js';
import type { SearchContext } from './context.js';
import { Placer } from './placer.js';
import { proverOfAll, type Prover } from './prover.js';

/**
 * In re-planning, a prover that changes trains for free. Proving the fewest changes for one group can take
 * longer than finding the least delay of all, which comes first. Its bounds hold for the real costs too.
 */
export class DelayFirst {
  private readonly board: RecostingBoard;
  private readonly prover: Prover;

  constructor(context: SearchContext) {
    const { problem } = context;
    const free: Problem = {
      ...problem,
      costs: { ...problem.costs, scale: { ...problem.costs.scale, changeCost: 0 } },
    };
    this.board = new RecostingBoard(problem, context.board);
    this.prover = proverOfAll(context.forProblem(free, new Placer(free).alone, this.board));
  }

  advance(work: number): void {
    this.board.refresh();
    this.prover.advance(work);
  }
}

/** Passes schedules between the two costs. */
class RecostingBoard extends Board {
  private seen?: readonly Path[];

  constructor(
    private readonly problem: Problem,
    private readonly real: Board,
  ) {
    super();
  }

  override offer(paths: readonly Path[]): void {
    super.offer(paths);
    this.real.offer(paths.map(({ edges, times, ranks }) => makePath(this.problem, edges, times, ranks)));
  }

  override raiseBound(bound: number): void {
    super.raiseBound(bound);
    this.real.raiseBound(bound);
  }

  override refresh(): void {
    this.real.refresh();
    if (this.real.best === this.seen) return;
    this.seen = this.real.best;
    const paths = this.real.best?.map((path) => ({
      ...path,
      cost: path.cost - costOfChange(this.problem, path.train, path),
    }));
    if (paths) super.offer(paths);
  }

  override isOver(): boolean {
    return super.isOver() || this.real.isOver();
  }
}
