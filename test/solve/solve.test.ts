import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readScenario, solve, validate, type Scenario, type SolveProgress } from '../../lib/index.js';
import { MAX_SECONDS } from '../../lib/model/limits.js';
import { smallScenario, withTrain } from '../check/small-scenario.js';
import { bottleneck } from '../service/scenarios.js';
import { randomScenario } from '../support/random-scenario.js';

const valley = readScenario(readFileSync('examples/valley-line.json')).scenario;

/** Many trains, all due at once on one track. Orders between pairs would never prove it. */
function queue(): Scenario {
  const routes = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`T${i}`, 'a-b']));
  const scenario = smallScenario({ 'a-b': 'track' }, routes);
  const trains = scenario.trains.map((train, i) => ({
    ...train,
    nodeTimings: [{ node: 1, due: 10, weight: 1 + (i % 7) }],
    sectionTimings: [{ section: 0, dwell: (i * 5) % 11 }],
  }));
  return { ...scenario, trains };
}

const unprovable = readScenario(bottleneck).scenario;

describe('solve', () => {
  it('reports checked schedules that get better and bounds that rise and stay true', async () => {
    const reports: SolveProgress[] = [];
    const result = await solve(valley, { onProgress: (progress) => reports.push(progress) });
    const delays = reports.flatMap((report) => report.score?.delayMinutes ?? []);
    const bounds = reports.map((report) => report.bound.delayMinutes!);
    expect(delays).toEqual(delays.toSorted((a, b) => b - a));
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect([delays.at(-1), bounds.at(-1)]).toEqual([result.score!.delayMinutes, result.score!.delayMinutes]);
    expect(reports.every(({ schedule }) => !schedule || validate(valley, schedule).valid)).toBe(true);
    expect(result).toMatchObject({ status: 'OPTIMAL', stopReason: 'PROVEN', gap: 0 });
  });

  it('keeps its best schedule when cancelled, and claims no proof', async () => {
    const controller = new AbortController();
    const onProgress = ({ schedule }: SolveProgress) => schedule && controller.abort();
    const result = await solve(unprovable, { signal: controller.signal, onProgress });
    expect(result).toMatchObject({ status: 'FEASIBLE', stopReason: 'CANCELLED' });
    expect(result.gap).toBeGreaterThan(0);
    expect(validate(unprovable, result.schedule!).valid).toBe(true);
  });

  it('claims no proof at the time limit', async () => {
    const result = await solve(unprovable, { timeLimitSeconds: 1 });
    expect(result.stopReason).toBe('TIME_LIMIT');
    expect(['FEASIBLE', 'UNKNOWN']).toContain(result.status);
  });

  it('says where it stands without a proof, and what each strategy has done', async () => {
    const stop = new AbortController();
    const onProgress = ({ bound }: SolveProgress) => bound.delayMinutes! > 0 && stop.abort();
    const { assessment, statistics } = await solve(unprovable, {
      threads: 1,
      signal: stop.signal,
      onProgress,
    });
    expect(assessment).toMatch(
      /^The schedule is valid\. A better one could save at most .+ of delay \([\d.]+ %\)\. The search /,
    );
    expect(statistics.annealingWork).toBeGreaterThan(0);
    expect(statistics.timeWindowsGainMinutes).toBeGreaterThan(0);
  });

  it('proves a queue of twenty trains', async () => {
    const scenario = queue();
    const { runningTime } = scenario.network.sections[0];
    const { releaseTime } = scenario.network.resources[0];
    const jobs = scenario.trains.map(({ nodeTimings, sectionTimings }) => ({
      weight: nodeTimings[0].weight!,
      seconds: runningTime + sectionTimings[0].dwell + releaseTime,
    }));
    // Smith's rule: the most weight for each second goes first.
    let [free, delay] = [0, 0];
    for (const { weight, seconds } of jobs.sort(
      (one, other) => other.weight / other.seconds - one.weight / one.seconds,
    ))
      delay += weight * ((free += seconds) - releaseTime - 10);
    expect(await solve(scenario)).toMatchObject({ status: 'OPTIMAL', score: { delayMinutes: delay / 60 } });
  });

  it('proves that a delay limit leaves no schedule', async () => {
    const result = await solve(valley, { maxDelay: 0 });
    expect(result).toMatchObject({ status: 'INFEASIBLE', stopReason: 'PROVEN' });
    expect(result.schedule).toBeUndefined();
  });

  it('is never worse than the schedule that it starts from', async () => {
    const best = await solve(valley);
    const result = await solve(valley, { startFrom: best.schedule, signal: AbortSignal.abort() });
    expect(result.score).toEqual(best.score);
  });

  it('takes any numbers as the ranks of the schedule that it starts from', async () => {
    const scenario = { ...randomScenario(0), instantSwaps: false };
    const best = await solve(scenario);
    const runs = best.schedule!.runs.map(({ train, passages }) => ({
      train,
      passages: passages.map((own) => ({
        ...own,
        entryRank: own.entryRank! / 1000,
        exitRank: own.exitRank! / 1000,
      })),
    }));
    expect((await solve(scenario, { startFrom: { runs } })).score).toEqual(best.score);
  });

  it('agrees with the checker that no event lies past the greatest time', async () => {
    const scenario = withTrain(smallScenario({ 'a-b': '' }, { T: 'a-b' }), {
      nodeTimings: [{ node: 0, earliest: MAX_SECONDS - 5 }],
    });
    const passages = [{ section: 'a-b', entry: MAX_SECONDS - 5, exit: MAX_SECONDS + 5 }];
    expect(validate(scenario, { runs: [{ train: 'T', passages }] }).valid).toBe(false);
    expect((await solve(scenario)).status).toBe('INFEASIBLE');
  });

  it('gives an empty schedule for no trains', async () => {
    const result = await solve({ ...valley, trains: [], connections: [] });
    expect(result).toMatchObject({ status: 'OPTIMAL', schedule: { runs: [] } });
  });

  it('names each option that it cannot take', async () => {
    await expect(solve(valley, { threads: 0, timeLimitSeconds: NaN })).rejects.toThrow(
      'timeLimitSeconds: must be 0 or more, not NaN\nthreads: must be a whole number from 1 to 64, not 0',
    );
  });
});
