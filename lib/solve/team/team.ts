import { MessageChannel } from 'node:worker_threads';
import { InputError } from '../../model/input-error.js';
import type { Knowledge } from '../search/knowledge.js';
import type { ThreadId } from '../search/thread-id.js';
import { Link } from './link.js';
import type { Ending, Job, News } from './messages.js';
import { releaseWorker, takeWorker } from './worker-pool.js';

/** Grounding cannot be interrupted, so a thread that has not stopped by then is ended. */
const GRACE_MILLISECONDS = 150;
/** A thread that dies is replaced. After so many, the cause is taken to be lasting. */
const MOST_DEATHS = 3;

export interface Task extends Omit<Job, 'threadId' | 'stop' | 'port'> {
  readonly threads: Omit<ThreadId, 'thread'>;
}

/** The worker threads of one solve. */
export class Team {
  /** Summed over the threads that stopped by themselves. */
  readonly counters: Record<string, number> = {};
  /** Settles when every thread has stopped, and rejects if one failed. */
  readonly finished: Promise<void>;

  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly links = new Set<Link>();
  private readonly abandon = new Set<() => void>();
  private grace?: NodeJS.Timeout;
  private failure?: Error;
  private deaths = 0;

  /** All threads but the first start after the delay. `known` is read afresh whenever a thread is told of it. */
  constructor(
    private readonly task: Task,
    delayMilliseconds: number,
    private readonly known: Knowledge,
    private readonly onNews: (heard: Knowledge) => void,
  ) {
    const runs = [this.run(0)];
    const join = (): void => {
      for (let thread = 1; thread < task.threads.threads && !this.stopFlag[0]; thread++)
        runs.push(this.run(thread));
    };
    const delay = delayMilliseconds > 0 ? setTimeout(join, delayMilliseconds) : void join();
    this.finished = runs[0].then(async () => {
      clearTimeout(delay);
      await Promise.all(runs);
      clearTimeout(this.grace);
      if (this.failure) throw this.failure;
    });
  }

  /** Tells each thread what it does not know yet. */
  tell(): void {
    if (!this.stopFlag[0]) for (const link of this.links) link.tell(this.known);
  }

  stop(failure?: Error): void {
    this.failure ??= failure;
    Atomics.store(this.stopFlag, 0, 1);
    if (this.abandon.size === 0) return;
    this.grace ??= setTimeout(() => this.abandon.forEach((end) => end()), GRACE_MILLISECONDS);
  }

  private async run(thread: number): Promise<void> {
    for (let death = await this.runOnce(thread); death; death = await this.runOnce(thread)) {
      if (this.stopFlag[0]) return;
      if (++this.deaths === MOST_DEATHS) return this.stop(death);
    }
    // A thread stops by itself only when there is nothing left to find.
    this.stop();
  }

  /** Resolves to the cause if the thread dies. */
  private runOnce(thread: number): Promise<Error | undefined> {
    const worker = takeWorker();
    const { port1: port, port2 } = new MessageChannel();
    const link = new Link(port);
    this.links.add(link);
    link.tell(this.known);
    const { threads, ...task } = this.task;
    const job: Job = { ...task, threadId: { ...threads, thread }, stop: this.stopFlag, port: port2 };
    worker.postMessage(job, [port2]);

    return new Promise((resolve) => {
      const end = (reusable = false, death?: Error): void => {
        this.abandon.delete(end);
        this.links.delete(link);
        worker.off('error', die).off('exit', die);
        port.close();
        if (reusable) releaseWorker(worker);
        else void worker.terminate();
        resolve(death);
      };
      const die = (cause: unknown): void =>
        end(false, cause instanceof Error ? cause : new Error('A thread of the solver was ended.'));
      this.abandon.add(end);
      worker.on('error', die).on('exit', die);
      port.on('message', (message: News | Ending) => {
        if (message.kind === 'update') return this.onNews(link.hear(message.update));
        if (message.kind === 'failed') {
          this.stop(message.findings ? new InputError(message.findings) : new Error(message.message));
          return end();
        }
        for (const [name, count] of Object.entries(message.counters))
          this.counters[name] = (this.counters[name] ?? 0) + count;
        end(true);
      });
    });
  }
}
