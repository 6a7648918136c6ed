import { quote, refuse } from '../model/findings.js';
import type { Clock } from '../model/scenario.js';

const TIME_OF_DAY = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?:\s*([ap])\.?m\.?)?$/i;
const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d?:[\d:.,]+)\s*(?:(Z|[+-]\d\d(?::?\d\d)?)(?:\[[\w/+-]+\])?)?$/i;
/** A leading zero marks a time such as 0805, which must not pass for seconds. */
const SECONDS = /^(0|[1-9]\d*)(\.\d+)?$/;
/** Printed timetables write 8.05 for 8:05. */
const DOTTED = /^[12]?\d\.[0-5]\d$/;

/** Seconds on the clock for `8:05`, `25:10:00`, an ISO timestamp or a number of seconds. */
export function parseTime(text: string, clock: Clock): number {
  const trimmed = text.trim();
  if (DOTTED.test(trimmed))
    refuse(
      '',
      `${quote(text)} could be a time of day or seconds: write ${trimmed.replace('.', ':')} or whole seconds`,
    );
  const plain = SECONDS.test(trimmed) ? Number(trimmed) : parseTimeOfDay(trimmed);
  if (!Number.isNaN(plain)) return plain;

  const stamp = parseTimestamp(trimmed);
  if (!stamp)
    refuse('', `${quote(text)} is not a time: write 8:05, 08:05:30, 2026-03-01T08:05:00+01:00 or seconds`);
  if (clock.date === undefined) refuse('', `${quote(text)} has a date, but the scenario has none`);
  if (stamp.offset !== undefined && clock.offset === undefined) {
    refuse('', `${quote(text)} has a UTC offset, but the scenario has none`);
  }
  const seconds = stamp.midnight - midnightOf(clock.date) + shift(stamp, clock.offset) + stamp.seconds;
  if (seconds < 0) refuse('', `${quote(text)} lies before the scenario's date, ${clock.date}`);
  return seconds;
}

/** NaN for any other text. */
export function parseTimeOfDay(text: string): number {
  const match = TIME_OF_DAY.exec(text);
  if (!match) return NaN;
  let hours = Number(match[1]);
  if (match[4]) {
    if (hours < 1 || hours > 12) return NaN;
    hours = (hours % 12) + (match[4].toLowerCase() === 'p' ? 12 : 0);
  }
  return hours * 3600 + Number(match[2]) * 60 + (match[3] ? Number(match[3].replace(',', '.')) : 0);
}

interface Timestamp {
  readonly midnight: number;
  readonly seconds: number;
  readonly offset?: string;
}

function parseTimestamp(text: string): Timestamp | undefined {
  const match = TIMESTAMP.exec(text);
  const midnight = match ? midnightOf(match[1]) : NaN;
  if (!match || Number.isNaN(midnight)) return undefined;
  const seconds = parseTimeOfDay(match[2]);
  const offset = match[3] ? normalOffset(match[3]) : undefined;
  if (Number.isNaN(seconds) || (match[3] && !offset)) return undefined;
  return { midnight, seconds, offset };
}

/** What to add to a timestamp to have it at another offset. One with no offset is there already. */
function shift(stamp: Timestamp, offset: string | undefined): number {
  return stamp.offset === undefined ? 0 : offsetSeconds(offset ?? 'Z') - offsetSeconds(stamp.offset);
}

/** Fills in what a file leaves unsaid: the offset of its first timestamp, and the date of its earliest. */
export function inferClock(times: readonly unknown[], stated: Clock = {}): Clock {
  const stamps = times.flatMap((time) => (typeof time === 'string' && parseTimestamp(time.trim())) || []);
  if (stamps.length === 0) return stated;
  const offset = stated.offset ?? stamps.find((stamp) => stamp.offset !== undefined)?.offset;
  const earliest = stamps.reduce(
    (least, stamp) => Math.min(least, stamp.midnight + stamp.seconds + shift(stamp, offset)),
    Infinity,
  );
  return { date: stated.date ?? dateAt(earliest), offset };
}

/** A time of day or a timestamp that has no offset, if the other times have more than one. */
export function findTimeAmongOffsets(times: readonly string[]): string | undefined {
  const offsets = times.map((time) => parseTimestamp(time.trim())?.offset);
  const distinct = new Set(offsets.flatMap((offset) => (offset ? offsetSeconds(offset) : [])));
  return distinct.size > 1 ? times.find((time, i) => !offsets[i] && time.includes(':')) : undefined;
}

export function isDate(text: string): boolean {
  return !Number.isNaN(midnightOf(text));
}

/** `Z` or `+02:00` for any ISO spelling of an offset. */
export function normalOffset(text: string): string | undefined {
  if (text.toUpperCase() === 'Z') return 'Z';
  const match = /^([+-](?:[01]\d|2[0-3]))(?::?([0-5]\d))?$/.exec(text);
  return match ? `${match[1]}:${match[2] ?? '00'}` : undefined;
}

function offsetSeconds(offset: string): number {
  return offset === 'Z' ? 0 : (offset.startsWith('-') ? -1 : 1) * parseTimeOfDay(offset.slice(1));
}

/** A large file names the same date over and over. */
let last = { date: '', midnight: NaN };

/** NaN unless it is a date. */
function midnightOf(date: string): number {
  if (date !== last.date) {
    const midnight = Date.parse(`${date}T00:00:00Z`) / 1000;
    last = { date, midnight: !Number.isNaN(midnight) && dateAt(midnight) === date ? midnight : NaN };
  }
  return last.midnight;
}

function dateAt(epochSeconds: number): string {
  return new Date(epochSeconds * 1000).toISOString().slice(0, 10);
}
