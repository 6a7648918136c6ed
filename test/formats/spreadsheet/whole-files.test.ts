import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { callsOf } from '../../../lib/check/calls.js';
import { writeTimetable } from '../../../lib/formats/csv/write-timetable.js';
import { readScenario, readSchedule } from '../../../lib/formats/index.js';
import { recognise } from '../../../lib/formats/recognise.js';
import type { Scenario } from '../../../lib/model/scenario.js';
import type { Schedule } from '../../../lib/model/schedule.js';
import { solve } from '../../../lib/plan/solve.js';
import { publishedSchedule } from '../../../lib/railway/published/schedule.js';
import { writeTable } from '../../../lib/table/index.js';
import { describeService } from './support.js';

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const read = (input: Buffer | string) => readScenario(input).scenario;
const calls = (scenario: Scenario, schedule: Schedule = publishedSchedule(scenario)!) =>
  callsOf(scenario, schedule).map(({ id, name, calls }) => [
    id,
    name,
    ...calls.map(({ place, stops, arrival, departure, track }) => [place, stops, arrival, departure, track]),
  ]);

it.each(['coast-line.csv', 'coast-line-calls.csv'])('solves %s at its published times', async (name) => {
  const { scenario, warnings } = readScenario(example(name));
  const { status, score, changedTrains, schedule } = await solve(scenario);
  expect([status, score?.delayMinutes, score?.routePenalty, changedTrains]).toEqual(['OPTIMAL', 0, 0, 0]);
  expect(calls(scenario, schedule)).toEqual(calls(scenario));
  expect(warnings).toEqual([
    { place: '', message: expect.stringContaining('the infrastructure is an assumption') },
  ]);
});

it('keeps kilometres', () => {
  expect(read(example('coast-line.csv')).network.infrastructure?.stations.map(({ km }) => km)).toEqual([
    0, 6.4, 13.1, 18.9, 25,
  ]);
});

const AWKWARD = [
  'Train,Name,Station,Arr,Dep,Stop',
  '=1+1,@Flyer,-Ash;by,,23:50,y',
  ',,No,,23:58,n',
  ',,"Carr, ""East""",0:05,0:07,y',
  ',,__proto__,0:15,,y',
  '007,,-Ash;by,,6:00,y',
  ',,No,6:05,6:06,y',
  ',,"Carr, ""East""",6:15,,y',
].join('\n');

it.each([example('coast-line-calls.csv').toString(), AWKWARD])(
  'reads its own list of calls back (%#)',
  async (text) => {
    const scenario = read(text);
    const schedule = (await solve(scenario, { threads: 1 })).schedule!;
    const back = read(writeTimetable(schedule, scenario));
    expect(calls(back)).toEqual(calls(scenario, schedule));
  },
);

it('reads back the calls of a scenario that is no railway', async () => {
  const scenario = read(example('passing-loop.json'));
  const schedule = (await solve(scenario, { threads: 1 })).schedule!;
  const back = read(writeTimetable(schedule, scenario));
  // A service has no time before its first departure and after its last arrival.
  const runs = (of: Scenario, runs: Schedule) =>
    callsOf(of, runs).map(({ id, calls }) => [
      id,
      calls.map(({ place, stops }) => [place, stops]),
      calls.flatMap(({ arrival, departure }) => [arrival, departure]).slice(1, -1),
    ]);
  expect(runs(back, publishedSchedule(back)!)).toEqual(runs(scenario, schedule));
});

it('reads back the table of a whole railway, with its branch and both directions', () => {
  const scenario = read(example('coast-line.csv') + '\n,Train,,B1\n,Glen Cross,dep,8:00\n,Quarry,arr,8:09');
  const back = read(writeTable(publishedSchedule(scenario)!, scenario));
  const described = ({ traffic }: Scenario) => traffic!.services.map(describeService).sort();
  expect(described(back)).toEqual(described(scenario));
});

it('reads its own table back', () => {
  const scenario = read(AWKWARD);
  const { services } = read(writeTable(publishedSchedule(scenario)!, scenario)).traffic!;
  expect(services.map(describeService)).toEqual([
    '007: -Ash;by 06:00, No 06:05-06:06, Carr, "East" 06:15',
    '=1+1: -Ash;by 23:50, |No, Carr, "East" 24:05-24:07, __proto__ 24:15',
  ]);
  expect(services[1].label).toBe('@Flyer');
});

it.each([
  ['table', 'km.;Station;1\n0;Ashby;6:00\n5;Carr;6:10'],
  ['table', '[Draft]\nAshby,6:00\nCarr,6:10'],
  ['table', '#draft\nTrain,Station,Time\n1,Ashby,600\n1,Carr,610'],
  ['facts', '% at, 6:00, 7:00\n% and, 8:00, 9:00\ntl(t1).'],
  ['facts', 'e(t1,1,605).\ne(t1,2,610).'],
  ['native', '{"trains": [\n"6:00",\n"7:00",\n"8:00"]}'],
  ['railway', 'railway: X\nexcept: [5:00, 6:00, 7:00]\nmore: [5:00, 6:00, 7:00]'],
])('recognises %s in %j', (format, text) => {
  expect(recognise(text).format).toBe(format);
});

it('refuses a table as a schedule', () => {
  const table = example('coast-line.csv');
  expect(() => readSchedule(table, read(table))).toThrow(
    'this file is a table (CSV), but a schedule is needed here',
  );
});
