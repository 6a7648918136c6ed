import type { Id } from '../store/ids.js';
import type { Service } from './service.js';

/** An event that cannot be sent is one more lost event: the solve falls overdue, and it is sent again. */
export async function dispatch({ invokeSolver, log }: Service, solveId: Id<'solve'>): Promise<void> {
  try {
    await invokeSolver({ solveId });
  } catch (error) {
    log.warn('Could not invoke the solver', { solveId, error });
  }
}
