import { quote } from '../../model/findings.js';
import type { Seconds } from '../../model/scenario.js';
import { DAY } from '../railway/scalars.js';
import type { Places } from './stops.js';
import type { StopTime } from './trips.js';

/** It has both times or neither. A platform that is not known is empty. */
export interface TripCall {
  readonly station: string;
  readonly stop: string;
  readonly arrival?: Seconds;
  readonly departure?: Seconds;
  readonly platform: string;
  readonly boarding: string;
}

export interface TripRun {
  /** With times that never run backwards, a time at both ends, and no station twice in a row. */
  readonly calls: readonly TripCall[];
  /** A phrase for each call whose times cannot be used. */
  readonly doubts: readonly string[];
}

export function runOf(trip: string, all: readonly StopTime[], { stops }: Places): TripRun {
  const rows = all.filter(({ stop }) => stops.has(stop));
  const times = pastMidnight(
    rows.flatMap(({ arrival, departure }) => [arrival ?? departure, departure ?? arrival]),
  );
  const trusted = inOrder(times);
  const [first, last] = [trusted.findIndex(isTime) >> 1, trusted.findLastIndex(isTime) >> 1];
  const calls: TripCall[] = [];
  const doubts: string[] = [];
  rows.forEach(({ stop, line, track, boarding }, at) => {
    const { station = '', platform = '' } = stops.get(stop) ?? {};
    const [arrival, departure] = [
      trusted[2 * at] ?? trusted[2 * at + 1],
      trusted[2 * at + 1] ?? trusted[2 * at],
    ];
    const isWithin = at >= first && at <= last;
    if (!isWithin || arrival !== times[2 * at] || departure !== times[2 * at + 1])
      doubts.push(`${quote(trip)} at ${quote(station)} (line ${line})`);
    if (!isWithin) return;
    const before = calls.at(-1);
    if (before?.station !== station)
      calls.push({ station, stop, arrival, departure, platform: track || platform, boarding });
    else
      calls[calls.length - 1] = {
        ...before,
        arrival: before.arrival ?? arrival,
        departure: departure ?? before.departure,
        boarding: boarding[0] + before.boarding[1],
      };
  });
  return { calls, doubts };
}

type Times = readonly (Seconds | undefined)[];

function isTime(time: Seconds | undefined): time is Seconds {
  return time !== undefined;
}

/** Some feeds write 0:05 after 23:55, where the standard asks for 24:05. */
function pastMidnight(times: Times): Times {
  if (times.some((time = 0) => time >= DAY)) return times;
  let [days, latest] = [0, 0];
  const later = times.map((time) => {
    if (time === undefined) return time;
    if (latest - time > DAY / 2) days++;
    latest = time;
    return time + days * DAY;
  });
  // One mistyped time is no midnight: the times after it would leap a day ahead.
  const known = later.filter(isTime);
  return known.some((time, at) => time - known[at - 1] > DAY / 2) ? times : later;
}

/** Keeps the longest run of times that never falls, by patience sorting. */
function inOrder(times: Times): Times {
  /** By length: the position at which the run of that length ends that ends earliest. */
  const ends: number[] = [];
  const previous = times.map((time, at) => {
    if (time === undefined) return undefined;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((times[ends[middle]] ?? 0) <= time) low = middle + 1;
      else high = middle;
    }
    ends[low] = at;
    return low > 0 ? ends[low - 1] : undefined;
  });
  const kept = times.map((): Seconds | undefined => undefined);
  for (let at = ends.at(-1); at !== undefined; at = previous[at]) kept[at] = times[at];
  return kept;
}

export function callsOnceAt(calls: readonly TripCall[], station: string): boolean {
  const isThere = (call: TripCall): boolean => call.station === station;
  return calls.findIndex(isThere) === calls.findLastIndex(isThere);
}
