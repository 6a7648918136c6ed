import type { Conflict } from '../model/conflict.js';
import type { Scenario } from '../model/scenario.js';
import { publishedSchedule } from '../railway/published/schedule.js';
import { releasesClockFaces, withClockFacesReleased } from '../solve/clock-face/release.js';
import { DEFAULT_TIME_LIMIT_SECONDS } from '../solve/options.js';
import { solve as search, type InnerOptions } from '../solve/solve.js';
import type { SolveOptions, SolveResult as SearchResult } from '../solve/types.js';
import { findConflict } from './conflict/find-conflict.js';

export interface SolveResult extends SearchResult {
  /** Why there is no schedule. Set where the status is `INFEASIBLE`. */
  readonly conflict?: Conflict;
}

/**
 * Finds the best schedule that the time limit allows, or else says why there is none. A published timetable is the
 * baseline, unless another is given.
 */
export function solve(scenario: Scenario, options: SolveOptions = {}): Promise<SolveResult> {
  return solveWith(scenario, options);
}

/**
 * The same, for the command and the service. Of several workers, only the leader explains a conflict.
 * @internal
 */
export async function solveWith(
  scenario: Scenario,
  given: SolveOptions,
  inner: InnerOptions = {},
): Promise<SolveResult> {
  const begun = performance.now();
  // An approximation cannot count changed trains.
  const published = given.baseline || given.approximation ? undefined : publishedSchedule(scenario);
  const spent = (performance.now() - begun) / 1000;
  const options = published ? { ...withLessTime(given, spent), baseline: published } : given;
  const keepsClockFaces = inner.keepsClockFaces ?? published !== undefined;
  const result = await search(scenario, options, { ...inner, keepsClockFaces });
  if (result.status !== 'INFEASIBLE' || inner.fanOut?.worker) return result;
  const started = performance.now();
  const { timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS } = options;
  const { baseline } = options;
  const isReleased = baseline && !keepsClockFaces && releasesClockFaces(scenario, baseline);
  const searched = isReleased ? withClockFacesReleased(scenario, baseline) : scenario;
  const conflict = await findConflict(searched, options, timeLimitSeconds - result.seconds);
  const conflictSeconds = (performance.now() - started) / 1000;
  return {
    ...result,
    conflict,
    seconds: result.seconds + conflictSeconds,
    statistics: { ...result.statistics, conflictSeconds },
  };
}

/** A limit that is not valid stays, for the search to refuse. */
function withLessTime(options: SolveOptions, seconds: number): SolveOptions {
  const { timeLimitSeconds: limit = DEFAULT_TIME_LIMIT_SECONDS } = options;
  return limit > 0 ? { ...options, timeLimitSeconds: Math.max(0, limit - seconds) } : options;
}
