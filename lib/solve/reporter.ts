import type { Objective, Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { exact } from '../preprocess/costs.js';
import type { Problem } from '../preprocess/problem.js';
import { Criteria, type Tally } from './criteria.js';
import type { SharedState } from './search/shared-state.js';
import { NOTHING, type Knowledge } from './search/knowledge.js';
import { totalCost, type Path } from './timetable/path.js';
import type { SolveOptions, SolveProgress, SolveStatus, StopReason } from './types.js';
import { Verifier, type Terms, type Verified } from './verify.js';

/** So many of the schedules that nobody asked for are kept, the first among them, in case a later one is faulty. */
const KEPT_UNVERIFIED = 8;

/** The best schedule and the bound of a solve. A schedule is verified before it is handed out. */
export class Reporter {
  /** When the first schedule came, and the best, by `performance.now()`. */
  firstScheduleAt?: number;
  bestScheduleAt = 0;
  readonly verifier: Verifier;
  private verified?: Verified;
  /** The incumbents since then, oldest first. */
  private unverified: (readonly Path[])[] = [];
  private readonly approximates: boolean;
  private readonly criteria: Criteria;

  /** The state's costs are as the search counts them. An approximation is never too high, so its bounds hold. */
  constructor(
    readonly state: SharedState,
    scenario: Scenario,
    problem: Problem,
    private readonly options: SolveOptions & Terms & { readonly objective: Objective },
  ) {
    this.approximates = options.approximation !== undefined;
    this.criteria = new Criteria(scenario, problem, options.objective, options.baseline);
    this.verifier = new Verifier(scenario, problem, this.criteria, options);
  }

  /** Present once nothing is left to search for. */
  get ending(): StopReason | undefined {
    if (!this.state.isOver()) return undefined;
    return this.approximates && this.state.incumbent ? 'APPROXIMATED' : 'PROVEN';
  }

  /** A schedule on the way may cost more than can be stated exactly, although the best does not. */
  get canReport(): boolean {
    return !this.state.incumbent || totalCost(this.state.incumbent) <= Number.MAX_SAFE_INTEGER;
  }

  get status(): SolveStatus {
    if (!this.state.incumbent) return this.ending ? 'INFEASIBLE' : 'UNKNOWN';
    return this.ending === 'PROVEN' ? 'OPTIMAL' : 'FEASIBLE';
  }

  /** Returns whether the schedule or the bound has improved. */
  hear(heard: Partial<Knowledge>): boolean {
    const { state, unverified } = this;
    const { lowerBound, upperBound } = state;
    state.learn({ ...NOTHING, ...heard });
    if (state.incumbent && state.upperBound < upperBound) {
      this.bestScheduleAt = performance.now();
      this.firstScheduleAt ??= this.bestScheduleAt;
      if (unverified.push(state.incumbent) > KEPT_UNVERIFIED) unverified.splice(1, 1);
    }
    if (state.lowerBound < Infinity) exact(state.lowerBound);
    return state.lowerBound > lowerBound || state.upperBound < upperBound;
  }

  /** Takes the schedule if it is valid. */
  startFrom(schedule: Schedule): void {
    const paths = this.approximates ? undefined : this.verifier.pathsOf(schedule);
    if (paths) this.hear({ incumbent: paths, upperBound: totalCost(paths) });
  }

  tally(): Tally {
    const { incumbent, lowerBound } = this.state;
    return this.criteria.tally(lowerBound, incumbent && totalCost(incumbent));
  }

  /** Throws if the best schedule or the bound is faulty. */
  report(): Omit<SolveProgress, 'seconds'> {
    const { upperBound, lowerBound } = this.state;
    if (this.unverified.length > 0) this.verifyLatest();
    if (lowerBound > Math.min(upperBound, this.verified?.cost ?? Infinity))
      throw new Error('The solver proved a bound above a schedule that it found.');
    return this.describe(lowerBound);
  }

  /** After a fault: the last schedule that passes the checker, with no bound, as that cannot be trusted. */
  salvage(): Omit<SolveProgress, 'seconds'> | undefined {
    while (this.unverified.length > 0) {
      try {
        this.verifyLatest();
      } catch {
        // The one before it may be sound.
      }
    }
    return this.verified && this.describe(0);
  }

  private verifyLatest(): void {
    const verified = this.verifier.verify(this.unverified.pop() ?? []);
    this.unverified = [];
    // Settling can make a schedule cheaper than the search took it for.
    if (this.approximates || verified.cost <= (this.verified?.cost ?? Infinity)) this.verified = verified;
  }

  private describe(bound: number): Omit<SolveProgress, 'seconds'> {
    const { criteria, verified } = this;
    if (!verified) return criteria.describe(bound);
    const { schedule, score, changedTrains } = verified;
    return {
      schedule,
      score,
      ...(this.options.baseline && { changedTrains }),
      ...(this.approximates && {
        approximateDelayMinutes: criteria.delayMinutesOf(this.state.upperBound, score),
      }),
      ...criteria.describe(bound, verified),
    };
  }
}
