import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  applyChanges,
  readScenario,
  solve,
  writeGtfs,
  writeScenario,
  type Change,
  type Scenario,
} from '../../../lib/index.js';
import { publishedSchedule } from '../../../lib/railway/published/schedule.js';
import { fromRoot, LINE } from '../railway/support.js';
import { feed, read, refusalOf, stopsOf, tableIn } from './support.js';

const EXAMPLE = 'examples/estuary-gtfs';
const estuary = read(
  Object.fromEntries(readdirSync(EXAMPLE).map((name) => [name, fromRoot(`${EXAMPLE}/${name}`)])),
);
const solved = async (scenario: Scenario) => (await solve(scenario, { threads: 1 })).schedule!;
const column = (zip: Uint8Array, table: string, name: string) => tableIn(zip, table).map((row) => row[name]);
const written = (scenario: Scenario) => writeGtfs(publishedSchedule(scenario)!, scenario).zip;

describe('a feed that was read', () => {
  it.each(['railway', 'native'] as const)('is written the same after it was saved as %s', (format) => {
    expect(written(readScenario(writeScenario(estuary.scenario, format)).scenario)).toEqual(
      written(estuary.scenario),
    );
  });

  it('has the new times and the old ids after changes', async () => {
    const changes: Change[] = [
      { kind: 'cancelTrain', train: 'X1' },
      { kind: 'delayTrain', train: 'L1', delay: 120 },
      { kind: 'copyTrain', train: 'X2', shift: 3600, id: 'X9' },
    ];
    const scenario = applyChanges(estuary.scenario, changes);
    const { zip, warnings } = writeGtfs(await solved(scenario), scenario);
    expect(warnings).toEqual([]);
    expect(tableIn(zip, 'trips.txt').map((row) => Object.values(row).join())).toEqual([
      'local,20270301,L1,2101,,unit-1',
      'local,20270301,L2,2102,,unit-1',
      'express,20270301,X2,102,,',
      'express,20270301,X9,X9,Norbridge,',
    ]);
    expect(tableIn(zip, 'stop_times.txt')[0]).toMatchObject({ departure_time: '07:02:00', stop_id: 'NOR1' });
    expect(column(zip, 'stops.txt', 'stop_id')).toEqual(['NOR', 'NOR1', 'NOR2', 'OST', 'PEN', 'QUA']);
    expect(column(zip, 'agency.txt', 'agency_id')).toEqual(['ER']);
  });

  it('has the stop of the platform to which a train has moved', async () => {
    const scenario = applyChanges(estuary.scenario, [
      { kind: 'closeStation', station: 'Norbridge', track: '1', from: 6 * 3600, to: 7.5 * 3600 },
    ]);
    const { zip } = writeGtfs(await solved(scenario), scenario);
    expect(tableIn(zip, 'stop_times.txt')[0]).toMatchObject({ departure_time: '07:00:00', stop_id: 'NOR2' });
  });

  it('keeps closed calls and a column of tracks', () => {
    const rows =
      'T,06:00:00,06:00:00,A,1,,1,7\nT,06:05:00,06:05:00,B,2,1,1,2a\nT,06:10:00,06:10:00,A,3,3,,7\n';
    const stopTimes = `trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type,track\n${rows}`;
    const { scenario } = read(feed({ T: 'A' }, { 'stop_times.txt': stopTimes }));
    expect(Buffer.from(unzipSync(written(scenario))['stop_times.txt']).toString()).toBe(stopTimes);
  });

  it('has what is left of a portion whose train is cancelled', () => {
    const { scenario } = read(
      feed({ T: 'A 6:00, B 6:05, C 6:10, D 6:20', P: 'B 6:05, C 6:10-6:15, Y 6:25' }),
    );
    expect(read(written(applyChanges(scenario, [{ kind: 'cancelTrain', train: 'T' }]))).trains).toEqual({
      P: 'C 6:15, Y 6:25',
    });
  });
});

