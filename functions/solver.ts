import type { Context } from 'aws-lambda';
import { runSolve } from '../lib/jobs/run-solve.js';
import { serviceFromEnvironment, type SolveEvent } from '../lib/jobs/service.js';

/** Left at the end of an invocation to stop the search, save, and invoke the next. */
const HAND_OVER_MILLISECONDS = 45_000;

// No cache: the search needs the memory.
const service = serviceFromEnvironment({ cacheBytes: 0 });

export function handler(event: SolveEvent, context: Context): Promise<void> {
  return runSolve(service, event, Date.now() + context.getRemainingTimeInMillis() - HAND_OVER_MILLISECONDS);
}
