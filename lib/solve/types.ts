import type { Pins } from '../model/pins.js';
import type { Objective } from '../model/scenario.js';
import type { Schedule, Score } from '../model/schedule.js';

/** `OPTIMAL` and `INFEASIBLE` are proven. `UNKNOWN` means stopped with no schedule. */
export type SolveStatus = 'OPTIMAL' | 'FEASIBLE' | 'INFEASIBLE' | 'UNKNOWN';

/**
 * `APPROXIMATED` means that an approximation of the delay was solved to its end. `FAILED` means a fault in
 * Signalbox, after which the result has the last schedule that passed the checker, and no bound.
 */
export type StopReason = 'PROVEN' | 'APPROXIMATED' | 'TIME_LIMIT' | 'CANCELLED' | 'FAILED';

export type Method = 'lazy' | 'grounded';

/** `binary` counts a late event as one second late, and `linear` adds a threshold every three minutes. */
export type Approximation = 'binary' | 'linear';

/** The paper's optional parts: sequence heuristic, resource overlap I and II, and acyclicity. */
export type Extra = 'hs' | 'ol1' | 'ol2' | 'ac';

export interface SolveOptions {
  /** Wall-clock time for the whole call. 60 by default. */
  readonly timeLimitSeconds?: number;
  /** The scenario's own by default. */
  readonly objective?: Objective;
  /** `lazy` by default. */
  readonly method?: Method;
  /** `grounded` only. The delay is exact by default. With an approximation no result is `OPTIMAL`. */
  readonly approximation?: Approximation;
  /** `grounded` only. `hs`, `ol1` and `ac` by default. */
  readonly extras?: readonly Extra[];
  /** Makes every due time plus this many seconds a hard limit. It only tightens the scenario's limits. */
  readonly maxDelay?: number;
  /** 2 by default, or 1 on a machine with one core. */
  readonly threads?: number;
  readonly seed?: number;
  /**
   * An earlier schedule to stay close to. Delay comes first, then the fewest trains changed, then route penalty.
   * Under the weighted objective, the fewest trains changed come after the whole sum. Runs are matched by train id.
   */
  readonly baseline?: Schedule;
  /** What must stay exactly as in the baseline. */
  readonly pins?: Pins;
  /** A schedule to improve on. It is ignored unless it is valid for the scenario. */
  readonly startFrom?: Schedule;
  /** Aborting ends the solve, which then returns its best schedule. */
  readonly signal?: AbortSignal;
  /** Called when the best schedule or the bound improves. */
  readonly onProgress?: (progress: SolveProgress) => void;
}

/** No schedule is better than this. */
export interface Bound {
  /** Lexicographic objective only. */
  readonly delayMinutes?: number;
  /** With a baseline, once the delay or the weighted objective is proven. */
  readonly changedTrains?: number;
  /** Lexicographic objective only, once all before it is proven. */
  readonly routePenalty?: number;
  /** Weighted objective only. */
  readonly objective?: number;
}

export interface SolveProgress {
  /** Since the call began. */
  readonly seconds: number;
  /** The best schedule so far, which has passed the checker. The same object until a better one is found. */
  readonly schedule?: Schedule;
  /** The checker's figures for that schedule. */
  readonly score?: Score;
  /** That schedule's delay under the approximation, if one was asked for. */
  readonly approximateDelayMinutes?: number;
  /** With a baseline: the trains that have a run in both schedules, but not the same. */
  readonly changedTrains?: number;
  readonly bound: Bound;
  /** (cost - bound) / cost, from 0 to 1, for the first criterion that is not proven. Needs a schedule. */
  readonly gap?: number;
}

export interface SolveResult extends SolveProgress {
  readonly status: SolveStatus;
  readonly stopReason: StopReason;
  /** With `FEASIBLE`, in plain words: how much better a schedule could be, and whether the search was still improving. */
  readonly assessment?: string;
  /** What went wrong, where the stop reason is `FAILED`. */
  readonly fault?: string;
  /** Seconds spent in each stage, each strategy's work and gain, and clingo's counters. The names may change between releases. */
  readonly statistics: Readonly<Record<string, number>>;
}
