import type { Worker } from 'node:worker_threads';
import { describe, expect, it } from 'vitest';
import { sideBySide } from '../../bench/country/copies.js';
import { checkSchedule } from '../../lib/check/index.js';
import { readScenario, writeScenario, type Scenario, type SolveOptions } from '../../lib/index.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { divide } from '../../lib/solve/regions/divide.js';
import { toSchedule } from '../../lib/solve/schedules.js';
import { combine } from '../../lib/solve/timetable/combine.js';
import { Placer } from '../../lib/solve/timetable/placer.js';
import { Random } from '../../lib/solve/random.js';
import { solve } from '../../lib/solve/solve.js';
import { totalCost, type Path } from '../../lib/solve/timetable/path.js';
import { Timetable } from '../../lib/solve/timetable/timetable.js';
import { bottleneck } from '../service/scenarios.js';
import { valleyCountry } from '../support/country.js';
import { randomScenario } from '../support/random-scenario.js';
import { randomLine } from './random-line.js';

const UNDIVIDED = { regionSizes: { least: Infinity, greatest: Infinity } };
const DIVIDED = { regionSizes: { least: 4, greatest: 30 } };
const LINKED = { regions: 3, connections: 2, throughTrains: 2, disturbances: 1 };

describe('the generator', () => {
  it('writes a readable scenario with the links asked for, at the cost of its regions', async () => {
    const { scenario, base, baseScore } = await valleyCountry({
      regions: 3,
      connections: 2,
      throughTrains: 2,
    });
    const read = readScenario(writeScenario(scenario, 'native')).scenario;
    expect(read.trains).toHaveLength(3 * base.trains.length - 4);
    expect(read.connections).toHaveLength(3 * base.connections.length + 4);
    const { status, score } = await solve(read);
    expect([status, score!.routePenalty]).toEqual(['OPTIMAL', 3 * baseScore.routePenalty]);
    expect(score!.delayMinutes).toBeCloseTo(3 * baseScore.delayMinutes);
  });

  it('lengthens the day on the same network', async () => {
    const { scenario, base } = await valleyCountry({ regions: 1, repeats: 3 });
    expect([scenario.trains.length, scenario.network.sections.length]).toEqual([
      3 * base.trains.length,
      base.network.sections.length,
    ]);
    expect((await solve(scenario)).status).toBe('OPTIMAL');
  });
});

describe('dividing', () => {
  const regionsOf = (scenario: Scenario, least: number, greatest: number) =>
    divide(new Placer(preprocess(scenario)), scenario.trains.length, { least, greatest });

  it('parts trains that have nothing in common, and keeps those that meet together', () => {
    const { scenario } = readScenario(bottleneck);
    const range = (from: number) => Array.from({ length: 40 }, (_, train) => from + train);
    expect(regionsOf(scenario, 16, 600)).toEqual([]);
    expect(regionsOf(sideBySide([scenario, scenario, scenario]), 16, 600)).toEqual([0, 40, 80].map(range));
  });

  it('cuts a day that hangs together into stretches that fit', async () => {
    const { scenario } = await valleyCountry({ regions: 1, repeats: 8 });
    const regions = regionsOf(scenario, 1, 50);
    expect(regions.flat().sort((one, other) => one - other)).toEqual([...scenario.trains.keys()]);
    expect(Math.max(...regions.map((trains) => trains.length))).toBeLessThanOrEqual(50);
    expect(regions.length).toBeLessThan(scenario.trains.length / 10);
  });
});

