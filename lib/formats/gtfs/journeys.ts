import { checkCount } from '../../model/invariants/sizes.js';
import { MAX_TRAINS, MAX_TRAIN_SECTIONS } from '../../model/limits.js';
import type { Seconds } from '../../model/scenario.js';
import { UniqueIds } from '../../model/unique-ids.js';
import { shortTime } from '../../railway/directions.js';
import type { Hours } from '../read-options.js';
import type { TripCall, TripRun } from './calls.js';
import { dateOf, type Day } from './days.js';
import type { Trip } from './trips.js';

/** A trip on one day, and one departure of it if it has a frequency. Its times are on the chosen day's clock. */
export interface Journey {
  readonly id: string;
  readonly trip: Trip;
  readonly day: Day;
  /** At least two. */
  readonly calls: readonly TripCall[];
}

export interface ServiceDay {
  readonly day: Day;
  /** From the start of the chosen day to its own, so never above 0. */
  readonly offset: Seconds;
  readonly trips: readonly Trip[];
}

/**
 * The journeys that are under way within the hours. The chosen day comes first. No time lies before its midnight, so
 * a journey of an earlier day begins at the first station that it leaves after that.
 */
export function journeysOf(
  days: readonly ServiceDay[],
  runs: ReadonlyMap<Trip, TripRun>,
  hours: Hours = { from: 0, to: Infinity },
): Journey[] {
  const journeys: Journey[] = [];
  const ids = new UniqueIds();
  let size = 0;
  for (const { day, offset, trips } of days) {
    const date = day === days[0].day ? '' : ` ${dateOf(day)}`;
    for (const trip of trips) {
      const published = runs.get(trip)?.calls ?? [];
      if (published.length < 2) continue;
      const [first = 0, last = 0] = [published[0].departure, published[published.length - 1].arrival];
      for (const start of startsOf(trip, first, hours.from - offset - (last - first), hours.to - offset)) {
        const calls = fromMidnight(published, start - first + offset);
        if (calls.length < 2) continue;
        const id = trip.frequencies.length > 0 ? `${trip.id} ${shortTime(start)}` : trip.id;
        journeys.push({ id: ids.take(id + date), trip, day, calls });
        checkCount('the day', journeys.length, 'trains', MAX_TRAINS);
        checkCount('the day', (size += calls.length), 'calls', MAX_TRAIN_SECTIONS);
      }
    }
  }
  return journeys;
}

/** The trip's departures from `earliest` to `latest`. */
function* startsOf(
  { frequencies }: Trip,
  own: Seconds,
  earliest: Seconds,
  latest: Seconds,
): Generator<Seconds> {
  for (const { start, every, count } of frequencies.length > 0
    ? frequencies
    : [{ start: own, every: 1, count: 1 }]) {
    const first = Math.max(0, Math.ceil((earliest - start) / every));
    for (let repeat = first; repeat < count && start + repeat * every <= latest; repeat++)
      yield start + repeat * every;
  }
}

function fromMidnight(calls: readonly TripCall[], shift: Seconds): readonly TripCall[] {
  const first = calls.findIndex(({ departure }) => departure !== undefined && departure + shift >= 0);
  const shifted = (time: Seconds | undefined): Seconds | undefined =>
    time === undefined ? time : Math.max(0, time + shift);
  return calls
    .slice(first)
    .map((call) => ({ ...call, arrival: shifted(call.arrival), departure: shifted(call.departure) }));
}
