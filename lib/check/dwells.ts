import type { Train } from '../model/scenario.js';
import type { Visit } from './timetable.js';

/** For the visits of one train: how long it must stand there, for its stop and its timings together. */
export function dwellsOf({ sectionTimings }: Train): (visit: Visit) => number {
  const dwells = new Map<number, number>();
  for (const { section, dwell } of sectionTimings) dwells.set(section, (dwells.get(section) ?? 0) + dwell);
  return ({ stop, sectionIndex }) => (stop?.dwell ?? 0) + (dwells.get(sectionIndex) ?? 0);
}
