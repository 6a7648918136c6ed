import { DisjointSets } from '../../preprocess/disjoint-sets.js';
import type { Placer } from './placer.js';
import { isSamePath, type Path } from './path.js';
import type { Timetable } from './timetable.js';

/**
 * Takes from another valid schedule wherever that is cheaper, so the full timetable ends up no dearer than
 * either. A train can take its other path only together with the trains whose present paths are in its way.
 */
export function combine(placer: Placer, timetable: Timetable, other: readonly Path[]): void {
  const present = timetable.paths as Path[];
  const together = new DisjointSets();
  const reached = new Set(placer.allTrains.filter((train) => other[train].cost < present[train].cost));
  for (const train of reached) {
    for (const next of [...placer.clashingTrains(timetable, [other[train]]), ...placer.matesOf(train)]) {
      if (isSamePath(other[next], present[next])) continue;
      together.join(train, next);
      reached.add(next);
    }
  }
  const gains = new Map<number, number>();
  for (const train of reached) {
    const set = together.find(train);
    gains.set(set, (gains.get(set) ?? 0) + present[train].cost - other[train].cost);
  }
  const taken = [...reached].filter((train) => (gains.get(together.find(train)) ?? 0) > 0);
  timetable.placeAll(taken.map((train) => other[train]));
}
