import { quote, type Findings } from '../../model/findings.js';
import { counted, grouped } from '../../model/limits.js';
import type { Selection } from '../read-options.js';
import { dateOf } from './days.js';
import type { Journey, ServiceDay } from './journeys.js';
import type { WorkingsMeeting } from './meetings.js';
import type { PlatformUse } from './platforms.js';
import type { Leg } from './portions.js';
import { DAY } from '../railway/scalars.js';
import { listed } from './wording.js';

/** What an import did. */
export interface Import {
  readonly selection: Selection;
  readonly days: readonly ServiceDay[];
  readonly legs: ReadonlyMap<Journey, readonly Leg[]>;
  readonly meetings: readonly WorkingsMeeting[];
  readonly use: PlatformUse;
  /** How many trips are on other routes, and how many transfers the times do not keep. */
  readonly otherTrips: number;
  readonly unkeptTransfers: number;
  /** The ids of the day's trips that have fewer than two calls with times. */
  readonly shortTrips: readonly string[];
  /** The calls whose times could not be used. */
  readonly doubts: readonly string[];
}

const MAX_NAMED_CALLS = 20;

/** A line each for what was taken, merged, left out and assumed. */
export function report(done: Import, warnings: Findings): void {
  const say = (start: string, phrases: readonly (string | false)[]): void => {
    if (phrases.some(Boolean)) warnings.add('', `${start} ${phrases.filter(Boolean).join('; ')}`);
  };
  const { legs, use, otherTrips, unkeptTransfers, shortTrips, doubts } = done;
  const borrowing = [...legs].filter(([journey, own]) =>
    own.some(({ working }) => working.journey !== journey),
  );
  const ids = (whole: boolean): string[] =>
    borrowing.flatMap(([{ id }, own]) => ((own.length === 1) === whole ? quote(id) : []));
  const [twice, portions] = [ids(true), ids(false)];

  say('took', taken(done));
  say('merged', [
    twice.length > 0 &&
      `${counted(twice.length, 'trip')} into a train with the same times all the way (${listed(twice)})`,
    portions.length > 0 &&
      `${counted(portions.length, 'trip')} for a part of the way, as coupled portions (${listed(portions)})`,
  ]);
  say('left out', [
    otherTrips > 0 &&
      `${counted(otherTrips, 'trip')}, of any day, on routes that are not rail or were not chosen`,
    shortTrips.length > 0 &&
      `${counted(shortTrips.length, 'trip')} with fewer than two timed calls (${listed(shortTrips.map(quote))})`,
    unkeptTransfers > 0 &&
      `${counted(unkeptTransfers, 'transfer')} that the published times do not keep at one station`,
    use.displaced.length > 0 &&
      `the platform of ${counted(use.displaced.length, 'call')} at which another train is on it (at ${listed([...new Set(use.displaced.map(({ station }) => quote(station)))])})`,
  ]);
  if (doubts.length > 0)
    warnings.add(
      'stop_times.txt',
      `ignored a time of ${counted(doubts.length, 'call')}, since it runs backwards or is missing at an end: ${listed(doubts, MAX_NAMED_CALLS)}`,
    );
}

function taken({ selection: { date, hours }, days, legs, meetings }: Import): (string | false)[] {
  const [{ day }, before] = days;
  const journeys = [...legs.keys()];
  const own = journeys.filter((journey) => journey.day === day);
  const calls = own.reduce((sum, journey) => sum + journey.calls.length, 0);
  const earlier = journeys.length - own.length;
  const kinds = (['connection', 'turnaround'] as const).flatMap((noun) => {
    const { length } = meetings.filter(({ kind }) => kind === `${noun}s`);
    return length > 0 ? counted(length, noun) : [];
  });
  return [
    `${counted(own.length, 'trip')} with ${grouped(calls)} calls on ${dateOf(day)}` +
      (date === undefined ? ", the feed's busiest day" : '') +
      (hours === undefined ? '' : `, under way in the hours ${hours}`),
    earlier > 0 && `${counted(earlier, 'trip')} of earlier days, from their first departure after midnight`,
    kinds.length > 0 && kinds.join(' and '),
    before.offset !== -DAY && 'the clocks change, so times count from twelve hours before noon',
  ];
}
