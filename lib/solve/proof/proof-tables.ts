import type { Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { Placer } from '../timetable/placer.js';

/** What a prover works on. It is as large as the whole problem, so the provers of disjoint regions share one. */
export class ProofTables {
  /** The trains that fit at their shares. */
  readonly ideal: Timetable;
  /** The latest path of every train that has been worked on. These may clash. */
  readonly guide: Timetable;
  /** By train: its group, and its share of the group's cost. */
  readonly groupOf: (readonly number[])[];
  readonly share: number[];

  private present: readonly number[] = [];
  private readonly shelf = new Map<readonly number[], Record<'ideal' | 'guide', Path[]>>();

  constructor({ problem, allTrains, alone }: Placer) {
    this.ideal = new Timetable(problem);
    this.guide = new Timetable(problem);
    this.groupOf = allTrains.map((train) => [train]);
    this.share = alone.map((path) => path.cost);
  }

  /** Leaves only these trains in the timetables, as they were when last laid out. */
  layOut(trains: readonly number[]): void {
    if (trains === this.present) return;
    const clear = (timetable: Timetable): Path[] =>
      this.present.flatMap((train) => timetable.remove(train) ?? []);
    this.shelf.set(this.present, { ideal: clear(this.ideal), guide: clear(this.guide) });
    this.present = trains;
    this.ideal.placeAll(this.shelf.get(trains)?.ideal ?? []);
    this.guide.placeAll(this.shelf.get(trains)?.guide ?? []);
  }
}
