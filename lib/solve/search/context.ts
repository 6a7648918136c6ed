import type { Problem } from '../../preprocess/problem.js';
import { PartSolver } from '../lazy/part-solver.js';
import { Workspace } from '../lazy/part.js';
import type { Path } from '../timetable/path.js';
import { Placer } from '../timetable/placer.js';
import { TrainBounds } from '../timetable/train-bounds.js';
import type { SharedState } from './shared-state.js';
import type { Thread } from './thread.js';

/** A problem and its shared state, with the means to place trains and to call clingo. */
export class SearchContext extends Placer {
  readonly parts: PartSolver;

  constructor(
    readonly thread: Thread,
    problem: Problem,
    alone: readonly Path[] | undefined,
    readonly state: SharedState,
  ) {
    super(problem, alone);
    this.parts = this.solverFor(problem, this.bounds);
    thread.meters.push(() => this.finder.searches / 10);
  }

  /** A measure of the thread's effort that does not depend on the clock, roughly in milliseconds. */
  get work(): number {
    return this.thread.meters.reduce((sum, meter) => sum + meter(), 0);
  }

  solverFor(problem: Problem, bounds = new TrainBounds(problem)): PartSolver {
    const { clingo, counters, meters, overrides } = this.thread;
    const solver = new PartSolver(
      clingo,
      new Workspace(problem, bounds),
      counters,
      () => this.state.isOver(),
      overrides.largestPart,
    );
    meters.push(() => solver.work);
    return solver;
  }

  /** A cost as minutes of weighted delay. */
  inMinutes(cost: number): number {
    const { delayCost, secondsPerUnit } = this.problem.costs.scale;
    return ((cost / delayCost) * secondsPerUnit) / 60;
  }
}
