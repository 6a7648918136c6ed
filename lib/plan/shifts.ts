import { groupBy } from '../model/group-by.js';
import type { Call } from '../model/calls.js';

/** How much later a train runs, as a timetable shows it. */
export interface CallShifts {
  /** Of the departure from its first call. */
  readonly departureShiftSeconds?: number;
  /** Of the arrival at its last call. */
  readonly arrivalShiftSeconds?: number;
  /** The one furthest from 0, over those two and the calls between them that both runs have. */
  readonly greatestCallShiftSeconds?: number;
}

/** There are none unless both runs have calls. */
export function callShifts(was: readonly Call[] = [], is: readonly Call[] = []): CallShifts {
  if (was.length === 0 || is.length === 0) return {};
  const departureShiftSeconds = minus(is[0].departure, was[0].departure);
  const arrivalShiftSeconds = minus(is[is.length - 1].arrival, was[was.length - 1].arrival);
  const unmatched = groupBy(was.slice(1, -1), ({ place }) => place);
  const between = is.slice(1, -1).flatMap(({ place, arrival, departure }) => {
    const old = unmatched.get(place)?.shift();
    return old ? [minus(arrival, old.arrival), minus(departure, old.departure)] : [];
  });
  return {
    departureShiftSeconds,
    arrivalShiftSeconds,
    greatestCallShiftSeconds: furthest([departureShiftSeconds, arrivalShiftSeconds, ...between]),
  };
}

export function furthest(shifts: readonly number[]): number {
  return shifts.reduce((greatest, shift) => (Math.abs(shift) > Math.abs(greatest) ? shift : greatest));
}

/** Without the noise of floating point, so that no change reads as 0. */
export function minus(one = 0, other = 0): number {
  return Number((one - other).toFixed(9)) + 0;
}
