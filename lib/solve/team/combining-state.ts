import { SharedState } from '../search/shared-state.js';
import { combine } from '../timetable/combine.js';
import type { Placer } from '../timetable/placer.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';

/** The state of several searches. It keeps the gains of each, even from a schedule that is dearer as a whole. */
export class CombiningState extends SharedState {
  private timetable?: Timetable;

  constructor(private readonly placer: Placer) {
    super();
  }

  override offer(paths: readonly Path[], cost = totalCost(paths)): void {
    if (!this.incumbent || cost <= this.lowerBound) return super.offer(paths, cost);
    this.timetable ??= new Timetable(this.placer.problem);
    this.timetable.placeAll(this.incumbent);
    combine(this.placer, this.timetable, paths);
    super.offer(this.timetable.paths as Path[]);
  }
}