describe('a divided solve', () => {
  const figures = async (scenario: Scenario, options: SolveOptions, inner = {}) => {
    const { status, score, changedTrains } = await solve(scenario, options, inner);
    return { status, delay: score?.delayMinutes.toFixed(6), penalty: score?.routePenalty, changedTrains };
  };

  it.each([1, 2, 3])('proves what an undivided one proves, seed %i', async (seed) => {
    const { scenario } = await valleyCountry({ ...LINKED, seed });
    const whole = await figures(scenario, { threads: 1 }, UNDIVIDED);
    const inner = { regionSizes: { least: 4, greatest: 30 } };
    expect(whole.status).toBe('OPTIMAL');
    expect(await figures(scenario, { threads: seed }, inner)).toEqual(whole);
  });

  it('changes as few trains of a baseline', async () => {
    const baseline = (await solve((await valleyCountry({ regions: 3 })).scenario)).schedule;
    const { scenario } = await valleyCountry({ regions: 3, disturbances: 1 });
    const whole = await figures(scenario, { baseline }, UNDIVIDED);
    expect(whole.changedTrains).toBeGreaterThan(2);
    expect(await figures(scenario, { baseline }, { regionSizes: { least: 4, greatest: 30 } })).toEqual(whole);
  });

  it('gives one schedule for one seed on one thread', async () => {
    const { scenario } = await valleyCountry({ regions: 4, connections: 2 });
    const [one, other] = [
      await solve(scenario, { threads: 1 }, DIVIDED),
      await solve(scenario, { threads: 1 }, DIVIDED),
    ];
    expect(one.statistics.regions).toBeGreaterThan(1);
    expect(other.schedule).toEqual(one.schedule);
  });

  it('is infeasible if one region is', async () => {
    const { regions } = await valleyCountry({ regions: 2 });
    const tight = { ...regions[1], trains: regions[1].trains.map((train) => ({ ...train, maxDelay: 0 })) };
    expect((await solve(tight)).status).toBe('INFEASIBLE');
    expect((await solve(sideBySide([regions[0], tight]))).status).toBe('INFEASIBLE');
  });

  it('claims no proof where the trains that clash outgrow clingo', async () => {
    const { scenario } = readScenario(bottleneck);
    const result = await solve(
      scenario,
      { timeLimitSeconds: 2, threads: 1 },
      { largestPart: 3, without: ['annealing'] },
    );
    expect([result.status, result.stopReason]).toEqual(['FEASIBLE', 'TIME_LIMIT']);
    expect(result.statistics.variables / result.statistics.parts).toBeLessThanOrEqual(3 * 4);
  });

  it('improves a region that has outgrown clingo', async () => {
    const { scenario } = readScenario(bottleneck);
    const stop = new AbortController();
    const delays = new Set<number>();
    const onProgress: SolveOptions['onProgress'] = ({ score }) =>
      void (score && delays.add(score.delayMinutes).size > 1 && stop.abort());
    const options = { threads: 1, timeLimitSeconds: 30, signal: stop.signal, onProgress };
    const { stopReason, statistics } = await solve(sideBySide([scenario, scenario]), options, {
      largestPart: 3,
    });
    expect([stopReason, statistics.regions]).toEqual(['CANCELLED', 2]);
  });

  it('ends well although a thread is killed', async () => {
    const { scenario } = await valleyCountry({ regions: 8, connections: 2 });
    const expected = await figures(scenario, { threads: 1 });
    // More threads than earlier tests can have left idle, so that some are new.
    const started: Worker[] = [];
    const note = (worker: Worker) => started.push(worker);
    process.on('worker', note);
    let death: Promise<number> | undefined;
    const onProgress = () => void (death ??= started[0]?.terminate());
    const result = await figures(scenario, { threads: 5, onProgress }).finally(() =>
      process.off('worker', note),
    );
    expect([await death, result]).toEqual([expect.any(Number), expected]);
  });
});

describe('combining two schedules', () => {
  function inRandomOrder(placer: Placer, random: Random): Timetable | undefined {
    const timetable = new Timetable(placer.problem);
    return random.shuffled(placer.allTrains).every((train) => placer.insert(timetable, train))
      ? timetable
      : undefined;
  }

  it('gives a valid one that is no dearer than either, and often cheaper than both', () => {
    let gains = 0;
    for (let seed = 0; seed < 400; seed++) {
      const make = seed % 2 === 0 ? randomScenario : randomLine;
      const scenario = sideBySide([make(seed), make(seed), make(seed)]);
      const placer = new Placer(preprocess(scenario));
      if (placer.alone.length < placer.allTrains.length) continue;
      const random = new Random(seed);
      const [own, other] = [inRandomOrder(placer, random), inRandomOrder(placer, random)];
      if (!own || !other) continue;
      const cheaper = Math.min(own.cost, other.cost);
      combine(placer, own, other.paths as Path[]);
      const { violations } = checkSchedule(
        scenario,
        toSchedule(scenario, placer.problem, own.paths as Path[]),
      );
      expect([seed, violations, own.cost]).toEqual([seed, [], totalCost(own.paths)]);
      expect(own.cost).toBeLessThanOrEqual(cheaper);
      if (own.cost < cheaper) gains++;
    }
    expect(gains).toBeGreaterThan(30);
  });
});
