import { Board } from '../search/board.js';
import { combine } from '../search/combine.js';
import type { Placer } from '../search/placer.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';

/** The board of several searches. It keeps the gains of each, even from a schedule that is dearer as a whole. */
export class CombiningBoard extends Board {
  private timetable?: Timetable;

  constructor(private readonly placer: Placer) {
    super();
  }

  override offer(paths: readonly Path[], cost = totalCost(paths)): void {
    if (!this.best || cost <= this.bound) return super.offer(paths, cost);
    this.timetable ??= new Timetable(this.placer.problem);
    this.timetable.placeAll(this.best);
    combine(this.placer, this.timetable, paths);
    super.offer(this.timetable.paths as Path[]);
  }
}
