import { DAY, type WrittenTime } from './written-time.js';

/** The days that a table's times lie on. */
export interface Dates {
  /** Days after the first, or `NaN` for what is no date. */
  readonly dayOf: (date: readonly number[]) => number;
  /** As `YYYY-MM-DD`, where the table leaves no doubt about it. */
  readonly first?: string;
}

type Order = (date: readonly number[]) => number;

/** Spreadsheets show a time as a date of this year or before when its cell has the wrong format. */
const LAST_EPOCH = ordinal(1904, 12, 31);

/** Whether the day or the month comes first is told by which of the two keeps the dates together. */
export function datesOf(times: readonly WrittenTime[]): Dates {
  const dates = [...new Map(times.flatMap(({ date }) => (date ? [[date.join(), date]] : []))).values()];
  const [best, other] = [dayFirst, monthFirst]
    .map((order) => spanOf(dates, order))
    .sort((one, next) => one.length - next.length);
  if (best.first > LAST_EPOCH) {
    const isSure = dates.length > 0 && (other.length > best.length || other.first === best.first);
    const first = isSure && best.first < Infinity ? new Date(best.first * DAY * 1000) : undefined;
    return { dayOf: (date) => best.order(date) - best.first, first: first?.toISOString().slice(0, 10) };
  }
  // Where only the times from 24:00 on have a date, the first date is already the second day.
  const isSecondDay = times.some(({ date }) => !date) && !dates.some(isDayZero);
  return { dayOf: (date) => best.order(date) - best.first + (isSecondDay ? 1 : 0) };
}

function isDayZero(date: readonly number[]): boolean {
  return date.includes(0) || (date.includes(1899) && date.includes(30));
}

function spanOf(
  dates: readonly (readonly number[])[],
  order: Order,
): Record<'first' | 'length', number> & { order: Order } {
  const days = dates.map(order).filter(Number.isFinite);
  days.sort((one, other) => one - other);
  const length = days.length < dates.length ? Number.MAX_VALUE : (days.at(-1) ?? 0) - (days[0] ?? 0);
  return { order, first: days[0] ?? Infinity, length };
}

function dayFirst([a, b, c]: readonly number[]): number {
  return a > 31 ? ordinal(a, b, c) : ordinal(c, b, a);
}

function monthFirst([a, b, c]: readonly number[]): number {
  return a > 31 ? ordinal(a, b, c) : ordinal(c, a, b);
}

/** Excel's day 0 is the 0th of January 1900, whose year it may shorten to `00`. */
function ordinal(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day > 31) return NaN;
  return Date.UTC(year > 0 && year < 100 ? 2000 + year : year, month - 1, day) / 1000 / DAY;
}
