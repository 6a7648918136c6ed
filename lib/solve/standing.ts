import { checkSchedule } from '../check/index.js';
import type { Objective, Scenario } from '../model/scenario.js';
import type { Schedule, Score } from '../model/schedule.js';
import { exact } from '../preprocess/costs.js';
import type { Problem } from '../preprocess/problem.js';
import { scheduleNews, type News } from './messages.js';
import { denseRanks, toPath, toSchedule } from './schedules.js';
import { totalCost, unpackPaths, type PackedPaths } from './timetable/path.js';
import type { Bound, SolveProgress, SolveStatus, StopReason } from './types.js';

interface Checked {
  readonly schedule: Schedule;
  readonly score: Score;
  readonly cost: number;
}

/** The best schedule and the bound of a solve. A schedule is checked before it is handed out. */
export class Standing {
  /** By `performance.now()`. */
  firstScheduleAt?: number;
  /** As the search counts it. An approximation is never above the exact cost, so its bounds are true too. */
  private searchCost = Infinity;
  private bound = 0;
  private best?: PackedPaths;
  private unchecked?: PackedPaths;
  private checked?: Checked;

  constructor(
    private readonly scenario: Scenario,
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly approximates: boolean,
  ) {}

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
    const ranked = schedule.runs.every((run) =>
      run.passages.every((passage) => passage.entryRank !== undefined),
    );
    if (this.approximates || !(scenario.instantSwaps || ranked) || !checkSchedule(scenario, schedule).valid)
      return;
    const runs = new Map(schedule.runs.map((run) => [run.train, run]));
    const rankOf = denseRanks(schedule);
    const paths = scenario.trains.flatMap(({ id }, train) => {
      const run = runs.get(id);
      return (run && toPath(scenario, problem, train, run, rankOf)) ?? [];
    });
    if (paths.length === scenario.trains.length) this.hear(scheduleNews(paths));
  }

  report(): Omit<SolveProgress, 'seconds'> {
    if (this.unchecked) this.checked = this.check(this.unchecked);
    this.unchecked = undefined;
    if (!this.checked) return { bound: this.describeBound() };
    if (this.bound > this.searchCost)
      throw new Error('The solver proved a bound above a schedule that it found.');
    const { schedule, score, cost } = this.checked;
    const report = { schedule, score, bound: this.describeBound(), gap: this.gap(cost) };
    return this.approximates ? { ...report, approximateDelayMinutes: this.approximateDelay(score) } : report;
  }

  private check(packed: PackedPaths): Checked {
    const paths = unpackPaths(packed);
    const schedule = toSchedule(this.scenario, this.problem, paths);
    const { valid, violations, score } = checkSchedule(this.scenario, schedule);
    if (!valid) throw new Error(`The checker rejected the solver's schedule: ${violations[0].message}`);
    const { delayCost, secondsPerUnit } = this.problem.costs.scale;
    const cost = exact(this.approximates ? totalCost(paths) : this.searchCost);
    const checkedCost = ((60 * score.delayMinutes) / secondsPerUnit) * delayCost + this.penaltyCost(score);
    if (Math.abs(checkedCost - cost) > 0.5 + 1e-9 * cost) {
      throw new Error(`The checker gives the schedule a cost of ${checkedCost}, the solver ${cost}.`);
    }
    return { schedule, score, cost };
  }

  private penaltyCost({ routePenalty }: Score): number {
    const { penaltyCost, penaltyPerUnit } = this.problem.costs.scale;
    return Math.round(routePenalty / penaltyPerUnit) * penaltyCost;
  }

  private approximateDelay(score: Score): number {
    return this.minutesOf(this.searchCost - this.penaltyCost(score));
  }

  private delayUnitsOf(cost: number): number {
    return Math.floor(cost / this.problem.costs.scale.delayCost);
  }

  private minutesOf(cost: number): number {
    return (this.delayUnitsOf(cost) * this.problem.costs.scale.secondsPerUnit) / 60;
  }

  /** Where a bound is reached, the checker's own figure is given, so that the two are equal to the last digit. */
  private describeBound(): Bound {
    const { bound, checked } = this;
    const { delayCost, secondsPerUnit, penaltyPerUnit } = this.problem.costs.scale;
    if (bound === Infinity) return {};
    const reached = checked?.cost === bound ? checked.score : undefined;
    if (this.objective === 'weighted') {
      return {
        objective: reached?.objective ?? ((bound / delayCost) * secondsPerUnit) / this.scenario.delayUnit,
      };
    }
    if (!checked || this.delayUnitsOf(bound) < this.delayUnitsOf(checked.cost))
      return { delayMinutes: this.minutesOf(bound) };
    return {
      delayMinutes: checked.score.delayMinutes,
      routePenalty: reached?.routePenalty ?? (bound % delayCost) * penaltyPerUnit,
    };
  }

  private gap(cost: number): number {
    const { bound } = this;
    const { delayCost } = this.problem.costs.scale;
    if (bound === cost) return 0;
    if (this.objective === 'weighted') return 1 - bound / cost;
    const [least, found] = [this.delayUnitsOf(bound), this.delayUnitsOf(cost)];
    return least < found ? 1 - least / found : 1 - (bound % delayCost) / (cost % delayCost);
  }
}
