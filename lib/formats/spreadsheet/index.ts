import { Errors, refuse, type Findings } from '../../model/findings.js';
import { checkCount } from '../../model/invariants/sizes.js';
import { MAX_TRAINS } from '../../model/limits.js';
import type { Service, Station } from '../../model/railway.js';
import type { Timetable } from '../../railway/derive/index.js';
import { findHeader, lacking, readCallRows, TIME_HEADINGS } from './call-rows.js';
import { servicesOf } from './services.js';
import { readSheet, textAt, type Sheet } from './sheet.js';
import { stationsOf, warnOfMisspellings, withOneSpelling } from './stations.js';
import { Times } from './times.js';
import { readTrainColumns } from './train-columns.js';
import type { Trip } from './trip.js';

interface Table {
  readonly services: Service[];
  readonly stations: Station[];
  readonly date?: string;
}

/** The trains of a timetable in CSV, as published services. Throws `InputError`. */
export function readTableServices(text: string, warnings: Findings): Service[] {
  return readTable(text, warnings).services;
}

/** The same trains, with what the table says of their stations. Throws `InputError`. */
export function readTableTimetable(text: string, name: string, warnings: Findings): Timetable {
  return { name, ...readTable(text, warnings) };
}

function readTable(text: string, warnings: Findings): Table {
  const errors = new Errors();
  const trips = withOneSpelling(readTrips(readSheet(text), errors, warnings));
  checkCount('the table', trips.length, 'trains', MAX_TRAINS);
  const times = new Times(
    trips.flatMap(({ entries }) => entries.flatMap((entry) => entry.times)),
    errors,
  );
  const services = servicesOf(trips, times, errors, warnings);
  errors.throwIfAny();
  if (services.length === 0) refuse('', 'the table has no train with times at two stations');
  warnOfMisspellings(trips, warnings);
  return { services, stations: stationsOf(trips), date: times.dates.first };
}

function readTrips(sheet: Sheet, errors: Findings, warnings: Findings): Trip[] {
  const header = findHeader(sheet);
  const [lacked] = header ? lacking(header) : [];
  if (header && !lacked) return readCallRows(sheet, header, errors, warnings);
  // Below a row of trains, `Station, arr, dep` heads a pair of columns for each.
  const isBelowTrains = sheet.slice(0, header?.row).some((row) => row.slice(1).some(({ text }) => text));
  // "A" and "D" may be trains.
  const isCallHeader = TIME_HEADINGS.some(
    (heading) => header && textAt(sheet[header.row], header.columns[heading]).length > 1,
  );
  const mayHaveTrainColumns = !isCallHeader || (lacked === '"Train"' && isBelowTrains);
  const trips = mayHaveTrainColumns ? readTrainColumns(sheet, errors, warnings) : [];
  if (trips.length > 0) return trips;
  if (header) refuse(`row ${header.row + 1}`, `the table needs a column ${lacked}`);
  return refuse(
    '',
    'the table is no timetable: it needs the columns "Train", "Station", "Arrival" and "Departure", ' +
      'or a row of times for each station and a column for each train',
  );
}
