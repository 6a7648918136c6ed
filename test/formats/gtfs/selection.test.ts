import { describe, expect, it } from 'vitest';
import { readScenario, type ReadOptions } from '../../../lib/formats/index.js';
import { LINE } from '../railway/support.js';
import { CALENDAR, feed, read, refusalOf } from './support.js';

describe('the day', () => {
  const files = feed(
    { daily: 'A 6:00, B 6:05 | d', friday: 'A 7:00, B 7:05 | f', extra: 'A 8:00, B 8:05 | x' },
    {
      'calendar.txt': `${CALENDAR}d,1,1,1,1,1,1,0,20270301,20991231\nf,0,0,0,0,1,0,0,20270301,20270331\n`,
      'calendar_dates.txt': 'service_id,date,exception_type\nf,20270305,2\nx,20270305,1\nx,20270319,1\n',
    },
  );

  it('is the busiest, and the import says so', () => {
    const { scenario, notes } = read(files);
    expect(scenario.clock).toEqual({ date: '2027-03-19' });
    expect(notes).toEqual(["took 3 trips with 6 calls on 2027-03-19, the feed's busiest day"]);
  });

  it.each([
    ['2027-03-05', ['daily', 'extra']],
    ['2027-03-12', ['daily', 'friday']],
    ['2027-04-02', ['daily']],
  ])('%s has %j', (date, ids) => expect(Object.keys(read(files, { date }).trains)).toEqual(ids));

  it('names the days that have trains', () => {
    expect(refusalOf(() => read(files, { date: '2027-03-07' }))).toBe(
      'date: no train runs on 2027-03-07. The feed has trains from 2027-03-01 to 2099-12-31, the nearest on 2027-03-06 and 2027-03-08, and the most on 2027-03-19',
    );
  });
});

describe('trains of earlier days', () => {
  const calendar = { 'calendar.txt': `${CALENDAR}s,1,1,1,1,1,1,1,20270301,20271231\n` };

  it('begin with their first departure after midnight, and have the date in their id', () => {
    const N = 'A 22:00, B 23:58-24:02, C 47:00, D 49:00, E 50:00';
    expect(read(feed({ N, last: 'F 23:50, E 24:10' }, calendar), { date: '2027-03-03' }).trains).toEqual({
      N,
      last: 'F 23:50, E 24:10',
      'N 2027-03-02': 'B 0:02, C 23:00, D 25:00, E 26:00',
      'N 2027-03-01': 'D 1:00, E 2:00',
    });
  });

  it.each([
    ['2027-03-28', '2027-03-27', 'B 5:00, C 6:00'],
    ['2027-10-31', '2027-10-30', 'B 3:00, C 4:00'],
  ])('keep their real times on %s, when the clocks change', (date, before, calls) => {
    const { trains, notes } = read(feed({ N: 'A 22:00, B 28:00, C 29:00' }, calendar), { date });
    expect(trains[`N ${before}`]).toBe(calls);
    expect(notes[0]).toContain('the clocks change');
  });
});

describe('routes, agency and hours', () => {
  const files = feed(
    { metro: 'A 5:00, B 6:10', ic: 'A 7:00, B 7:10', urban: 'A 23:00, B 23:10', tram: 'A 9:00, B 9:10' },
    {
      'agency.txt': 'agency_id,agency_name,agency_timezone\n1,City,UTC\n2,State Rail,UTC\n',
      'routes.txt':
        'route_id,agency_id,route_short_name,route_long_name,route_type\nm,1,U1,,1\ni,2,,Inter City,102\nu,1,U2,,401\nt,1,T,,0\n',
      'trips.txt': 'trip_id,route_id,service_id\nmetro,m,s\nic,i,s\nurban,u,s\ntram,t,s\n',
    },
  );

  it.each<[ReadOptions, string[]]>([
    [{}, ['metro', 'ic', 'urban']],
    [{ routes: ['u1', 'Inter City'] }, ['metro', 'ic']],
    [{ routes: ['t'] }, ['tram']],
    [{ agency: 'state rail' }, ['ic']],
    [{ agency: '1' }, ['metro', 'urban']],
    [{ hours: '6:00-22:00' }, ['metro', 'ic']],
    [{ hours: '22-2' }, ['urban']],
  ])('%j takes %j', (options, ids) => expect(Object.keys(read(files, options).trains)).toEqual(ids));

  it.each<[ReadOptions, string]>([
    [{ routes: ['Intercity'] }, 'routes: there is no route "Intercity"; did you mean "Inter City"?'],
    [{ agency: 'SBB' }, 'agency: the feed has no agency "SBB"; those with trains are "City", "State Rail"'],
    [{ hours: '12:00-13:00' }, 'hours: no train is under way then on 2027-03-01'],
    [{ hours: 'morning' }, 'hours: "morning" is not a span of hours: write it as 6:00-22:00'],
    [{ date: '1.3.2027' }, 'date: "1.3.2027" is not a date: write YYYY-MM-DD'],
  ])('%j is refused', (options, message) => expect(refusalOf(() => read(files, options))).toBe(message));

  it('warn where the file is no feed', () => {
    expect(readScenario(LINE, { agency: '1' }).warnings).toEqual([
      { place: 'agency', message: 'has no effect, since it applies only to GTFS' },
    ]);
  });
});

it('runs a trip with a frequency from each start up to, but not at, the end', () => {
  const frequencies =
    'trip_id,start_time,end_time,headway_secs\nF,6:00:00,7:00:00,1800\nF,7:00:00,7:01:00,600\n';
  expect(read(feed({ F: 'A 0:00-0:01, B 0:06' }, { 'frequencies.txt': frequencies })).trains).toEqual({
    'F 06:00': 'A 6:00, B 6:05',
    'F 06:30': 'A 6:30, B 6:35',
    'F 07:00': 'A 7:00, B 7:05',
  });
});
