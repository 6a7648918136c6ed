import type { Context } from 'aws-lambda';
import { serviceFromEnvironment } from '../lib/jobs/environment.js';
import { runSolve } from '../lib/jobs/run-solve.js';
import { SearchThread } from '../lib/jobs/search-thread.js';
import type { SolveEvent } from '../lib/jobs/service.js';

/** Left at the end of an invocation to stop the search, save, and invoke the next. */
const HAND_OVER_MILLISECONDS = 45_000;

// No cache: the search needs the memory.
const service = serviceFromEnvironment({ cacheBytes: 0 });
const thread = new SearchThread(new URL('./search.mjs', import.meta.url));

export function handler(event: SolveEvent, context: Context): Promise<void> {
  return runSolve(
    service,
    event,
    Date.now() + context.getRemainingTimeInMillis() - HAND_OVER_MILLISECONDS,
    thread.search,
  );
}
