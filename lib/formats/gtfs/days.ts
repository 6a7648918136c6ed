import type { Seconds } from '../../model/scenario.js';
import { DAY } from '../railway/scalars.js';
import { isDate } from '../time.js';

/** Days since 1970-01-01. */
export type Day = number;

export function dayOf(date: string): Day {
  return Date.parse(`${date}T00:00:00Z`) / 1000 / DAY;
}

export function dateOf(day: Day): string {
  return new Date(day * DAY * 1000).toISOString().split('T')[0];
}

/** Of `YYYYMMDD`. */
export function parseDay(text: string): Day | undefined {
  const date = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return isDate(date) ? dayOf(date) : undefined;
}

/** From 0 for Monday. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

export function isTimezone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** The instant from which a service day's times count: twelve hours before its noon, also when the clocks change. */
export function startOfDay(day: Day, timeZone: string | undefined): Seconds {
  if (timeZone === undefined) return day * DAY;
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (instant: Seconds): Seconds => {
    const [, sign, hours = 0, minutes = 0] =
      /GMT([+−-])(\d\d):(\d\d)/.exec(format.format(instant * 1000)) ?? [];
    return (sign === '+' ? 60 : -60) * (Number(hours) * 60 + Number(minutes));
  };
  const noon = (day + 0.5) * DAY;
  return day * DAY - offsetAt(noon - offsetAt(noon));
}
