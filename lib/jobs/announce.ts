import type { SolveRecord } from '../store/stored-types.js';
import { noticeOf } from './notice.js';
import type { Service } from './service.js';

/** Tells subscribers how the solve stands. The record holds the truth, so a lost notice fails nothing. */
export async function announce({ publish, log, measure }: Service, solve: SolveRecord): Promise<void> {
  try {
    await publish?.(noticeOf(solve));
  } catch (error) {
    log.warn('Could not publish a notice', { solveId: solve.id, error });
    measure?.('NoticesLost', 1);
  }
}
