import { Worker } from 'node:worker_threads';
import { InputError } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import type { SolveResult } from '../plan/solve.js';
import type { FanOut } from '../solve/team/fan-out.js';
import type { Letter } from '../solve/team/letters.js';
import type { SolveOptions, SolveProgress, StopReason } from '../solve/types.js';
import { OutOfMemoryError } from './memory.js';
import type { SearchOrder, SearchReport } from './search-messages.js';

/** How long a search may take to obey before its thread is ended. The second is well within the hand-over's margin. */
const GRACE_MILLISECONDS = { CANCELLED: 1000, TIME_LIMIT: 15_000 } as const;
const MEMORY_POLL_MILLISECONDS = 50;
/** The default is several times as much, and this thread mostly waits for the solver's own. */
const YOUNG_GENERATION_MB = 24;

export type Search = (
  scenario: Scenario,
  options: SolveOptions & { timeLimitSeconds: number },
  inner?: { readonly fanOut?: FanOut },
) => Promise<SolveResult>;

function isHeapFull(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}

/**
 * Runs `solve` in a thread of its own, one search at a time. It blocks its thread while it preprocesses and checks,
 * which would let the lease run out and a cancel go unheard.
 */
export class SearchThread {
  readonly #script: URL;
  readonly #maxBytes: number;
  /** Kept between invocations, with its compiled code. */
  #idle?: Worker;

  /**
   * `script` calls `serveSearches`. A search is ended once the process takes more than `maxMegabytes`: Lambda would
   * kill the process with no word of why, and the solve would be tried again.
   */
  constructor(script: URL, maxMegabytes = Infinity) {
    this.#maxBytes = maxMegabytes * 2 ** 20;
    this.#script = script;
  }

  readonly search: Search = async (scenario, { signal, onProgress, ...options }, { fanOut } = {}) => {
    const thread = this.#take();
    const order = (message: SearchOrder): void => thread.postMessage(message);
    const timers: NodeJS.Timeout[] = [];
    const done = new AbortController();
    // Letters that come after the end must not reach the thread's next search.
    const deliver = (letters: readonly Letter[]): void =>
      void (done.signal.aborted || order({ kind: 'letters', letters }));
    let latest: SolveProgress = { seconds: 0, bound: {} };
    let reusable = false;
    let hear: (report: SearchReport) => void = () => undefined;
    let fail: (error: unknown) => void = () => undefined;
    const exited = (): void => fail(new Error('The search thread ended with no result.'));

    try {
      return await new Promise<SolveResult>((resolve, reject) => {
        const giveUp = (stopReason: StopReason & keyof typeof GRACE_MILLISECONDS, seconds = 0): void => {
          const settle = (): void =>
            resolve({
              ...latest,
              status: latest.schedule ? 'FEASIBLE' : 'UNKNOWN',
              stopReason,
              statistics: {},
            });
          timers.push(setTimeout(settle, 1000 * seconds + GRACE_MILLISECONDS[stopReason]));
        };
        const cancel = (): void => {
          order({ kind: 'stop' });
          giveUp('CANCELLED');
        };
        const checkMemory = (): void => {
          if (process.memoryUsage.rss() > this.#maxBytes) reject(new OutOfMemoryError());
        };
        timers.push(setInterval(checkMemory, MEMORY_POLL_MILLISECONDS));
        fail = (error) => reject(isHeapFull(error) ? new OutOfMemoryError() : error);
        hear = (report) => {
          if (report.kind === 'exchange') return void fanOut?.exchange(report.letter).then(deliver);
          if (report.kind === 'refused') return reject(new InputError(report.findings));
          if (report.kind === 'failed') return fail(report.error);
          const schedule = report.progress.schedule ?? latest.schedule;
          latest = { ...report.progress, schedule };
          if (report.kind === 'progress') return onProgress?.(latest);
          // What a large search leaves behind would count against the next.
          reusable = process.memoryUsage.rss() < this.#maxBytes / 3;
          resolve({ ...report.progress, schedule });
        };
        thread.on('message', hear).on('error', fail).on('exit', exited);
        order({
          kind: 'solve',
          scenario,
          options,
          fanOut: fanOut && { worker: fanOut.worker, workers: fanOut.workers, leader: fanOut.leader },
        });
        giveUp('TIME_LIMIT', options.timeLimitSeconds);
        if (signal?.aborted) cancel();
        else signal?.addEventListener('abort', cancel, { signal: done.signal });
      });
    } finally {
      done.abort();
      timers.forEach(clearTimeout);
      thread.off('message', hear).off('error', fail).off('exit', exited).unref();
      if (reusable) this.#idle = thread;
      else void thread.terminate();
    }
  };

  #take(): Worker {
    const thread = this.#idle ?? this.#start();
    this.#idle = undefined;
    thread.ref();
    return thread;
  }

  #start(): Worker {
    // The runtime's flags are not meant for this file.
    const thread = new Worker(this.#script, {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    const forget = (): void => {
      if (this.#idle === thread) this.#idle = undefined;
    };
    return thread.on('error', forget).on('exit', forget);
  }
}
