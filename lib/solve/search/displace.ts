import type { Path } from '../timetable/path.js';
import type { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';

const MAX_DEPTH = +(process.env.DEPTH ?? 2);

/**
 * Fits in trains by moving others to different slots, each within its limit of cost. This is far cheaper than
 * a call of clingo, and often enough. Returns the trains that are still left out.
 */
export function displace(
  context: SearchContext,
  timetable: Timetable,
  trains: readonly number[],
  limits: readonly number[],
): number[] {
  /** What each train that has been touched had before. */
  const before = new Map<number, Path | undefined>();
  const fit = (train: number, depth: number): boolean => {
    if (context.insert(timetable, train, limits[train])) return true;
    if (depth === MAX_DEPTH) return false;
    const others = [...context.clashingTrains(timetable, [context.alone[train]])].filter(
      (other) => !before.has(other),
    );
    for (const other of others) before.set(other, timetable.remove(other));
    return (
      others.length > 0 &&
      context.insert(timetable, train, limits[train]) &&
      others.every((other) => fit(other, depth + 1))
    );
  };
  return trains.filter((train) => {
    before.clear();
    before.set(train, undefined);
    if (fit(train, 0)) return false;
    for (const touched of before.keys()) timetable.remove(touched);
    for (const path of before.values()) if (path) timetable.place(path);
    return true;
  });
}
