import { unzipSync } from 'fflate';
import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { callsOf } from '../../../lib/check/calls.js';
import { checkSchedule } from '../../../lib/check/index.js';
import { readScenario, type ReadOptions } from '../../../lib/formats/index.js';
import { describeFinding, InputError } from '../../../lib/model/input-error.js';
import type { Scenario } from '../../../lib/model/scenario.js';
import { shortTime } from '../../../lib/railway/directions.js';
import { publishedSchedule } from '../../../lib/railway/published/schedule.js';
import { railwayOf } from '../../../lib/railway/railway-of.js';

export type Files = Record<string, string>;

export const CALENDAR =
  'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n';
/** A to F lie in a row, and Y is on a branch from C. */
export const STOPS = `stop_id,stop_name,stop_lat,stop_lon,parent_station,platform_code
${[...'ABCDEF'].map((id, at) => `${id},${id},50,${8 + at / 10},,`).join('\n')}
Y,Y,50.1,8.2,,
`;

/** A feed for Monday 2027-03-01. A trip is written as `A 6:00, B 6:05-6:06, C`, and may end in `| service,block`. */
export function feed(trips: Record<string, string>, others: Files = {}): Files {
  const rows = Object.entries(trips).map(([id, text]) => [id, ...text.split(' | ')]);
  const stopTimes = rows.flatMap(([id, calls]) =>
    calls.split(', ').map((call, at) => {
      const [stop, arrival = '', departure = arrival] = call.split(/[ -]/);
      return `${id},${stop},${at + 1},${arrival && `${arrival}:00`},${departure && `${departure}:00`}\n`;
    }),
  );
  return {
    'agency.txt':
      'agency_id,agency_name,agency_url,agency_timezone\na,Rail,https://example.org,Europe/Berlin\n',
    'calendar.txt': `${CALENDAR}s,1,1,1,1,1,1,1,20270301,20270301\n`,
    'routes.txt': 'route_id,route_short_name,route_type\nr,S1,2\n',
    'stops.txt': STOPS,
    'trips.txt': `route_id,trip_id,service_id,block_id\n${rows.map(([id, , rest = 's']) => `r,${id},${rest}\n`).join('')}`,
    'stop_times.txt': `trip_id,stop_id,stop_sequence,arrival_time,departure_time\n${stopTimes.join('')}`,
    ...others,
  };
}

/** Also asserts that the published times are a valid schedule that costs nothing. */
export function read(files: Files | Uint8Array, options?: ReadOptions) {
  const input = files instanceof Uint8Array ? files : new Map(Object.entries(files));
  const { scenario, warnings } = readScenario(input, options);
  const schedule = publishedSchedule(scenario)!;
  const { violations, score } = checkSchedule(scenario, schedule);
  expect(violations.map(({ message }) => message)).toEqual([]);
  expect(score).toMatchObject({ delayMinutes: 0, routePenalty: 0 });
  const notes = warnings.map(describeFinding).filter((note) => !note.startsWith('the infrastructure'));
  return { scenario, schedule, railway: railwayOf(scenario)!, notes, trains: stopsOf(scenario, schedule) };
}

/** By train, in the form that `feed` takes. */
export function stopsOf(scenario: Scenario, schedule = publishedSchedule(scenario)!): Record<string, string> {
  const time = (seconds: number) => shortTime(seconds).replace(/^0/, '');
  return Object.fromEntries(
    callsOf(scenario, schedule).map(({ id, calls }) => [
      id,
      calls
        .filter(({ stops }) => stops)
        .map(
          ({ place, arrival, departure }) =>
            `${place} ${[...new Set([arrival, departure])].map(time).join('-')}`,
        )
        .join(', '),
    ]),
  );
}

export function refusalOf(act: () => unknown): string {
  try {
    act();
  } catch (error) {
    if (error instanceof InputError) return error.findings.map(describeFinding).join('\n');
    throw error;
  }
  throw new Error('The input was accepted.');
}

export function tableIn(zip: Uint8Array, name: string): Record<string, string>[] {
  const file = unzipSync(zip, { filter: (entry) => entry.name === name })[name];
  return file ? parse(Buffer.from(file), { columns: true, bom: true, trim: true }) : [];
}
