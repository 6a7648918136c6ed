import { quote, refuse, type Findings } from '../model/findings.js';
import { InputError } from '../model/input-error.js';
import type { Seconds } from '../model/scenario.js';
import { DAY, PARSERS } from './railway/scalars.js';
import type { ReadTable } from './railway/tables.js';
import { isDate } from './time.js';

/** Which trains to take from a file that has more. An error about one of these has its name as the place. */
export interface Selection {
  /** The service day of a GTFS feed, as `YYYY-MM-DD`. By default the one with the most trains. Of a Netzgrafik file, it chooses the weekday. */
  readonly date?: string;
  /** Routes of a GTFS feed, each by its id, short name or long name. By default all rail routes. */
  readonly routes?: readonly string[];
  /** An agency of a GTFS feed, by its id or name. */
  readonly agency?: string;
  /** Such as `6:00-22:00`. */
  readonly hours?: string;
}

export interface ReadOptions extends Selection {
  /** Serves where the file has no name. */
  readonly name?: string;
  /** Fetches a timetable table that a railway file names. Without it, such a file is refused. */
  readonly readTable?: ReadTable;
  /** A file of corrections, in YAML or JSON, to a GTFS feed, a Netzgrafik file or a table. */
  readonly corrections?: Uint8Array | string;
}

export interface Hours {
  readonly from: Seconds;
  readonly to: Seconds;
}

/** For each option, the formats to which it applies. */
const APPLIES_TO: Record<keyof Selection, readonly string[]> = {
  date: ['GTFS', 'Netzgrafik'],
  routes: ['GTFS'],
  agency: ['GTFS'],
  hours: ['GTFS', 'Netzgrafik'],
};

export const SELECTION_KEYS = Object.keys(APPLIES_TO) as (keyof Selection)[];

/** Refuses an option that is wrong whatever the file. */
export function checkSelection({ date, routes, agency, hours }: Selection): void {
  if (date !== undefined && !isDate(date)) refuse('date', `${quote(date)} is not a date: write YYYY-MM-DD`);
  if (routes && (!Array.isArray(routes) || routes.length === 0 || routes.includes('')))
    refuse('routes', 'give a list of one or more routes, each by its id or name');
  if (agency === '') refuse('agency', 'give the id or the name of an agency');
  if (hours !== undefined) parseHours(hours);
}

/** An end before the start lies on the next day. */
export function parseHours(text: string): Hours {
  const [from, to, ...rest] = text.split(/[-–]/).map((end) => timeOf(end.trim()));
  if (rest.length > 0 || from === undefined || to === undefined || from === to || to + DAY <= from)
    refuse('hours', `${quote(text)} is not a span of hours: write it as 6:00-22:00`);
  return { from, to: to < from ? to + DAY : to };
}

function timeOf(text: string): Seconds | undefined {
  try {
    return PARSERS.time(/^\d\d?$/.test(text) ? `${text}:00` : text);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function warnOfIdleOptions(selection: Selection, format: string, warnings: Findings): void {
  for (const key of SELECTION_KEYS) {
    if (selection[key] !== undefined && !APPLIES_TO[key].includes(format))
      warnings.add(key, `has no effect, since it applies only to ${APPLIES_TO[key].join(' and ')}`);
  }
}
