import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { strToU8, unzipSync, zipSync } from 'fflate';

type Row = Record<string, string>;

/** The columns in which the copies differ. */
const OWN = [
  'stop_id',
  'stop_name',
  'parent_station',
  'route_id',
  'trip_id',
  'service_id',
  'block_id',
  'shape_id',
];
const COPIED = ['stops', 'routes', 'trips', 'stop_times', 'calendar_dates'];
const DEGREES_APART = 6;

/** A feed of copies that lie side by side. Hourly trains run from each one's `east` station to the next one's `west`. */
export function linkedCopies(
  zip: Uint8Array,
  copies: number,
  ends: { west: string; east: string },
): Uint8Array {
  const files = unzipSync(zip);
  const tables = Object.fromEntries(
    COPIED.map((name) => {
      const rows = parse<Row>(files[`${name}.txt`], { columns: true, bom: true });
      return [name, Array.from({ length: copies }, (_, copy) => rows.map((row) => copyOf(row, copy))).flat()];
    }),
  );
  const { stops, routes, trips, stop_times: calls, calendar_dates: dates } = tables;
  for (const date of new Set(dates.map((row) => row.date)))
    dates.push({ service_id: 'daily', date, exception_type: '1' });
  const stopOf = (name: string, copy: number): string =>
    stops.find((stop) => stop.stop_name === `${name} ${copy}`)?.stop_id ?? '';
  for (let copy = 1; copy < copies; copy++) {
    const way = [stopOf(ends.east, copy - 1), stopOf(ends.west, copy)];
    for (let hour = 5; hour < 23; hour++) {
      const id = `link ${copy} at ${hour}`;
      trips.push({ route_id: routes[0].route_id, trip_id: id, service_id: 'daily' });
      (hour % 2 ? way : way.toReversed()).forEach((stop, i) => {
        const time = `${hour}:${10 + 40 * i}:00`;
        calls.push({
          trip_id: id,
          stop_id: stop,
          arrival_time: time,
          departure_time: time,
          stop_sequence: `${i}`,
        });
      });
    }
  }
  for (const name of COPIED) files[`${name}.txt`] = strToU8(stringify(tables[name], { header: true }));
  return zipSync(files, { level: 1 });
}

function copyOf(row: Row, copy: number): Row {
  const own = { ...row };
  for (const column of OWN) if (own[column]) own[column] += ` ${copy}`;
  if (own.stop_lon) own.stop_lon = (Number(own.stop_lon) + DEGREES_APART * copy).toFixed(6);
  return own;
}
