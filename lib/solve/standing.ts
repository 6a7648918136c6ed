import { checkSchedule } from '../check/index.js';
import type { Objective, Scenario } from '../model/scenario.js';
import type { Schedule, Score } from '../model/schedule.js';
import { exact } from '../preprocess/costs.js';
import type { Problem } from '../preprocess/problem.js';
import type { News } from './messages.js';
import { toPath, toSchedule } from './schedules.js';
import { packPaths, totalCost, unpackPaths, type PackedPaths } from './timetable/path.js';
import type { Bound, SolveProgress, SolveStatus } from './types.js';

/** The best schedule and the bound of a solve. A schedule is checked before it is handed out. */
export class Standing {
  cost = Infinity;
  bound = 0;
  private unchecked?: PackedPaths;
  private checked?: { readonly schedule: Schedule; readonly score: Score };

  constructor(
    private readonly scenario: Scenario,
    private readonly problem: Problem,
    private readonly objective: Objective,
  ) {}

  get isProven(): boolean {
    return this.bound >= this.cost;
  }

  get status(): SolveStatus {
    if (this.cost === Infinity) return this.isProven ? 'INFEASIBLE' : 'UNKNOWN';
    return this.isProven ? 'OPTIMAL' : 'FEASIBLE';
  }

  /** Returns whether it was an improvement. */
  hear(news: News): boolean {
    if (news.kind === 'bound' ? news.bound <= this.bound : news.cost >= this.cost) return false;
    if (news.kind === 'bound') this.bound = news.bound;
    else [this.cost, this.unchecked] = [news.cost, news.paths];
    return true;
  }

  /** The schedule as news for the workers, if it is valid and they can work with it. */
  newsOf(schedule: Schedule): News[] {
    const { scenario, problem } = this;
    const ranked = schedule.runs.every((run) =>
      run.passages.every((passage) => passage.entryRank !== undefined),
    );
    if (!(scenario.instantSwaps || ranked) || !checkSchedule(scenario, schedule).valid) return [];
    const runs = new Map(schedule.runs.map((run) => [run.train, run]));
    const paths = scenario.trains.flatMap(({ id }, train) => {
      const run = runs.get(id);
      return (run && toPath(scenario, problem, train, run)) ?? [];
    });
    return paths.length === scenario.trains.length
      ? [{ kind: 'schedule', paths: packPaths(paths), cost: totalCost(paths) }]
      : [];
  }

  report(): Omit<SolveProgress, 'seconds'> {
    if (this.unchecked) this.checked = this.check(this.unchecked);
    this.unchecked = undefined;
    if (this.checked && this.bound > this.cost)
      throw new Error('The solver proved a bound above a schedule that it found.');
    return { ...this.checked, bound: this.describeBound(), gap: this.gap() };
  }

  private check(paths: PackedPaths): { schedule: Schedule; score: Score } {
    const schedule = toSchedule(this.scenario, this.problem, unpackPaths(paths));
    const { valid, violations, score } = checkSchedule(this.scenario, schedule);
    if (!valid) throw new Error(`The checker rejected the solver's schedule: ${violations[0].message}`);
    const { delayCost, penaltyCost, secondsPerUnit, penaltyPerUnit } = this.problem.costs.scale;
    const cost =
      ((60 * score.delayMinutes) / secondsPerUnit) * delayCost +
      (score.routePenalty / penaltyPerUnit) * penaltyCost;
    if (Math.abs(cost - exact(this.cost)) > 0.5 + 1e-9 * cost) {
      throw new Error(`The checker gives the schedule a cost of ${cost}, the solver ${this.cost}.`);
    }
    return { schedule, score };
  }

  private describeBound(): Bound {
    const { delayCost, secondsPerUnit, penaltyPerUnit } = this.problem.costs.scale;
    const score = this.checked?.score;
    if (this.bound === Infinity) return {};
    if (this.objective === 'weighted') {
      const objective = ((this.bound / delayCost) * secondsPerUnit) / this.scenario.delayUnit;
      return { objective: score && this.isProven ? score.objective : objective };
    }
    if (!score || !this.isDelayProven())
      return { delayMinutes: (Math.floor(this.bound / delayCost) * secondsPerUnit) / 60 };
    const routePenalty = this.isProven ? score.routePenalty : (this.bound % delayCost) * penaltyPerUnit;
    return { delayMinutes: score.delayMinutes, routePenalty };
  }

  private gap(): number | undefined {
    const { delayCost } = this.problem.costs.scale;
    if (this.cost === Infinity) return undefined;
    if (this.isProven) return 0;
    if (this.objective === 'weighted') return 1 - this.bound / this.cost;
    if (this.isDelayProven()) return 1 - (this.bound % delayCost) / (this.cost % delayCost);
    return 1 - Math.floor(this.bound / delayCost) / Math.floor(this.cost / delayCost);
  }

  private isDelayProven(): boolean {
    const { delayCost } = this.problem.costs.scale;
    return Math.floor(this.bound / delayCost) >= Math.floor(this.cost / delayCost);
  }
}
