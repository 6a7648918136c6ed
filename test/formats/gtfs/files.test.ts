import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readScenario, readSchedule } from '../../../lib/formats/index.js';
import { zip } from '../archives.js';
import { CALENDAR, feed, read, refusalOf, STOPS, type Files } from './support.js';

const TRIPS = { T1: 'A 6:00, B 6:05-6:06, C 6:10', T2: 'C 7:00, A 7:08' };
const PLAIN = feed(TRIPS);
const each = (change: (text: string) => string): Files =>
  Object.fromEntries(Object.entries(PLAIN).map(([name, text]) => [name, change(text)]));
const within = (folder: string): Files =>
  Object.fromEntries(Object.entries(PLAIN).map(([name, text]) => [folder + name, text]));
const lines = (text: string) => text.trimEnd().split('\n');

describe('a feed gives the same trains', () => {
  it.each<[string, Files | Uint8Array]>([
    ['as a zip', zip(PLAIN)],
    ['as a zip that is not compressed, and gzipped', gzipSync(zip(PLAIN, 0))],
    [
      "in a folder, with a Mac's clutter",
      zip({ ...within('my feed/'), '__MACOSX/my feed/._stop_times.txt': 'x' }),
    ],
    ['with a byte-order mark and CRLF', each((text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['with CR alone, and none at the end', each((text) => lines(text).join('\r'))],
    [
      'with every field quoted',
      each((text) => text.replace(/^.+$/gm, (line) => `"${line.replaceAll(',', '","')}"`)),
    ],
    ['with spaces and empty rows', each((text) => text.replaceAll(',', ' , ').replaceAll('\n', '\n\n,,\n'))],
    [
      'with its rows in reverse',
      each((text) => [lines(text)[0], ...lines(text).slice(1).reverse()].join('\n')),
    ],
    [
      'with whole numbers as a data frame writes them',
      each((text) => text.replace(/,([0-3])(?=[,\n])/g, ',$1.0')),
    ],
    ['with an empty agency.txt', { ...PLAIN, 'agency.txt': '' }],
  ])('%s', (_, input) => expect(read(input).trains).toEqual(TRIPS));

  it('wherever its tables are cut into pieces', () => {
    const stops = `\uFEFF${STOPS.replace('A,A,', 'A,"Zürich, ""HB""\nNord",').replaceAll(',\n', ',\r\n')}`;
    const bytes = Buffer.from(stops);
    const files = new Map<string, string | Uint8Array[]>(Object.entries(PLAIN));
    files.set(
      'stops.txt',
      Array.from(bytes, (byte) => Uint8Array.of(byte)),
    );
    const { stations } = readScenario(files).scenario.network.infrastructure!;
    expect(stations.map(({ name }) => name)).toEqual(['Zürich, "HB"\nNord', 'B', 'C']);
  });

  it('with a table of many chunks, and shapes that cannot be unzipped', () => {
    const buses = Array.from(
      { length: 20_000 },
      (_, at) => `bus${(at * 7919) % 10_007},${at},${at},never,\n`,
    );
    const file = zip({
      ...PLAIN,
      'stop_times.txt': PLAIN['stop_times.txt'].replace('T2', `${buses.join('')}T2`),
      'shapes.txt': 'x'.repeat(999),
    });
    file.fill(0xff, file.indexOf('shapes.txt') + 10, file.indexOf('shapes.txt') + 14);
    expect(read(file).trains).toEqual(TRIPS);
  });
});

it('reads text that is not UTF-8 as Windows-1252, and says so', () => {
  const files = new Map<string, string | Buffer>(Object.entries(PLAIN));
  files.set('stops.txt', Buffer.from(STOPS.replace('A,A', 'A,Köln'), 'latin1'));
  const { scenario, warnings } = readScenario(files);
  expect(scenario.network.infrastructure!.stations[0].name).toBe('Köln');
  expect(warnings[0]).toMatchObject({ place: 'stops.txt', message: expect.stringContaining('Windows-1252') });
});

it('names coordinates that it cannot read', () => {
  expect(read({ ...PLAIN, 'stops.txt': STOPS.replace('B,B,50', 'B,B,50N') }).notes[0]).toBe(
    'stops.txt: ignored coordinates that are no degrees, such as -2.9, of "B" (line 3)',
  );
});

it('takes any text as an id', () => {
  const trips = Object.fromEntries([
    ['__proto__', TRIPS.T1],
    ['=1+1', TRIPS.T2],
  ]);
  expect(read(feed(trips)).trains).toEqual(trips);
});

const edited = (table: string, from: string, to: string): Files => ({
  ...PLAIN,
  [table]: PLAIN[table].replace(from, to),
});
const damaged = zip(PLAIN, 0);
damaged.write('7', damaged.indexOf('6:05:00'));

it.each<[string, Files | Uint8Array]>([
  [
    'this is no whole GTFS feed: it lacks routes.txt, stop_times.txt, calendar.txt or calendar_dates.txt',
    zip({ 'stops.txt': STOPS, 'trips.txt': '' }),
  ],
  ['the zip holds several feeds, in "a/", "b/": give one', zip({ ...within('a/'), ...within('b/') })],
  ['the zip file is damaged or cut short', damaged],
  ['the zip file is damaged or cut short', zip(PLAIN).subarray(0, 500)],
  [
    'stop_times.txt: would grow more than 200 times when unzipped, which no timetable does',
    zip({ ...PLAIN, 'stop_times.txt': '\n'.repeat(2 ** 24 + 1) }),
  ],
  [
    'stop_times.txt, line 1: the column "stop_sequence" is missing; is it "stop_seqence"?',
    edited('stop_times.txt', 'sequence', 'seqence'),
  ],
  [
    'routes.txt, line 1: the column "route_id" is missing; GTFS has commas between its columns',
    each((text) => text.replaceAll(',', ';')),
  ],
  [
    'stop_times.txt, line 3: arrival_time is "6:65:00", but must be a time such as 6:05:00 or 25:10:00',
    edited('stop_times.txt', '6:05', '6:65'),
  ],
  [
    'stop_times.txt, line 2: stop_sequence is empty, but must be a whole number',
    edited('stop_times.txt', 'A,1', 'A,'),
  ],
  [
    'stop_times.txt, line 3: stops.txt has no stop_id "b"; did you mean "B"?',
    edited('stop_times.txt', 'T1,B', 'T1,b'),
  ],
  ['stops.txt, line 3: a quotation mark is not closed', edited('stops.txt', 'B,B', 'B,"B')],
  [
    'stops.txt, line 3: the row has no end: is a quotation mark not closed?',
    edited('stops.txt', 'B,B', `B,"${'B'.repeat(2 ** 22)}`),
  ],
  [
    'calendar.txt, line 2: end_date is "20270230", but must be a date such as 20250131',
    edited('calendar.txt', '0301\n', '0230\n'),
  ],
  ['trips.txt, line 3: another trip has the trip_id "T1"', edited('trips.txt', 'T2,s', 'T1,t')],
  [
    'no train runs on any day: calendar.txt and calendar_dates.txt give no day to their service_id',
    { ...PLAIN, 'calendar.txt': CALENDAR },
  ],
  [
    'routes.txt: has no rail route (route_type 1, 2, 100 to 117 or 400 to 499), only type 3. To take other routes, name them',
    edited('routes.txt', ',2', ',3'),
  ],
  [
    'frequencies.txt, line 2: headway_secs is "0", but must be a number of seconds above 0',
    { ...PLAIN, 'frequencies.txt': 'trip_id,start_time,end_time,headway_secs\nT1,6:00:00,7:00:00,0' },
  ],
  [
    'the day has 100,001 trains, and the limit is 100,000',
    { ...PLAIN, 'frequencies.txt': 'trip_id,start_time,end_time,headway_secs\nT2,0:00:00,9999:00:00,1' },
  ],
])('refuses with: %s', (message, input) => expect(refusalOf(() => read(input))).toBe(message));

it('refuses a feed in place of a schedule', () => {
  expect(refusalOf(() => readSchedule(zip(PLAIN), read(PLAIN).scenario))).toBe(
    'the file is a GTFS feed, which can be read only as a scenario',
  );
});
