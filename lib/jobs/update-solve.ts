import type { Id } from '../store/ids.js';
import type { SolveRecord } from '../store/stored-types.js';
import { announce } from './announce.js';
import { grantWorkers } from './grant-workers.js';
import { stateOf, statusOf } from './outcome.js';
import type { Service } from './service.js';

const endMetrics = { CANCELLED: 'SolvesCancelled', FAILED: 'SolvesFailed' } as const;

/** Changes a solve's record. A worker or the gateway may end it, and the one whose write stands reports that. */
export async function updateSolve(
  service: Service,
  solveId: Id<'solve'>,
  change: (solve: SolveRecord) => SolveRecord,
): Promise<SolveRecord | undefined> {
  const { store, log, measure } = service;
  let wasOpen = false;
  let triedToEnd = false;
  const solve = await store.solves.update(solveId, (current) => {
    wasOpen = !current.end;
    const next = change(current);
    triedToEnd ||= wasOpen && next.end !== undefined;
    return next;
  });
  if (wasOpen && solve?.end) {
    const { reason, failure } = solve.end;
    const { seconds, best } = solve.findings;
    const outcome = { state: stateOf(solve), status: statusOf(solve), reason, failure };
    log.info('The solve ended', { solveId, ...outcome, seconds, score: best?.score });
    measure?.(reason === 'CANCELLED' || reason === 'FAILED' ? endMetrics[reason] : 'SolvesCompleted', 1);
    measure?.('SolveSeconds', seconds);
  }
  // A write whose answer was lost looks like another's. Two notices are better than none.
  if (triedToEnd && solve?.end) await Promise.all([announce(service, solve), grantWorkers(service)]);
  return solve;
}
