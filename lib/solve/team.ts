import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { InputError } from '../model/input-error.js';
import type { Ending, Job, News } from './messages.js';
import { releaseWorker, takeWorker } from './worker-pool.js';

/** Grounding cannot be interrupted, so a worker that has not stopped by then is ended. */
const GRACE_MILLISECONDS = 150;

export type Task = Omit<Job, 'thread' | 'stop' | 'port'>;

/** The worker threads of one solve. */
export class Team {
  /** Summed over the workers that stopped by themselves. */
  readonly counters: Record<string, number> = {};
  /** Settles when every worker has stopped, and rejects if one failed. */
  readonly finished: Promise<void>;

  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly ports: MessagePort[] = [];
  private readonly abandon = new Set<() => void>();
  private grace?: NodeJS.Timeout;
  private failure?: Error;

  /**
   * `onNews` returns whether the other workers are to hear it. All workers but the first start after a
   * delay, and each is told what is known by then.
   */
  constructor(
    task: Task,
    delayMilliseconds: number,
    private readonly known: () => readonly News[],
    private readonly onNews: (news: News) => boolean,
  ) {
    const runs = [this.run(task, 0)];
    const join = (): void => {
      for (let thread = 1; thread < task.threads && !this.stopFlag[0]; thread++)
        runs.push(this.run(task, thread));
    };
    const delay = delayMilliseconds > 0 ? setTimeout(join, delayMilliseconds) : void join();
    this.finished = runs[0].then(async () => {
      clearTimeout(delay);
      await Promise.all(runs);
      clearTimeout(this.grace);
      if (this.failure) throw this.failure;
    });
  }

  stop(failure?: Error): void {
    this.failure ??= failure;
    Atomics.store(this.stopFlag, 0, 1);
    if (this.abandon.size === 0) return;
    this.grace ??= setTimeout(() => this.abandon.forEach((end) => end()), GRACE_MILLISECONDS);
  }

  private run(task: Task, thread: number): Promise<void> {
    const worker = takeWorker();
    const { port1: port, port2 } = new MessageChannel();
    this.ports.push(port);
    for (const news of this.known()) port.postMessage(news);
    const job: Job = { ...task, thread, stop: this.stopFlag, port: port2 };
    worker.postMessage(job, [port2]);

    return new Promise((resolve) => {
      const end = (reusable = false, failure?: Error): void => {
        this.abandon.delete(end);
        worker.off('error', crash);
        port.close();
        if (reusable) releaseWorker(worker);
        else void worker.terminate();
        // A worker stops by itself only when there is nothing left to find.
        this.stop(failure);
        resolve();
      };
      const crash = (error: Error): void => end(false, error);
      this.abandon.add(end);
      worker.on('error', crash);
      port.on('message', (message: News | Ending) => {
        if (message.kind === 'failed') {
          end(false, message.findings ? new InputError(message.findings) : new Error(message.message));
        } else if (message.kind === 'done') {
          for (const [name, count] of Object.entries(message.counters))
            this.counters[name] = (this.counters[name] ?? 0) + count;
          end(true);
        } else if (this.onNews(message)) {
          for (const other of this.ports) if (other !== port) other.postMessage(message);
        }
      });
    });
  }
}
