import { parseDuration } from '../formats/duration.js';
import { parseTime } from '../formats/time.js';
import { refuse } from '../model/findings.js';
import { InputError } from '../model/input-error.js';
import type { Clock } from '../model/scenario.js';

/** Seconds for a value of the scalar `Time`, or with no clock for one of `Duration`. */
export function readSeconds(value: unknown, place: string, clock?: Clock): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') refuse(place, 'must be text or a number');
  try {
    return clock ? parseTime(value, clock) : parseDuration(value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(place, error.message);
  }
}
