import { expect, it } from 'vitest';
import { compareSchedules, readScenario, writeTable, type TableOptions } from '../../lib/index.js';

/**
 * Each train is a list of `place entry exit` on a platform, in minutes and seconds after 8:00, where `|` marks a pass.
 * A place with one time is a signal.
 */
function railway(trains: Record<string, string[]>, name = 'Line') {
  const sections = new Map<string, object>();
  const nodes = new Map<string, object>();
  const seconds = (time: string) =>
    28_800 + 60 * Number(time.split(':')[0]) + Number(time.split(':')[1] ?? 0);
  const built = Object.entries(trains).map(([id, calls]) => {
    const events = calls.flatMap((call, at) => {
      const [place, ...times] = call.replace(' |', '').split(' ');
      return times.map((time, side) => ({
        node: `${place} ${at} ${side}`,
        place,
        time: seconds(time),
        stops: !call.endsWith('|'),
      }));
    });
    for (const { node, place } of events) nodes.set(node, { id: node, place });
    const passages = events.slice(1).map((to, at) => {
      const from = events[at];
      const section = `${from.node}-${to.node}`;
      sections.set(section, { id: section, from: from.node, to: to.node, runningTime: 0 });
      return {
        section,
        entry: from.time,
        exit: to.time,
        isStop: from.node.endsWith('0') && to.node.endsWith('1') && to.stops,
      };
    });
    const stops = passages.flatMap(({ section, isStop }) => (isStop ? { id: section } : []));
    return {
      train: { id, sections: passages.map(({ section }) => section), stops },
      run: { train: id, passages },
    };
  });
  const network = { nodes: [...nodes.values()], sections: [...sections.values()] };
  const { scenario } = readScenario(
    JSON.stringify({ version: 1, name, network, trains: built.map(({ train }) => train) }),
  );
  return { scenario, schedule: { runs: built.map(({ run }) => run) } };
}

const tableOf = ({ schedule, scenario }: ReturnType<typeof railway>, options?: TableOptions) =>
  writeTable(schedule, scenario, options).trim().split('\r\n');

const line = railway({
  fast: ['A 29 30', 'signal 32', 'B 34 34:20 |', 'C 38 39', 'D 44 45', 'Z 50 51'],
  slow: ['A 0 0:59', 'signal 3', 'B 5:10 5:50', 'C 10:01 13:30', 'D 20:01 21'],
  joins: ['X 10 11', 'C 24 25', 'D 30 31'],
  bypass: ['A 39 40', 'C 47 48'],
  back: ['D 0 1', 'C 5 6', 'B 9 9:30', 'A 14 15'],
  elsewhere: ['X 0 1', 'C 5 6'],
});

it('puts stations down and trains across, with departures rounded down and arrivals up', () => {
  expect(tableOf(line, { train: 'slow' })).toEqual([
    'Place,Event,slow,joins,fast,bypass',
    'From,,,X,,',
    'A,dep,08:00,,08:30,08:40',
    'B,dep,08:05,,|,~',
    'C,arr,08:11,08:24,08:38,08:47',
    'C,dep,08:13,08:25,08:39,',
    'D,arr,08:21,08:30,08:44,',
    'To,,,,Z,',
  ]);
});

it('gives the other direction, and every place that is asked for', () => {
  expect(tableOf(line, { places: ['A', 'signal', 'D'], reverse: true })).toEqual([
    'Place,Event,back',
    'D,dep,08:01',
    'signal,dep,~',
    'A,arr,08:14',
  ]);
  expect(() => tableOf(line, { train: 'none' })).toThrow('train: the schedule has no run of train "none"');
});

it('joins two stops at a station, and gives a train that comes round again a second column', () => {
  const ring = railway({ T: ['A 0 1', 'B 3 4', 'B 5 6', 'C 8 9', 'A 11 12', 'B 14 15'] });
  expect(tableOf(ring)).toEqual([
    'Place,Event,T,T',
    'A,dep,08:01,08:12',
    'B,arr,08:03,08:14',
    'B,dep,08:06,',
    'C,arr,08:08,',
    'To,,B,',
  ]);
});

it('repeats the stations for every ten trains, and keeps every name as text', () => {
  const ids = Array.from({ length: 21 }, (_, at) => `=<i>${at}`);
  const many = railway(Object.fromEntries(ids.map((id) => [id, ['@<b> 0 1', 'B 2 3']])), '</title>');
  const page = writeTable(many.schedule, many.scenario, { format: 'html' });
  expect(page.match(/>@&#60;b&#62;<\/th>/g)).toHaveLength(3);
  expect(page.match(/scope="col"/g)).toHaveLength(21);
  expect(page).not.toMatch(/<[ib]>|<title><\/title>/);
  expect(
    tableOf(many)
      .slice(0, 2)
      .map((row) => row.split(',').slice(0, 3)),
  ).toEqual([
    ['Place', 'Event', "'=<i>0"],
    ["'@<b>", 'dep', '08:01'],
  ]);
});

it('compares departures and arrivals, not when a first track was taken', () => {
  const [before, after] = [
    ['A 0 10', 'B 15 16', 'C 20 21'],
    ['A 9 10', 'B 15 18', 'C 21 29'],
  ].map((T) => railway({ T }));
  expect(compareSchedules(before, after).trains).toMatchObject([
    {
      startShiftSeconds: 540,
      departureShiftSeconds: 0,
      arrivalShiftSeconds: 60,
      greatestCallShiftSeconds: 120,
    },
  ]);
});
