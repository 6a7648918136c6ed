// The entry point of a solver thread. It loads clingo once, and then runs one job after another.
import { parentPort } from 'node:worker_threads';
import { Clingo } from '../asp/clingo.js';
import { InputError } from '../model/input-error.js';
import type { Ending, Job } from './messages.js';
import { PortBoard } from './port-board.js';
import { SearchContext } from './search/context.js';
import { search } from './search/search.js';

const clingo = await Clingo.load();

function run(job: Job): Ending {
  try {
    const context = new SearchContext(job.problem, clingo, new PortBoard(job), job.seed + 7919 * job.thread);
    search(context, job.thread, job.threads);
    return { kind: 'done', counters: context.parts.counters };
  } catch (error) {
    const message = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return { kind: 'failed', message, findings: error instanceof InputError ? error.findings : undefined };
  }
}

parentPort?.on('message', (job: Job) => job.port.postMessage(run(job)));
