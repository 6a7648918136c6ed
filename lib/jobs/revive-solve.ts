import type { SolveRecord } from '../store/stored-types.js';
import { dispatch } from './dispatch.js';
import type { Service } from './service.js';
import { isOverdue, recover } from './transitions.js';
import { updateSolve } from './update-solve.js';

/** Resumes or ends the solve if it is overdue. Every look passes here, a client's and the watcher's. */
export async function reviveSolve(service: Service, seen: SolveRecord): Promise<SolveRecord> {
  if (service.isReadOnly || !isOverdue(seen)) return seen;

  // Of several callers that look at once, only the one whose write stands sends the event.
  let recovered = false;
  const solve = await updateSolve(service, seen.id, (current) => {
    recovered = isOverdue(current);
    return recover(current);
  });
  if (solve && recovered) {
    service.log.warn('The solve was overdue', { solveId: solve.id, end: solve.end });
    service.measure?.('SolvesOverdue', 1);
    if (!solve.end) await dispatch(service, solve.id);
  }
  return solve ?? seen;
}
