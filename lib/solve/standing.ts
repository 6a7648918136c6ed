import { checkSchedule } from '../check/index.js';
import type { Objective, Scenario } from '../model/scenario.js';
import { isSameRun, type Schedule } from '../model/schedule.js';
import { exact } from '../preprocess/costs.js';
import type { Problem } from '../preprocess/problem.js';
import { matchRuns } from '../preprocess/runs.js';
import { Criteria, type Rated } from './criteria.js';
import { scheduleNews, type News } from './messages.js';
import { toSchedule } from './schedules.js';
import { makePath, totalCost, unpackPaths, type PackedPaths } from './timetable/path.js';
import type { SolveOptions, SolveProgress, SolveStatus, StopReason } from './types.js';

/** The best schedule and the bound of a solve. A schedule is checked before it is handed out. */
export class Standing {
  /** By `performance.now()`. */
  firstScheduleAt?: number;
  /** As the search counts it. An approximation is never above the exact cost, so its bounds are true too. */
  private searchCost = Infinity;
  private bound = 0;
  private best?: PackedPaths;
  private unchecked?: PackedPaths;
  private checked?: Rated & { readonly schedule: Schedule };
  private readonly approximates: boolean;
  private readonly criteria: Criteria;

  constructor(
    private readonly scenario: Scenario,
    private readonly problem: Problem,
    private readonly options: SolveOptions & { readonly objective: Objective },
  ) {
    this.approximates = options.approximation !== undefined;
    this.criteria = new Criteria(scenario, problem, options.objective, options.baseline);
  }

  /** Present once nothing is left to search for. */
  get ending(): StopReason | undefined {
    if (this.bound < this.searchCost) return undefined;
    return this.approximates && this.searchCost < Infinity ? 'APPROXIMATED' : 'PROVEN';
  }

  get status(): SolveStatus {
    if (this.searchCost === Infinity) return this.ending ? 'INFEASIBLE' : 'UNKNOWN';
    return this.ending === 'PROVEN' ? 'OPTIMAL' : 'FEASIBLE';
  }

  /** All that is known, for a worker that starts. */
  get news(): News[] {
    const bound: News = { kind: 'bound', bound: this.bound };
    return this.best ? [bound, { kind: 'schedule', paths: this.best, cost: this.searchCost }] : [bound];
  }

  /** Returns whether it was an improvement. */
  hear(news: News): boolean {
    if (news.kind === 'bound' ? news.bound <= this.bound : news.cost >= this.searchCost) return false;
    if (news.kind === 'bound') this.bound = news.bound;
    else [this.searchCost, this.best, this.unchecked] = [news.cost, news.paths, news.paths];
    if (this.best) this.firstScheduleAt ??= performance.now();
    return true;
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
      this.hear(scheduleNews(paths));
  }

  report(): Omit<SolveProgress, 'seconds'> {
    const { criteria } = this;
    if (this.unchecked) this.checked = this.check(this.unchecked);
    this.unchecked = undefined;
    if (!this.checked) return criteria.describe(this.bound);
    if (this.bound > this.searchCost)
      throw new Error('The solver proved a bound above a schedule that it found.');
    const { schedule, score, changedTrains } = this.checked;
    return {
      schedule,
      score,
      ...(this.options.baseline && { changedTrains }),
      ...(this.approximates && { approximateDelayMinutes: criteria.delayMinutesOf(this.searchCost, score) }),
      ...criteria.describe(this.bound, this.checked),
    };
  }

  private check(packed: PackedPaths): Rated & { readonly schedule: Schedule } {
    const paths = unpackPaths(packed);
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
