import { refuse } from '../../model/findings.js';
import { dateOf, parseDay, weekdayOf, type Day } from './days.js';
import type { Row } from './row.js';
import type { Tables } from './tables.js';

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

/** The days of one `service_id`. */
interface RunningDays {
  weekly?: { readonly first: Day; readonly last: Day; readonly weekdays: readonly boolean[] };
  readonly exceptions: Map<Day, boolean>;
}

export type Calendar = ReadonlyMap<string, RunningDays>;

/** Has only the services that are asked for. */
export function readCalendar(tables: Tables, services: Iterable<string>): Calendar {
  const calendar = new Map([...services].map((id): [string, RunningDays] => [id, { exceptions: new Map() }]));
  const days = new Map<string, Day>();
  const dayIn = (row: Row, name: string, column: number): Day => {
    const text = row.text(column);
    const day = days.get(text) ?? parseDay(text) ?? tables.wrong(row, name, text, 'a date such as 20250131');
    if (day !== undefined) days.set(text, day);
    return day ?? 0;
  };
  tables.read('calendar.txt', ['service_id', 'start_date', 'end_date', ...WEEKDAYS], [], (row, at) => {
    const service = calendar.get(row.text(at.service_id));
    if (!service) return false;
    const weekdays = WEEKDAYS.map((name) => {
      const text = row.digits(at[name]);
      if (!/^[01]?$/.test(text)) tables.wrong(row, name, text, '0 or 1');
      return text === '1';
    });
    const [first, last] = [dayIn(row, 'start_date', at.start_date), dayIn(row, 'end_date', at.end_date)];
    service.weekly = { first, last, weekdays };
    return true;
  });
  tables.read('calendar_dates.txt', ['service_id', 'date', 'exception_type'], [], (row, at) => {
    const service = calendar.get(row.text(at.service_id));
    if (!service) return false;
    const type = row.digits(at.exception_type);
    if (type !== '1' && type !== '2') tables.wrong(row, 'exception_type', type, '1 or 2');
    service.exceptions.set(dayIn(row, 'date', at.date), type === '1');
    return true;
  });
  return calendar;
}

export function runsOn(service: RunningDays | undefined, day: Day): boolean {
  return service !== undefined && (service.exceptions.get(day) ?? runsWeekly(service, day));
}

function runsWeekly({ weekly }: RunningDays, day: Day): boolean {
  return weekly !== undefined && day >= weekly.first && day <= weekly.last && weekly.weekdays[weekdayOf(day)];
}

/** The day that is wanted, or else the first with the most trains. `trains` counts them by service. */
export function chooseDay(calendar: Calendar, trains: ReadonlyMap<string, number>, wanted?: Day): Day {
  const { first, counts } = trainsByDay(calendar, trains);
  const busiest = first + counts.reduce((best, count, at) => (count > counts[best] ? at : best), 0);
  if (!(counts[busiest - first] > 0))
    refuse(
      '',
      'no train runs on any day: calendar.txt and calendar_dates.txt give no day to their service_id',
    );
  if (wanted === undefined || counts[wanted - first] > 0) return wanted ?? busiest;

  const dateWith = (at: number): string[] => (at < 0 ? [] : [dateOf(first + at)]);
  const [before, after] = [
    dateWith(counts.findLastIndex((count, at) => count > 0 && first + at < wanted)),
    dateWith(counts.findIndex((count, at) => count > 0 && first + at > wanted)),
  ];
  const span = [counts.findIndex(Boolean), counts.findLastIndex(Boolean)].flatMap(dateWith).join(' to ');
  const nearest = before.length > 0 && after.length > 0 ? `, the nearest on ${before} and ${after}` : '';
  return refuse(
    'date',
    `no train runs on ${dateOf(wanted)}. The feed has trains from ${span}${nearest}, and the most on ${dateOf(busiest)}`,
  );
}

function trainsByDay(
  calendar: Calendar,
  trains: ReadonlyMap<string, number>,
): { first: Day; counts: Float64Array } {
  let [first, last] = [Infinity, -Infinity];
  for (const { weekly, exceptions } of calendar.values()) {
    for (const day of [...exceptions.keys(), ...(weekly ? [weekly.first, weekly.last] : [])])
      [first, last] = [Math.min(first, day), Math.max(last, day)];
  }
  // Only the changes from one week to the next are entered, since a calendar may run to the year 9999.
  const counts = new Float64Array(Math.max(0, last - first + 8));
  for (const [id, { weekly }] of calendar) {
    for (let step = 0; weekly && step < 7 && weekly.first + step <= weekly.last; step++) {
      const day = weekly.first + step;
      const count = weekly.weekdays[weekdayOf(day)] ? (trains.get(id) ?? 0) : 0;
      counts[day - first] += count;
      counts[day - first + 7 * (Math.floor((weekly.last - day) / 7) + 1)] -= count;
    }
  }
  for (let at = 7; at < counts.length; at++) counts[at] += counts[at - 7];
  for (const [id, service] of calendar) {
    for (const [day, runs] of service.exceptions)
      counts[day - first] += (Number(runs) - Number(runsWeekly(service, day))) * (trains.get(id) ?? 0);
  }
  return { first, counts };
}
