// What subscribers hear of a solve. Fields are only added; any other change raises the version.
import type { SolveStatus } from '../solve/types.js';
import type { SolveEnd, SolveRecord } from '../store/stored-types.js';
import { gapOf, stateOf, statusOf, type SolveState } from './outcome.js';

/** Its fields mean what those of `Solve` mean in the API. */
export interface Notice {
  readonly version: 1;
  readonly event: 'SOLVE_IMPROVED' | 'SOLVE_ENDED';
  readonly solveId: string;
  readonly scenarioId: string;
  readonly state: SolveState;
  readonly status: SolveStatus | null;
  readonly stopReason: SolveEnd['reason'] | null;
  readonly failure: NonNullable<SolveEnd['failure']> | null;
  readonly elapsedSeconds: number;
  readonly gap: number | null;
  readonly schedule: {
    readonly id: string;
    readonly delayMinutes: number;
    readonly routePenalty: number;
  } | null;
}

/** A failure may quote the user's names at any length, and SNS takes 256 KiB. */
const MAX_FAILURE_LENGTH = 2000;

export function noticeOf(solve: SolveRecord): Notice {
  const { best, seconds } = solve.findings;
  const failure = solve.end?.failure;
  return {
    version: 1,
    event: solve.end ? 'SOLVE_ENDED' : 'SOLVE_IMPROVED',
    solveId: solve.id,
    scenarioId: solve.scenarioId,
    state: stateOf(solve),
    status: statusOf(solve) ?? null,
    stopReason: solve.end?.reason ?? null,
    failure: failure ? { code: failure.code, message: failure.message.slice(0, MAX_FAILURE_LENGTH) } : null,
    elapsedSeconds: seconds,
    gap: gapOf(solve) ?? null,
    schedule: best
      ? { id: best.scheduleId, delayMinutes: best.score.delayMinutes, routePenalty: best.score.routePenalty }
      : null,
  };
}
