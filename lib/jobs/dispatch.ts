import type { Id } from '../store/ids.js';
import type { Helper, Service } from './service.js';

/**
 * An event that cannot be sent is one more lost event. A leader's is sent again when the solve falls overdue,
 * and a helper's work is taken over by the others.
 */
export async function dispatch(
  { invokeSolver, log }: Service,
  solveId: Id<'solve'>,
  helper?: Helper,
): Promise<void> {
  try {
    await invokeSolver(helper ? { solveId, helper } : { solveId });
  } catch (error) {
    log.warn('Could not invoke the solver', { solveId, error });
  }
}
