import { setFlagsFromString } from 'node:v8';
import type { Context } from 'aws-lambda';
import { serviceFromEnvironment } from '../lib/jobs/environment.js';
import { USABLE_SHARE } from '../lib/jobs/memory.js';
import { runSolve } from '../lib/jobs/run-solve.js';
import { SearchThread } from '../lib/jobs/search-thread.js';
import type { SolveEvent } from '../lib/jobs/service.js';

/** Left at the end of an invocation to stop the search, save, and invoke the next. */
const HAND_OVER_MILLISECONDS = 45_000;

// No cache: the search needs the memory.
const service = serviceFromEnvironment({ cacheBytes: 0 });
// Each thread's heap would otherwise grow to as much as four times what it holds before it is collected.
setFlagsFromString('--heap-growing-percent=30');
// Under serverless-offline all the Lambdas share one process, whose memory says nothing of this one's.
const { solverMemory = Infinity } = process.env.IS_OFFLINE ? {} : service;
const thread = new SearchThread(new URL('./search.mjs', import.meta.url), USABLE_SHARE * solverMemory);

export function handler(event: SolveEvent, context: Context): Promise<void> {
  return runSolve(
    service,
    event,
    Date.now() + context.getRemainingTimeInMillis() - HAND_OVER_MILLISECONDS,
    thread.search,
  );
}
