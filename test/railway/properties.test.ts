// Evidence that a railway's timetable keeps the rules as a planner reads them, and that no better one does.
// PROPERTY_RUNS and PROPERTY_FIRST_SEED work as in test/solve/properties.test.ts.
import { describe, expect, it } from 'vitest';
import { callsOf } from '../../lib/check/calls.js';
import { solve } from '../../lib/index.js';
import { checkInvariants } from '../../lib/model/invariants/index.js';
import type { Railway } from '../../lib/model/railway.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { runsOr, seeds } from '../support/seeds.js';
import { randomRailway } from './random-railway.js';
import { brokenBy, costOf, demandsOf, leastCost, visitsOf } from './rules.js';
import { wantedTrains } from './wanted-trains.js';

const RUNS = runsOr(40);
const MOST_TRACK_CHOICES = 1024;

/** Solves, checks the calls, and returns their cost if there are any. */
async function solveAndCheck(railway: Railway, timeLimitSeconds: number) {
  const scenario = compileRailway(railway);
  checkInvariants(scenario, (_, message) => expect.fail(message));
  const { status, schedule, score, fault } = await solve(scenario, { threads: 1, timeLimitSeconds });
  expect(fault).toBeUndefined();
  if (!schedule) return { status };

  const trains = wantedTrains(railway);
  const runs = callsOf(scenario, schedule);
  expect(runs.map(({ id, calls }) => [id, calls.map(({ place, stops }) => [place, stops])])).toEqual(
    trains.map(({ id, points }) => [id, points.map(({ station, stops }) => [station.name, stops])]),
  );
  const calls = runs.flatMap((run) => run.calls);
  const tracks = calls.map(({ track }) => track as string);
  const times = [0, ...calls.flatMap(({ arrival, departure }) => [arrival, departure])];
  const visits = visitsOf(trains);
  expect(brokenBy(times, demandsOf(railway, visits, tracks)).map(({ name }) => name)).toEqual([]);
  const cost = costOf(visits, tracks, times);
  expect([Math.round(600 * score!.delayMinutes), score!.routePenalty]).toEqual(cost);
  return { status, cost };
}

function tinyRailway(seed: number): Railway {
  for (let attempt = 0; ; attempt++) {
    const railway = randomRailway(1000 * seed + attempt, {
      stations: 4,
      services: 3,
      repeats: 2,
      seconds: 500,
    });
    const choices = visitsOf(wantedTrains(railway))
      .filter(({ train }) => train.offset === 0 || !train.service.clockFace)
      .reduce((product, { tracks }) => product * tracks.length, 1);
    if (choices <= MOST_TRACK_CHOICES) return railway;
  }
}

describe('random railways', () => {
  it.each(seeds(RUNS))('a tiny one has the optimum of an exhaustive search, seed %i', async (seed) => {
    const railway = tinyRailway(seed);
    const cost = leastCost(railway, visitsOf(wantedTrains(railway)));
    expect(await solveAndCheck(railway, 60)).toEqual(
      cost ? { status: 'OPTIMAL', cost } : { status: 'INFEASIBLE' },
    );
  });

  it.each(seeds(RUNS / 5))('the calls of a larger one keep the rules, seed %i', async (seed) => {
    const railway = randomRailway(seed, { stations: 7, services: 7, repeats: 4, seconds: 5000 });
    expect((await solveAndCheck(railway, 3)).status).not.toBe('UNKNOWN');
  });
});
