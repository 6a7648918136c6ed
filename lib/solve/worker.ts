// The entry point of a solver thread. It loads clingo once, and then runs one job after another.
import { parentPort } from 'node:worker_threads';
import { Clingo } from '../asp/clingo.js';
import { InputError } from '../model/input-error.js';
import { withClockFacesTied } from '../preprocess/clock-face-ties.js';
import { searchGrounded } from './grounded/grounded-theory.js';
import type { Ending, Job } from './team/messages.js';
import { ThreadState } from './team/thread-state.js';
import { SearchContext } from './search/context.js';
import { Thread } from './search/thread.js';
import { searchClockFaces } from './strategies/clock-faces.js';
import { search } from './strategies/search.js';
import { numberOf } from './search/thread-id.js';
import { unpackPaths } from './timetable/packed-paths.js';

/** Keeps the threads of neighbouring seeds apart. */
const SEED_STRIDE = 7918;

const clingo = await Clingo.load();

function run(job: Job): Ending {
  try {
    const { problem, method, threadId } = job;
    const thread = numberOf(threadId);
    const state = new ThreadState(job);
    const seed = job.seed + SEED_STRIDE * thread;
    if ('grounded' in method) {
      return {
        kind: 'done',
        counters: searchGrounded(clingo, {
          problem: withClockFacesTied(problem),
          settings: method.grounded,
          state,
          thread,
          seed,
        }),
      };
    }
    const { alone, regions, overrides } = method.lazy;
    const context = new SearchContext(
      new Thread(clingo, seed, overrides),
      problem,
      unpackPaths(alone),
      state,
    );
    return {
      kind: 'done',
      counters:
        problem.clockFaces.length > 0
          ? searchClockFaces(context, threadId)
          : search(context, regions, threadId),
    };
  } catch (error) {
    const message = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return { kind: 'failed', message, findings: error instanceof InputError ? error.findings : undefined };
  }
}

parentPort?.on('message', (job: Job) => job.port.postMessage(run(job)));
