import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import type { Service } from '../../lib/model/railway.js';
import { reportCapacity } from '../../lib/plan/capacity/report-capacity.js';
import { solve } from '../../lib/plan/solve.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { publishedSchedule } from '../../lib/railway/published/schedule.js';
import { train } from '../railway/derive-support.js';

function railway(tracks: number, services: Service[], more = {}) {
  const stations = ['A', 'B', 'Unused'].map((name) => ({ name, tracks: 2 }));
  return compileRailway({
    name: 'Test',
    stations,
    links: [{ from: 'A', to: 'B', time: 300, tracks }],
    services,
    ...more,
  });
}

function report(...args: Parameters<typeof railway>) {
  const scenario = railway(...args);
  const { sites, gaps } = reportCapacity(scenario, publishedSchedule(scenario)!);
  const secondsAt = (name: string) =>
    sites.find((site) => site.name === name)!.hours.map(({ occupation }) => Math.round(3600 * occupation));
  return { sites, gaps, secondsAt };
}

it('counts a headway for each train that follows at the same speed, in the fuller direction', () => {
  const { secondsAt, sites } = report(2, [
    train('1', 'A 0, B 10'),
    train('2', 'A 5, B 15'),
    train('3', 'B 30, A 40'),
  ]);
  expect(secondsAt('A – B')).toEqual([240]);
  expect(sites[0]).toMatchObject({ kind: 'link', tracks: 2, trains: 3, peak: { from: 21_600, trains: 3 } });
  expect(sites.at(-1)).toEqual({
    kind: 'station',
    name: 'Unused',
    index: 2,
    tracks: 2,
    trains: 0,
    hours: [],
    delayMinutes: 0,
  });
});

it('adds what a faster train would catch up, which also shrinks its buffer', () => {
  const { secondsAt, gaps } = report(2, [train('slow', 'A 0, B 15'), train('fast', 'A 13, B 18')]);
  expect(secondsAt('A – B')).toEqual([720 + 120]);
  expect(gaps).toEqual([
    {
      kind: 'link',
      site: 'A – B',
      resource: 'A → B',
      first: 'slow',
      second: 'fast',
      time: 22_380,
      bufferSeconds: 60,
    },
  ]);
});

it('counts the whole run and the clearance before an opposing train, split at the hour', () => {
  expect(report(1, [train('1', 'A 30, B 40'), train('2', 'B 55, A 65')]).secondsAt('A – B')).toEqual([
    630 + 300,
    330,
  ]);
});

it("takes the mean of a station's tracks, where a turnaround counts once and is no gap", () => {
  const turnarounds = [{ at: 'B', from: '1', to: '2' }];
  const { secondsAt, sites } = report(2, [train('1', 'A 0, B 10'), train('2', 'B 30, A 40')], {
    turnarounds,
  });
  expect(secondsAt('B')).toEqual([1230 / 2]);
  expect(sites.find(({ name }) => name === 'B')!.tightestGap).toBeUndefined();
});

it('charges delay to what was waited for, also by the repeats that only keep the clock-face', async () => {
  const calls = [{ at: 'A' }, { at: 'B' }];
  const scenario = railway(1, [
    { name: 'S', calls, depart: 120, every: 3600, until: 7320 },
    { name: 'X', calls: calls.toReversed(), depart: 0, weight: 100 },
  ]);
  const { schedule, score } = await solve(scenario, { threads: 1 });
  const { sites } = reportCapacity(scenario, schedule!);
  expect(score!.delayMinutes).toBe(3 * 3.5);
  expect(sites.filter(({ delayMinutes }) => delayMinutes > 0)).toMatchObject([
    { name: 'A – B', delayMinutes: 10.5 },
  ]);
});

/** The minutes that the loop takes longer, which is no wait. */
const SLOWER_LOOP = 0.25;

it('reports any other scenario by its resources', async () => {
  const { scenario } = readScenario(readFileSync('examples/passing-loop.json'));
  const { schedule, score } = await solve(scenario, { threads: 1 });
  const { sites, gaps } = reportCapacity(scenario, schedule!);
  expect(new Set(sites.map(({ kind }) => kind))).toEqual(new Set(['resource']));
  expect(sites.reduce((sum, { delayMinutes }) => sum + delayMinutes, 0)).toBe(
    score!.delayMinutes - SLOWER_LOOP,
  );
  expect(gaps[0].bufferSeconds).toBe(0);
  expect(() => reportCapacity(scenario, { runs: [] })).toThrow('only for a valid schedule');
});
