import { describe, expect, it } from 'vitest';
import { callsOf } from '../../lib/check/calls.js';
import { summary } from '../../lib/cli/summary.js';
import { trackChanges } from '../../lib/cli/track-changes.js';
import {
  explainDelays,
  readScenario,
  solve,
  stats,
  validate,
  writeChart,
  writeTable,
  writeTimetable,
  type Scenario,
  type Schedule,
} from '../../lib/index.js';
import { at, forkedRailway } from './forked-railway.js';
import { changed } from './lines.js';

const solved = async (scenario: Scenario) => (await solve(scenario, { threads: 1 })).schedule!;
const rowsOf = (csv: string) => csv.slice(1).trimEnd().split('\r\n');

const day = forkedRailway(`
services:
  - { name: S, calls: [Ashby, { at: Bexley, dwell: 0, track: 3a }, Carr], depart: 6:00, return: 6:30, turn: yes }
  - { name: Stone, calls: [Ashby, Dale, Ashby], depart: 8:00, category: Goods }`);
const schedule = await solved(day);

it('counts stations, links and services', () => {
  expect(stats(day)).toMatchObject({ stations: 4, links: 3, services: 2, trains: 3 });
});

it('has a row for each call or pass, also where a train comes twice', () => {
  const rows = rowsOf(writeTimetable(schedule, day)).map((row) => row.split(','));
  expect(rows[2]).toEqual(['S', 'S', 'Bexley', 'Bexley', '06:05:00', '06:05:00', '0', '3a']);
  expect(rows.slice(-5).map((row) => row.slice(2, 6).join())).toEqual([
    'Ashby,Ashby,08:00:00,08:00:00',
    'Bexley,,08:10:00,08:10:00',
    'Dale,Dale,08:18:00,08:19:00',
    'Bexley,,08:27:00,08:27:00',
    'Ashby,Ashby,08:37:00,08:37:00',
  ]);
});

it('sums a small railway up by its calls', async () => {
  const lines = summary(day, 'lexicographic', await solve(day, { threads: 1 }), 1).map((line) =>
    line.trim().split(/ {2,}/).join(),
  );
  expect(lines[0]).toBe('Train,Station,Arrival,Departure,Track');
  expect(lines[2]).toBe('Bexley,06:05:00,06:05:00,3a');
});

it('says where a train takes another track', async () => {
  const scenario = forkedRailway(
    'services: [{ name: S, calls: [Ashby, { at: Bexley, track: 2 }, Carr], depart: 6:00 }]',
  );
  const changes = trackChanges({ scenario: day, schedule }, { scenario, schedule: await solved(scenario) });
  expect(changes.get('S')).toContain('Bexley 3a → 2');
});

describe('the table', () => {
  it('shows every train whole, and reads back', () => {
    const csv = writeTable(schedule, day);
    expect(rowsOf(csv)).toEqual([
      ...['Place,Event,Stone', 'Category,,Goods', 'Ashby,dep,08:00', 'Bexley,dep,|', 'Dale,arr,08:18'],
      ...['Dale,dep,08:19', 'Bexley,dep,|', 'Ashby,arr,08:37', ''],
      ...['Place,Event,S', 'Ashby,dep,06:00', 'Bexley,dep,06:05', 'Carr,arr,06:10', ''],
      ...['Place,Event,S return', 'Carr,dep,06:30', 'Bexley,dep,06:35', 'Ashby,arr,06:40'],
    ]);
    expect(
      readScenario(csv)
        .scenario.trains.map(({ id }) => id)
        .sort(),
    ).toEqual(['S', 'S return', 'Stone']);
  });

  it('shows one corridor where one is chosen', () => {
    expect(
      rowsOf(writeTable(schedule, day, { train: 'S' })).filter((row) => row.startsWith('Place')),
    ).toHaveLength(1);
  });
});

