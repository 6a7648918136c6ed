import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '../../asp/encodings.js';

/** WebAssembly never gives memory back, so a worker that is not needed again soon is ended. */
const IDLE_MILLISECONDS = 10_000;

/** A part's short-lived arrays should die young, not be copied. */
const YOUNG_GENERATION_MB = 96;

const idle = new Map<Worker, NodeJS.Timeout>();

export function defaultThreads(): number {
  return Math.min(2, availableParallelism());
}

/** Starts a worker ahead of its job, so that it loads clingo in the meantime. */
export function warmUp(): void {
  if (idle.size === 0) releaseWorker(startWorker());
}

export function takeWorker(): Worker {
  const [worker = startWorker()] = idle.keys();
  forget(worker);
  worker.ref();
  return worker;
}

/** An idle worker does not keep the process alive. */
export function releaseWorker(worker: Worker): void {
  const end = (): void => {
    forget(worker);
    void worker.terminate();
  };
  worker.unref();
  idle.set(worker, setTimeout(end, IDLE_MILLISECONDS).unref());
}

function startWorker(): Worker {
  // The caller's flags, such as --input-type or a loader, are not meant for this file.
  const worker = new Worker(join(packageRoot(), 'dist', 'worker.js'), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
  return worker.on('error', () => forget(worker)).on('exit', () => forget(worker));
}

function forget(worker: Worker): void {
  clearTimeout(idle.get(worker));
  idle.delete(worker);
}
