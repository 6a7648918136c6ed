import { isDeepStrictEqual } from 'node:util';
import { assess } from '../model/assessment.js';
// What a solve's record says to its caller.
import type { SolveStatus } from '../solve/types.js';
import type { HistoryEntry, SolveRecord } from '../store/stored-types.js';

export type SolveState = 'QUEUED' | 'RUNNING' | 'COMPLETED' | 'CANCELLED' | 'FAILED';

export function stateOf({ end, startedAt }: SolveRecord): SolveState {
  if (!end) return startedAt ? 'RUNNING' : 'QUEUED';
  return end.reason === 'CANCELLED' || end.reason === 'FAILED' ? end.reason : 'COMPLETED';
}

export function statusOf({ end, findings }: SolveRecord): SolveStatus | undefined {
  if (end?.reason === 'PROVEN') return findings.best ? 'OPTIMAL' : 'INFEASIBLE';
  if (findings.best) return 'FEASIBLE';
  return end && 'UNKNOWN';
}

/** The solver's own gap will not do: it knows neither which schedule is saved nor earlier invocations' bounds. */
export function gapOf({ end, findings: { best, bound }, settings }: SolveRecord): number | undefined {
  if (!best) return undefined;
  if (end?.reason === 'PROVEN') return 0;
  const criteria =
    settings.objective === 'weighted'
      ? (['objective', 'changedTrains'] as const)
      : (['delayMinutes', 'changedTrains', 'routePenalty'] as const);
  for (const criterion of criteria) {
    const cost = criterion === 'changedTrains' ? (best.changedTrains ?? 0) : best.score[criterion];
    const open = cost - (bound[criterion] ?? 0);
    // The solver and the checker may round the same fraction differently.
    if (open > cost * 1e-12) return open / cost;
  }
  return 0;
}

export function assessmentOf(solve: SolveRecord): string | undefined {
  const { best, bound, seconds, history } = solve.findings;
  if (!best || statusOf(solve) !== 'FEASIBLE') return undefined;
  const isBest = ({ score, changedTrains }: HistoryEntry): boolean =>
    isDeepStrictEqual([score, changedTrains], [best.score, best.changedTrains]);
  return assess({ ...best, bound, seconds, foundAtSeconds: history.find(isBest)?.seconds ?? seconds });
}