describe('a railway file', async () => {
  const RAILWAY = `railway: Hill line
date: 2027-07-04
gtfs: { agencies: [{ name: Hill Rail, url: "https://example.org", timezone: Europe/Zurich }] }
stations:
  - { name: "Au, \\"Dorf\\"", tracks: 2, lat: 47, lon: 8 }
  - { name: Junction }
  - { name: Berg, tracks: [1, 2a, 3], lat: 47.1, lon: 8 }
  - { name: Cham, lat: 47.2, lon: 8 }
links:
  - { from: "Au, \\"Dorf\\"", to: Junction, time: 4 min }
  - { from: Junction, to: Berg, time: 4 min }
  - { from: Berg, to: Cham, time: 5 min }
services:
  - { name: S1, calls: ["Au, \\"Dorf\\"", Berg], depart: 22:50, every: 60 min, until: 23:50, return: 23:10, turn: yes, colour: red }
  - { name: Bus link, calls: [Berg, Cham], depart: 23:02 }
  - { name: Stone, calls: [Cham, Junction], depart: 10:00, passengers: no }
connections: [{ at: Berg, from: S1 22:50, to: Bus link }]
`;
  const { scenario } = readScenario(RAILWAY);
  const schedule = await solved(scenario);
  const { zip, warnings } = writeGtfs(schedule, scenario);
  const { Stone, ...passengerTrains } = stopsOf(scenario, schedule);

  it('is read again with the same calls and meetings, but for trains without passengers', () => {
    const { trains, railway } = read(zip);
    expect([Stone, warnings]).toEqual([
      'Cham 10:00, Junction 10:09',
      [{ place: '', message: 'left out 1 train without passengers ("Stone")' }],
    ]);
    expect(trains).toEqual(passengerTrains);
    expect(railway.connections).toEqual([{ at: 'Berg', from: 'S1 22:50', to: 'Bus link' }]);
    expect(railway.turnarounds!.map(({ from, to }) => `${from} > ${to}`)).toEqual([
      'S1 22:50 > S1 23:10',
      'S1 23:10 > S1 23:50',
      'S1 23:50 > S1 24:10',
    ]);
    expect(railway.services[1]).toMatchObject({ line: 'S1', colour: '#cc0000' });
  });

  it('is read by gtfs-utils, at the right instants', async () => {
    const require = createRequire(import.meta.url);
    const files = unzipSync(zip);
    const readFile = (name: string) => {
      if (files[`${name}.txt`])
        return require('gtfs-utils/read-csv')(Readable.from([Buffer.from(files[`${name}.txt`])]));
      throw Object.assign(new Error(name), { code: 'ENOENT', notFound: true });
    };
    const stopovers = await Array.fromAsync<{ trip_id: string; stop_id: string; departure: number }>(
      require('gtfs-utils/compute-stopovers')(readFile, column(zip, 'agency.txt', 'agency_timezone')[0]),
    );
    expect(stopovers).toHaveLength(10);
    expect(
      stopovers
        .filter(({ trip_id }) => trip_id === 'S1 24:10')
        .map(({ departure }) => new Date(departure * 1000).toISOString()),
    ).toEqual(['2027-07-04T22:10:00.000Z', '2027-07-04T22:18:00.000Z']);
  });

  it('keeps two trains with the same times apart', async () => {
    const { scenario } = readScenario(`railway: Abreast
stations: [{ name: A, tracks: 2, derived: yes, x: 0, y: 0 }, { name: B, tracks: 2, derived: yes, x: 100, y: 0 }]
links: [{ from: A, to: B, time: 5 min, tracks: 4 }]
services: [{ name: One, calls: [A, B], depart: 6:00 }, { name: Two, calls: [A, B], depart: 6:00 }]`);
    const { zip } = writeGtfs(await solved(scenario), scenario, { date: '2027-03-01' });
    expect(read(zip).trains).toEqual({ One: 'A 6:00, B 6:05', Two: 'A 6:00, B 6:05' });
  });

  it('is refused with all that it lacks', async () => {
    const { scenario } = readScenario(LINE);
    const schedule = await solved(scenario);
    expect(refusalOf(() => writeGtfs(schedule, scenario))).toBe(
      'date: GTFS needs the day on which the trains run: give one, or "date" in the railway file\n' +
        'GTFS needs "lat" and "lon" for 3 stations: "Ashby", "Dale", "Carr"',
    );
  });

  it('says what stands in for an agency and for coordinates', () => {
    const drawn = RAILWAY.replace(/^gtfs.*\n/m, '').replace(/lat: 47\.?(\d?), lon: 8/g, 'x: 1$100, y: 0');
    const { scenario } = readScenario(drawn);
    const { zip, warnings } = writeGtfs(schedule, scenario, { date: '2028-01-01' });
    expect(warnings.map(({ place }) => place)).toEqual(['stops.txt', '', 'agency.txt']);
    expect(read(zip)).toMatchObject({
      trains: passengerTrains,
      railway: { name: 'Hill line', date: '2028-01-01' },
    });
  });
});
