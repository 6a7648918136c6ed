import { describe, expect, it } from 'vitest';
import { feed, read, STOPS } from './support.js';

const PLATFORMS = { 'stops.txt': `${STOPS}A1,,,,A,1\nA2,,,,A,2\nB1,,,,B,1\nB2,,,,B,2\n` };
const transfers = (...rows: string[]) => ({
  'transfers.txt': [
    'from_trip_id,to_trip_id,from_stop_id,to_stop_id,transfer_type,min_transfer_time',
    ...rows,
  ].join('\n'),
});

describe('stations', () => {
  it('are parent stations, or stops of one name at one place', () => {
    const stops = `${STOPS}north,Park,50,8.15,,\nsouth,Park,50.0005,8.15,,\nfar,Park,50,8.25,,\nA1,Track 1,,,A,1\n`;
    const trips = { T1: 'A1 6:00, north 6:05, far 6:10', T2: 'far 7:00, south 7:05, A 7:10' };
    expect(read(feed(trips, { 'stops.txt': stops })).trains).toEqual({
      T1: 'A 6:00, Park (north) 6:05, Park (far) 6:10',
      T2: 'Park (far) 7:00, Park (north) 7:05, A 7:10',
    });
  });

  it('have the platforms of the feed, except for a train that finds another there', () => {
    const trips = { T1: 'A2 6:00, B1 6:05-6:10, C 6:15', T2: 'C 6:01, B1 6:07, A1 6:12' };
    const { railway, notes } = read(feed(trips, PLATFORMS));
    expect(railway.services.map(({ calls }) => calls.map(({ prefer }) => prefer))).toEqual([
      ['2', '1', undefined],
      [undefined, undefined, '1'],
    ]);
    expect(notes[1]).toBe('left out the platform of 1 call at which another train is on it (at "B")');
  });
});

it.each([
  ['4711', 'T', '4711'],
  ['IR', '1742', 'IR 1742'],
  ['', 'T', 'S1 06:00'],
])('calls a trip with the short name %j and the id %j %j', (shortName, id, name) => {
  const { scenario } = read(
    feed(
      { [id]: 'A 6:00, B 6:05' },
      {
        'trips.txt': `route_id,service_id,trip_id,trip_short_name\nr,s,${id},${shortName}`,
        'routes.txt': 'route_id,route_short_name,route_type,route_color\nr,S1,2,00AA11',
      },
    ),
  );
  expect(scenario.trains).toMatchObject([{ id, name, line: 'S1', colour: '#00aa11' }]);
});

describe('times', () => {
  it.each([
    ['empty between the ends', 'A 6:00, B, C 6:10', 'A 6:00, B 6:04:45-6:05:15, C 6:10'],
    ['with no running time', 'A 6:00, B 6:00, C 6:05', 'A 6:00, B 6:00, C 6:05'],
    ['that begin again at midnight', 'A 23:50, B 23:59-0:01, C 0:10', 'A 23:50, B 23:59-24:01, C 24:10'],
    ['at one station twice in a row', 'A 6:00, B 6:05, B 6:09, C 6:15', 'A 6:00, B 6:05-6:09, C 6:15'],
    ['on a ring', 'B 6:00, C 6:05, Y 6:10, B 6:15', 'B 6:00, C 6:05, Y 6:10, B 6:15'],
  ])('%s are read without a word', (_, calls, expected) => {
    const { trains, notes } = read(feed({ T: calls }));
    expect([trains.T, notes.length]).toEqual([expected, 1]);
  });

  it.each([
    ['A 6:00, B 6:05, C 5:10, D 6:15, E 6:20', 'C', 4],
    ['A 18:00, B 18:05, C 0:00, D 18:15, E 18:20', 'C', 4],
    ['A 6:00, B 16:05, C 6:10, D 6:15, E 6:20', 'B', 3],
    ['A 6:00, B 6:06-6:05, C 6:10, D 6:15', 'B', 3],
    ['A, B 6:05, C 6:10', 'A', 2],
  ])('in %s, the one at %s is named', (calls, station, line) => {
    const { trains, notes } = read(feed({ T: calls }));
    expect(trains.T.split(', ').at(-1)).toBe(calls.split(', ').at(-1));
    expect(notes[1]).toBe(
      `stop_times.txt: ignored a time of 1 call, since it runs backwards or is missing at an end: "T" at "${station}" (line ${line})`,
    );
  });

  it('at one station only make no train', () => {
    const { trains, notes } = read(feed({ T: 'A 6:00, B 6:05', lone: 'A 7:00' }));
    expect([Object.keys(trains), notes[1]]).toEqual([
      ['T'],
      'left out 1 trip with fewer than two timed calls ("lone")',
    ]);
  });

  it('at an unknown stop are left out, if they are few', () => {
    const trips = Object.fromEntries(
      Array.from({ length: 50 }, (_, hour) => [`T${hour}`, `A ${hour}:00, C ${hour}:10`]),
    );
    const { trains, notes } = read(feed({ T: 'A 6:20, gone 6:25, C 6:30', ...trips }));
    expect([trains.T, notes[0]]).toEqual([
      'A 6:20, C 6:30',
      'stop_times.txt: left out 1 call at a stop_id that stops.txt lacks: "gone" (line 3)',
    ]);
  });
});

