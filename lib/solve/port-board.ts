import { receiveMessageOnPort } from 'node:worker_threads';
import { scheduleNews, type Job, type News } from './messages.js';
import { MemoryBoard } from './search/memory-board.js';
import { totalCost, unpackPaths, type PackedPaths, type Path } from './timetable/path.js';

/** A worker's board, which the solve keeps in step with the other workers'. */
export class PortBoard extends MemoryBoard {
  constructor(private readonly job: Job) {
    super();
    this.refresh();
  }

  override offer(paths: readonly Path[], cost = totalCost(paths)): void {
    if (cost < this.bestCost) this.job.port.postMessage(scheduleNews(paths, cost));
    super.offer(paths, cost);
  }

  override raiseBound(bound: number): void {
    if (bound > this.bound) this.job.port.postMessage({ kind: 'bound', bound } satisfies News);
    super.raiseBound(bound);
  }

  override refresh(): void {
    let cheapest: PackedPaths | undefined;
    for (let mail = receiveMessageOnPort(this.job.port); mail; mail = receiveMessageOnPort(this.job.port)) {
      const news = mail.message as News;
      if (news.kind === 'bound') this.bound = Math.max(this.bound, news.bound);
      else if (news.cost < this.bestCost) {
        cheapest = news.paths;
        this.bestCost = news.cost;
      }
    }
    if (cheapest) this.best = unpackPaths(cheapest);
  }

  override isOver(): boolean {
    return super.isOver() || Atomics.load(this.job.stop, 0) !== 0;
  }
}
