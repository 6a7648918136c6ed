import { receiveMessageOnPort } from 'node:worker_threads';
import type { Job, News } from './messages.js';
import type { Board } from './search/board.js';
import { packPaths, totalCost, unpackPaths, type PackedPaths, type Path } from './timetable/path.js';

/** A worker's board, which the solve keeps in step with the other workers'. */
export class PortBoard implements Board {
  best: readonly Path[] | undefined;
  bestCost = Infinity;
  bound = 0;

  constructor(private readonly job: Job) {
    this.refresh();
  }

  offer(paths: readonly Path[], cost = totalCost(paths)): void {
    if (cost >= this.bestCost) return;
    this.best = [...paths];
    this.bestCost = cost;
    this.post({ kind: 'schedule', paths: packPaths(paths), cost });
  }

  raiseBound(bound: number): void {
    if (bound <= this.bound) return;
    this.bound = bound;
    this.post({ kind: 'bound', bound });
  }

  refresh(): void {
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

  isOver(): boolean {
    return this.bound >= this.bestCost || Atomics.load(this.job.stop, 0) !== 0;
  }

  private post(news: News): void {
    this.job.port.postMessage(news);
  }
}
