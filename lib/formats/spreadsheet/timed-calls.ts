import { quote, type Findings } from '../../model/findings.js';
import type { ServiceCall } from '../../model/railway.js';
import { placeOf, type Cell } from './sheet.js';
import type { Time, Times } from './times.js';
import type { Entry, Trip } from './trip.js';
import { DOES_NOT_CALL } from './words.js';
import { DAY } from './written-time.js';

interface Reading extends Time {
  readonly cell: Cell;
}

interface Visit {
  readonly entry: Entry;
  readonly readings: readonly Reading[];
}

/** Among them what a failed formula leaves. */
const NO_TRACK = /^([|/?]?|NaN|#[A-Z].*)$/;

/** A trip's calls in the order of travel, on a clock that runs on past midnight. Nothing after an error. */
export function timedCalls(trip: Trip, times: Times, errors: Findings): ServiceCall[] | undefined {
  const before = errors.count;
  const written = trip.entries.map((entry) => ({
    entry,
    readings: entry.times.flatMap((cell) => {
      const time = times.read(cell);
      return time ? { ...time, cell } : [];
    }),
  }));
  if (errors.count > before) return undefined;
  const ordered = inOrderOfTravel(written, trip.order);
  const visits = ordered.slice(ordered.findIndex(isTimed), ordered.findLastIndex(isTimed) + 1);

  const calls: ServiceCall[] = [];
  let last: Reading | undefined;
  let clock = 0;
  for (const { entry, readings } of visits) {
    const seconds: number[] = [];
    for (const reading of readings) {
      const step = last ? stepBetween(last, reading) : reading.seconds;
      const isPastMidnight = last && clock > last.seconds;
      if (last && step >= DAY / 2 && (reading.seconds < last.seconds || isPastMidnight)) {
        errors.add(placeOf(reading.cell), describeStepBack(trip, reading, last));
        return undefined;
      }
      seconds.push((clock += step));
      last = reading;
    }
    const earlier = calls.at(-1)?.at === entry.station ? calls.pop() : undefined;
    const pass = (entry.passes || readings.some(({ passes }) => passes)) && (earlier?.pass ?? !earlier);

    calls.push({
      at: entry.station,
      pass,
      arrive: earlier?.arrive ?? seconds[0],
      depart: seconds.at(-1) ?? earlier?.depart,
      prefer: trackOf(entry) ?? earlier?.prefer,
    });
  }
  return calls.map((call, i) => withoutIdleFields(call, i === 0, i === calls.length - 1));
}

function trackOf({ track = '' }: Entry): string | undefined {
  return NO_TRACK.test(track) || DOES_NOT_CALL.test(track) ? undefined : track.replace(/^(\d+)\.0$/, '$1');
}

function isTimed({ readings }: Visit): boolean {
  return readings.length > 0;
}

/** Forwards, by way of midnight if need be. */
function stepBetween(from: Time, to: Time): number {
  const step = to.seconds - from.seconds;
  return step >= 0 ? step : ((step % DAY) + DAY) % DAY;
}

function goesBack(from: Time, to: Time): boolean {
  return (((to.seconds - from.seconds) % DAY) + DAY) % DAY > DAY / 2;
}

function inOrderOfTravel(visits: readonly Visit[], order: Trip['order']): readonly Visit[] {
  const timed = visits.filter(isTimed);
  const steps = timed.slice(1).map(({ readings }, i) => [timed[i].readings[0], readings[0]] as const);
  const back = steps.filter(([from, to]) => goesBack(from, to)).length;
  if (order === 'travel' || back === 0) return visits;
  if (order === 'none') return byTime(timed);
  // With two times, only their headings tell a slip from a train in the other direction.
  if (timed.length === 2 && timed[0].entry.only === 'departure' && timed[1].entry.only === 'arrival')
    return visits;
  if (steps.some(([from, to]) => goesBack(to, from)) && back * 2 <= steps.length) return visits;
  // In a column that reads upwards, `arr` and `dep` may be meant for the other direction.
  return visits.toReversed().map(({ entry, readings }) => ({
    entry,
    readings: readings.length > 1 && goesBack(readings[0], readings[1]) ? readings.toReversed() : readings,
  }));
}

/** The run begins after the longest pause of the day. */
function byTime(visits: readonly Visit[]): Visit[] {
  const sorted = visits.toSorted((a, b) => a.readings[0].seconds - b.readings[0].seconds);
  const pauses = sorted.map(({ readings }, i) =>
    stepBetween(sorted.at(i - 1)?.readings[0] ?? readings[0], readings[0]),
  );
  const start = pauses.reduce((longest, pause, i) => (pause > pauses[longest] ? i : longest), 0);
  return [...sorted.slice(start), ...sorted.slice(0, start)];
}

function describeStepBack({ name }: Trip, { cell }: Reading, last: Reading): string {
  const train = name ? `train ${quote(name)}` : 'the train';
  return (
    `${train} goes from ${quote(last.cell.text)} (${placeOf(last.cell)}) back to ${quote(cell.text)}: ` +
    'correct one of them, or write the hours up to 24 and beyond'
  );
}

function withoutIdleFields(call: ServiceCall, isFirst: boolean, isLast: boolean): ServiceCall {
  const { at, arrive, depart, prefer } = call;
  // A train that stands in a station has stopped there, whatever for.
  const pass = call.pass && !isFirst && !isLast && arrive === depart;
  return {
    at,
    ...(pass && { pass }),
    ...(arrive !== undefined && !isFirst && !pass && { arrive }),
    ...(depart !== undefined && !isLast && { depart }),
    ...(prefer !== undefined && { prefer }),
  };
}
