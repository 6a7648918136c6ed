import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { corridorOf, linesOf } from '../../lib/chart/geometry.js';
import { readScenario, solve, writeChart, writeTimetable } from '../../lib/index.js';
import { VALLEY } from '../cli/signalbox.js';
import { platform, visit } from './platform.js';

const named = (...names: string[]) =>
  platform(names.map((name, i) => ({ ...visit(`T${i}`, 0, { due: 60 }), name })));
const inTurn = (count: number) => ({
  runs: Array.from({ length: count }, (_, i) => ({
    train: `T${i}`,
    passages: [{ section: 'P', entry: 60 * i, exit: 60 * i + 60 }],
  })),
});

it('writes a timetable in which every name stays text', () => {
  const scenario = named('=1+1', '+1', '-1', '@A1', 'Zürich, "HB"', 'a;=1');
  expect(writeTimetable(inTurn(6), scenario).split('\r\n')).toEqual([
    '\ufeffTrain,Name,Place,Stop,Arrival,Departure,Delay (s),Track',
    "T0,'=1+1,P,P,00:00:00,00:01:00,0,platform",
    "T1,'+1,P,P,00:01:00,00:02:00,60,platform",
    "T2,'-1,P,P,00:02:00,00:03:00,120,platform",
    "T3,'@A1,P,P,00:03:00,00:04:00,180,platform",
    'T4,"Zürich, ""HB""",P,P,00:04:00,00:05:00,240,platform',
    'T5,"a;=1",P,P,00:05:00,00:06:00,300,platform',
    '',
  ]);
});

it('writes a chart in which every name stays text', () => {
  const svg = writeChart(inTurn(1), { ...named('<img src=x>&'), name: '</title>\u0000' });
  expect(svg).toContain('<title>&#60;img src=x&#62;&#38; (T0)</title>');
  expect(svg).toContain('<title>&#60;/title&#62;\ufffd: P to P</title>');
  expect(svg).not.toMatch(/<img|NaN/);
});

it('spaces places by the quickest train, and draws both directions', () => {
  const train = (id: string, times: Record<string, number>) => ({
    id,
    name: id,
    delaySeconds: 0,
    calls: Object.entries(times).map(([place, time]) => ({
      place,
      arrival: time,
      departure: time,
      stops: true,
      delaySeconds: 0,
    })),
  });
  const trains = [
    train('down', { A: 0, B: 10, C: 90 }),
    train('up', { C: 0, B: 30, A: 50 }),
    train('branch', { B: 0, X: 5 }),
  ];
  const lines = linesOf(corridorOf(['A', 'B', 'C'], trains), trains);
  expect(
    lines.map(({ id, strokes }) => [id, ...new Set(strokes[0].map(({ position }) => position))]),
  ).toEqual([
    ['down', 0, 0.25, 1],
    ['up', 1, 0.25, 0],
  ]);
});

it('charts a route or a list of places, and marks the late trains', async () => {
  const { scenario } = readScenario(readFileSync(VALLEY));
  const schedule = (await solve(scenario)).schedule!;
  const svg = writeChart(schedule, scenario, { train: 'V2' });
  expect(svg).toContain('Valley line: Elverhead to Aldermere');
  expect(svg).toContain('<g class="train late"><title>Quarry stone (G2) +2:40</title>');
  const along = (...places: string[]) => writeChart(schedule, scenario, { places });
  expect(along('Dunhallow', 'Elverhead')).not.toContain('Withy Cross');
  expect(() => along('Dunhallow')).toThrow('places: give two places or more');
  expect(() => along('Dunhallow', 'Dunhallow')).toThrow('places: "Dunhallow" stands twice');
  expect(() => along('Dunhallow', 'Oz')).toThrow('places: no train passes a place "Oz"');
});
