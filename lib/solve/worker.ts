// The entry point of a solver thread. It loads clingo once, and then runs one job after another.
import { parentPort } from 'node:worker_threads';
import { Clingo } from '../asp/clingo.js';
import { InputError } from '../model/input-error.js';
import { searchGrounded } from './grounded/grounded-theory.js';
import type { Ending, Job } from './team/messages.js';
import { PortBoard } from './team/port-board.js';
import { SearchContext } from './search/context.js';
import { Search } from './search/search.js';
import { numberOf } from './search/seat.js';
import { unpackPaths } from './timetable/packed-paths.js';

/** Keeps the threads of neighbouring seeds apart. */
const SEED_STRIDE = 7918;

const clingo = await Clingo.load();

function run(job: Job): Ending {
  try {
    const { problem, method, seat } = job;
    const thread = numberOf(seat);
    const board = new PortBoard(job);
    const seed = job.seed + SEED_STRIDE * thread;
    if ('grounded' in method) {
      return {
        kind: 'done',
        counters: searchGrounded(clingo, { problem, settings: method.grounded, board, thread, seed }),
      };
    }
    const { alone, regions, largestPart } = method.lazy;
    const context = new SearchContext(problem, unpackPaths(alone), clingo, board, seed, largestPart);
    return { kind: 'done', counters: new Search(context, regions, seat).run() };
  } catch (error) {
    const message = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return { kind: 'failed', message, findings: error instanceof InputError ? error.findings : undefined };
  }
}

parentPort?.on('message', (job: Job) => job.port.postMessage(run(job)));
