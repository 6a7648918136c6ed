import type { Id } from '../store/ids.js';
import type { SolveRecord } from '../store/stored-types.js';
import { stateOf, statusOf } from './outcome.js';
import type { Service } from './service.js';

const endMetrics = { CANCELLED: 'SolvesCancelled', FAILED: 'SolvesFailed' } as const;

/** Changes a solve's record. A worker or the gateway may end it, and the one whose write stands reports that. */
export async function updateSolve(
  { store, log, measure }: Service,
  solveId: Id<'solve'>,
  change: (solve: SolveRecord) => SolveRecord,
): Promise<SolveRecord | undefined> {
  let wasOpen = false;
  const solve = await store.solves.update(solveId, (current) => {
    wasOpen = !current.end;
    return change(current);
  });
  if (wasOpen && solve?.end) {
    const { reason, failure } = solve.end;
    const { seconds, best } = solve.findings;
    const outcome = { state: stateOf(solve), status: statusOf(solve), reason, failure };
    log.info('The solve ended', { solveId, ...outcome, seconds, score: best?.score });
    measure?.(reason === 'CANCELLED' || reason === 'FAILED' ? endMetrics[reason] : 'SolvesCompleted', 1);
    measure?.('SolveSeconds', seconds);
  }
  return solve;
}
