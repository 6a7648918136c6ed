import { totalCost, type Path } from '../timetable/path.js';
import type { Board } from './board.js';

/** The board of a search that works by itself. */
export class MemoryBoard implements Board {
  best: readonly Path[] | undefined;
  bestCost = Infinity;
  bound = 0;

  offer(paths: readonly Path[], cost = totalCost(paths)): void {
    if (cost >= this.bestCost) return;
    this.best = [...paths];
    this.bestCost = cost;
  }

  raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }

  refresh(): void {
    // Nobody else posts here.
  }

  isOver(): boolean {
    return this.bound >= this.bestCost;
  }
}
