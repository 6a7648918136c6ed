import type { Fields } from './fields.js';
import { DAY } from './scalars.js';

/** A return that leaves before the outward train is on the next day only if it then follows this soon. */
export const RETURN_WITHIN = 6 * 3600;

/**
 * Moves a time of day that lies before `previous` to a later day, if it then follows within the span. Any other
 * stays, so that 6:03 after 6:05 is reported as the slip that it is.
 */
export function nextDayOf(time: number, previous: number, within: number): number {
  if (time >= previous || time >= DAY) return time;
  const later = time + Math.ceil((previous - time) / DAY) * DAY;
  return later - previous <= within ? later : time;
}

/** As `nextDayOf`, for a time in the file, which may be missing or state its day. */
export function afterMidnight(
  time: number | undefined,
  place: string,
  previous: number | undefined,
  fields: Fields,
  within = DAY / 2,
): number | undefined {
  if (time === undefined || previous === undefined || fields.dated.has(place)) return time;
  return nextDayOf(time, previous, within);
}
