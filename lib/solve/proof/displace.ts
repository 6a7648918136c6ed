import type { Path } from '../timetable/path.js';
import type { Timetable } from '../timetable/timetable.js';
import type { Placer } from '../timetable/placer.js';

const MAX_DEPTH = 2;

/**
 * Fits in trains by moving others to different slots, each within its limit of cost. This is far cheaper than
 * a call of clingo, and often enough. Returns the trains that are still left out.
 */
export function displace(
  placer: Placer,
  timetable: Timetable,
  trains: readonly number[],
  limits?: readonly number[],
): number[] {
  /** What each train that has been touched had before. */
  const before = new Map<number, Path | undefined>();
  const fit = (train: number, depth: number, matesOnly: boolean): boolean => {
    if (placer.insert(timetable, train, limits?.[train])) return true;
    if (depth === MAX_DEPTH) return false;
    const clashing = placer.clashingTrains(timetable, [placer.alone[train]]);
    const mates = placer.matesOf(train).filter((mate) => timetable.paths[mate]);
    const others = [...new Set(matesOnly ? mates : [...mates, ...clashing])].filter(
      (other) => !before.has(other),
    );
    for (const other of others) before.set(other, timetable.remove(other));
    return (
      others.length > 0 &&
      placer.insert(timetable, train, limits?.[train]) &&
      others.every((other) => fit(other, depth + 1, matesOnly))
    );
  };
  const attempt = (train: number, matesOnly: boolean): boolean => {
    before.clear();
    before.set(train, undefined);
    if (fit(train, 0, matesOnly)) return true;
    for (const touched of before.keys()) timetable.remove(touched);
    for (const path of before.values()) if (path) timetable.place(path);
    return false;
  };
  return trains.filter(
    (train) => !(placer.matesOf(train).length > 0 && attempt(train, true)) && !attempt(train, false),
  );
}
