import { checkSchedule } from '../check/index.js';
import type { Objective, Scenario } from '../model/scenario.js';
import { isSameRun, type Schedule } from '../model/schedule.js';
import { exact } from '../preprocess/costs.js';
import type { Problem } from '../preprocess/problem.js';
import { matchRuns } from '../preprocess/runs.js';
import { Criteria, type Rated, type Tally } from './criteria.js';
import { toSchedule } from './schedules.js';
import type { Board } from './search/board.js';
import { NOTHING, type Knowledge } from './search/knowledge.js';
import { makePath, totalCost, type Path } from './timetable/path.js';
import type { SolveOptions, SolveProgress, SolveStatus, StopReason } from './types.js';

/** The best schedule and the bound of a solve. A schedule is checked before it is handed out. */
export class Standing {
  /** By `performance.now()`. */
  firstScheduleAt?: number;
  private checkedPaths?: readonly Path[];
  private checked?: Rated & { readonly schedule: Schedule };
  private readonly approximates: boolean;
  private readonly criteria: Criteria;

  /** The board's costs are as the search counts them. An approximation is never too high, so its bounds hold. */
  constructor(
    readonly board: Board,
    private readonly scenario: Scenario,
    private readonly problem: Problem,
    private readonly options: SolveOptions & { readonly objective: Objective },
  ) {
    this.approximates = options.approximation !== undefined;
    this.criteria = new Criteria(scenario, problem, options.objective, options.baseline);
  }

  /** Present once nothing is left to search for. */
  get ending(): StopReason | undefined {
    if (!this.board.isOver()) return undefined;
    return this.approximates && this.board.best ? 'APPROXIMATED' : 'PROVEN';
  }

  /** A schedule on the way may cost more than can be stated exactly, although the best does not. */
  get canReport(): boolean {
    return !this.board.best || totalCost(this.board.best) <= Number.MAX_SAFE_INTEGER;
  }

  get status(): SolveStatus {
    if (!this.board.best) return this.ending ? 'INFEASIBLE' : 'UNKNOWN';
    return this.ending === 'PROVEN' ? 'OPTIMAL' : 'FEASIBLE';
  }

  /** Returns whether the schedule or the bound has improved. */
  hear(heard: Partial<Knowledge>): boolean {
    const { board } = this;
    const { bound, bestCost } = board;
    board.learn({ ...NOTHING, ...heard });
    if (board.bound < Infinity) exact(board.bound);
    if (board.best) this.firstScheduleAt ??= performance.now();
    return board.bound > bound || board.bestCost < bestCost;
  }

  /** Takes the schedule if it is valid, and the workers can work with it. */
  startFrom(schedule: Schedule): void {
    const { scenario, problem } = this;
    const isRanked = schedule.runs.every((run) =>
      run.passages.every((passage) => passage.entryRank !== undefined),
    );
    if (
      this.approximates ||
      !(scenario.instantSwaps || isRanked) ||
      schedule.runs.length !== scenario.trains.length
    )
      return;
    const paths = matchRuns(scenario, problem.graph, problem.bounds, schedule).flatMap((route) =>
      route ? makePath(problem, route.edges, route.times, route.ranks) : [],
    );
    if (paths.length === scenario.trains.length && checkSchedule(scenario, schedule).valid)
      this.hear({ best: paths, bestCost: totalCost(paths) });
  }

  tally(): Tally {
    const { best, bound } = this.board;
    return this.criteria.tally(bound, best && totalCost(best));
  }

  report(): Omit<SolveProgress, 'seconds'> {
    const { criteria } = this;
    const { best, bestCost, bound } = this.board;
    if (best && best !== this.checkedPaths) this.checked = this.check(best);
    this.checkedPaths = best;
    if (!this.checked) return criteria.describe(bound);
    if (bound > bestCost) throw new Error('The solver proved a bound above a schedule that it found.');
    const { schedule, score, changedTrains } = this.checked;
    return {
      schedule,
      score,
      ...(this.options.baseline && { changedTrains }),
      ...(this.approximates && { approximateDelayMinutes: criteria.delayMinutesOf(bestCost, score) }),
      ...criteria.describe(bound, this.checked),
    };
  }

  private check(paths: readonly Path[]): Rated & { readonly schedule: Schedule } {
    const schedule = toSchedule(this.scenario, this.problem, paths);
    const { valid, violations, score } = checkSchedule(this.scenario, schedule);
    if (!valid) throw new Error(`The checker rejected the solver's schedule: ${violations[0].message}`);
    const before = new Map(this.options.baseline?.runs.map((run) => [run.train, run]));
    const changedTrains = schedule.runs.filter((run) => !isSameRun(run, before.get(run.train) ?? run)).length;
    const cost = exact(totalCost(paths));
    const checkedCost = this.criteria.costOf(score, changedTrains);
    if (Math.abs(checkedCost - cost) > 0.5 + 1e-9 * cost) {
      throw new Error(`The checker gives the schedule a cost of ${checkedCost}, the solver ${cost}.`);
    }
    return { schedule, score, changedTrains, cost };
  }
}