describe('the chart', () => {
  const heights = (svg: string) =>
    [...svg.matchAll(/y="([\d.]+)" text-anchor="end"[^>]*>(\w+)/g)].map(([, y, name]) => `${name} ${y}`);

  it('places stations by their kilometres, with the branch below', () => {
    expect(heights(writeChart(schedule, day))).toEqual([
      'Ashby 88',
      'Bexley 412',
      'Carr 448',
      'Bexley 524',
      'Dale 644',
    ]);
  });

  it('places them by running time where a kilometre is missing', () => {
    expect(heights(writeChart(schedule, day, { train: 'Stone' }))).toEqual([
      'Ashby 88',
      'Bexley 226.5',
      'Dale 448',
    ]);
  });

  it("draws a train in its category's colour, and names that", () => {
    const svg = writeChart(schedule, day);
    expect(svg).toMatch(/<title>Stone<\/title><path [^>]*stroke:#8b5a2b/);
    expect(svg).toContain('fill="#8b5a2b">━ Goods');
  });
});

describe('violations', () => {
  /** Gives the train's steps from `first` on another time. */
  const moved = (train: string, first: number, seconds: number): Schedule => ({
    runs: schedule.runs.map((run) =>
      run.train !== train
        ? run
        : {
            ...run,
            passages: run.passages.map((passage, i) => ({
              ...passage,
              entry: passage.entry + (i >= first ? seconds : 0),
              exit: passage.exit + (i + 1 >= first ? seconds : 0),
            })),
          },
    ),
  });
  const messages = (scenario: Scenario, own: Schedule) =>
    validate(scenario, own).violations.map(({ message }) => message);

  it.each([
    ['Stone', 0, -60, 'Train Stone leaves Ashby at 07:59:00, before its earliest time 08:00:00.'],
    [
      'Stone',
      2,
      -60,
      'Train Stone is on the link from Ashby to Bexley from 08:00:00 to 08:09:00, but needs 10 min to run.',
    ],
    ['Stone', 5, -30, 'Train Stone is on Dale track 1 from 08:18:00 to 08:18:30, but needs 1 min to stop.'],
    [
      'S',
      0,
      17 * 60,
      'The turnaround at Carr needs a gap of at least 5 min, but has 3 min: train S reaches Carr at 06:27:00, and train S return leaves Carr at 06:30:00.',
    ],
    [
      'S',
      0,
      28 * 60,
      'Train S takes Bexley – Carr at 06:33:00, but train S return blocks it from 06:30:00 until 06:35:30.',
    ],
  ])('names the place where %s is off from step %i by %i s', (train, first, seconds, message) => {
    expect(messages(day, moved(train, first, seconds))).toContain(message);
  });

  it('names a closed link', () => {
    const scenario = changed(day, {
      kind: 'closeLink',
      between: ['Carr', 'Bexley'],
      from: at('6:00'),
      to: at('6:08'),
    });
    expect(messages(scenario, schedule)).toEqual([
      'Train S blocks Bexley – Carr from 06:05:00 until 06:10:30, but it is closed from 06:00:00 until 06:08:00.',
    ]);
  });

  it('names the two tracks of a turnaround', () => {
    const own = callsOf(day, schedule)[0].calls[2].track!;
    const other = own === '1' ? '2' : '1';
    const swapped = JSON.parse(JSON.stringify(schedule).replace(`Carr track ${own}`, `Carr track ${other}`));
    expect(messages(day, swapped)).toEqual([
      `The turnaround at Carr needs one track, but train S is on Carr track ${other}, and train S return on Carr track ${own}.`,
    ]);
  });
});

it('explains a turnaround, and a wait that only the clock-face asks for', async () => {
  const scenario = forkedRailway(`
services:
  - { name: Early, calls: [Bexley, Ashby], depart: 6:53 }
  - { name: S, calls: [Ashby, Bexley], depart: 6:00, every: 1 h, until: 7:00 }
turnarounds:
  - { at: Ashby, from: Early, to: S 07:00 }`);
  const result = await solve(scenario, { threads: 1 });
  expect(
    explainDelays(scenario, result.schedule!, { train: 'S 06:00' })[0].lateEvents[0].causes,
  ).toMatchObject([
    {
      kind: 'clockFace',
      seconds: 180,
      message: 'waited at Ashby, to keep the clock-face with train S 07:00',
      because: [{ message: 'waited at Ashby for train Early, to keep the turnaround at Ashby' }],
    },
  ]);
  expect(summary(scenario, 'lexicographic', result, 1).join('\n')).toMatch(
    /S 06:00 and 1 repeat +\+3:00 +\+6:00/,
  );
});

it('blames the single line, and not the platform that clears in the same second', async () => {
  const scenario = forkedRailway(`
services:
  - { name: Up, calls: [Bexley, { at: Carr, track: 1 }], depart: 6:00, weight: 9 }
  - { name: Down, calls: [{ at: Carr, track: 1 }, Bexley], depart: 6:02 }`);
  const [{ lateEvents }] = explainDelays(scenario, await solved(scenario));
  expect(lateEvents[0].causes).toMatchObject([
    { seconds: 210, message: 'waited at Carr for train Up to clear Bexley – Carr' },
  ]);
});

it('names the connections that cannot hold together', async () => {
  const scenario = forkedRailway(`
services:
  - { name: S, calls: [Ashby, Bexley, Carr], depart: 6:00 }
  - { name: B, calls: [Bexley, Dale], depart: 6:10 }
connections:
  - { at: Bexley, from: S, to: B, within: 3 min }`);
  const { conflict } = await solve(scenario, { threads: 1, maxDelay: 60 });
  expect(conflict!.members.map(({ message }) => message)).toContain(
    'The connection at Bexley needs at least 2 min and at most 3 min between train S reaching Bexley and train B leaving Bexley.',
  );
});