describe('trips with the same times', () => {
  const MAIN = 'A 6:00, B 6:05, C 6:10-6:14, D 6:20, E 6:25';

  it('are one train, on one track', () => {
    const { trains, railway, notes } = read(feed({ T: MAIN, twin: MAIN, part: 'B 6:05, C 6:10' }));
    expect(trains).toEqual({ T: MAIN });
    expect([...railway.stations, ...railway.links].every(({ tracks }) => tracks === 1)).toBe(true);
    expect(notes[1]).toBe('merged 2 trips into a train with the same times all the way ("twin", "part")');
  });

  it('split and join where they part and meet', () => {
    const { trains, railway } = read(
      feed({ T: MAIN, off: 'A 6:00, B 6:05, C 6:10-6:16, Y 6:25', on: 'F 6:00, D 6:15-6:20, E 6:25' }),
    );
    expect(trains).toEqual({ T: MAIN, off: 'C 6:16, Y 6:25', on: 'F 6:00, D 6:15' });
    expect(railway.splits).toEqual([{ at: 'C', from: 'T', to: 'off' }]);
    expect(railway.joins).toEqual([{ at: 'D', from: 'on', to: 'T' }]);
  });

  it('stay two on different platforms', () => {
    const { railway } = read(feed({ T1: 'A1 6:00, B1 6:05', T2: 'A2 6:00, B2 6:05' }, PLATFORMS));
    expect(railway.services).toHaveLength(2);
  });
});

describe('meetings', () => {
  const TRIPS = {
    in: 'A 6:00, C 6:10',
    on: 'Y 6:00, C 6:09-6:13, D 6:20',
    early: 'C 6:05, D 6:12',
    back: 'C 6:20, A 6:30',
  };

  it('are the transfers between two trips that the times keep', () => {
    const rows = ['in,on,C,C,2,180', 'in,early,C,C,1,', 'in,back,C,C,3,', ',,C,C,2,120', 'in,bus,C,C,1,'];
    const { railway, notes } = read(feed(TRIPS, transfers(...rows)));
    expect(railway.connections).toEqual([{ at: 'C', from: 'in', to: 'on', time: 180 }]);
    expect(notes[1]).toBe('left out 1 transfer that the published times do not keep at one station');
  });

  it('are turnarounds where vehicles go on, by a siding after a long wait', () => {
    const trips = {
      back: 'C 6:13, A 6:23 | s,1',
      in: 'A 6:00, C 6:10 | s,1',
      late: 'A 9:00, C 9:10 | s,1',
      away: 'D 10:00, E 10:05 | s,1',
      last: 'E 10:20, F 10:25',
    };
    expect(read(feed(trips, transfers('away,last,,,4,'))).railway.turnarounds).toEqual([
      { at: 'E', from: 'away', to: 'last' },
      { at: 'C', from: 'in', to: 'back', time: 180 },
      { at: 'A', from: 'back', to: 'late', siding: true },
    ]);
  });
});
