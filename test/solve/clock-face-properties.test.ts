// As properties.test.ts, with the same settings, for scenarios in which trains repeat.
import { describe, expect, it } from 'vitest';
import { validate } from '../../lib/index.js';
import { solve } from '../../lib/solve/solve.js';
import { Dice } from '../support/dice.js';
import { exhaustiveOptimum, exhaustiveSearch } from '../support/exhaustive.js';
import { randomClockFaces } from '../support/random-clock-faces.js';
import { runsOr, seeds } from '../support/seeds.js';
import { expectOptimum } from './claims.js';

/** Each leaves the proof to one strategy. */
const ABLATIONS = [
  { windowBlock: 1, without: ['serviceProof'] },
  { without: ['serviceWindows', 'neighbourhoods'] },
];

describe.each(seeds(runsOr(10)))('clock-faces, seed %i', (seed) => {
  const scenario = randomClockFaces(seed);
  const { objective } = scenario;

  it('lazy and grounded agree with exhaustive search', async () => {
    const optimum = exhaustiveOptimum(scenario, objective);
    await expectOptimum(scenario, { objective, seed, threads: 1 + (seed % 2), inner: {} }, optimum);
    for (const inner of ABLATIONS)
      await expectOptimum(scenario, { objective, seed, threads: 1, inner }, optimum);
    await expectOptimum(scenario, { objective, seed, threads: 1, method: 'grounded', inner: {} }, optimum);
  });

  it('both methods re-plan alike, whether the clock-faces hold or not', async () => {
    const baseline = exhaustiveSearch(scenario, objective)?.schedule;
    const dice = new Dice(seed);
    const from = dice.between(0, 30);
    const resource = dice.between(0, scenario.network.resources.length - 1);
    const changed = { ...scenario, closures: [...scenario.closures, { resource, from, to: from + 6 }] };
    for (const keepsClockFaces of baseline ? [true, false] : []) {
      const options = { baseline, seed, threads: 1 };
      const lazy = await solve(changed, options, { keepsClockFaces });
      const grounded = await solve(changed, { ...options, method: 'grounded' }, { keepsClockFaces });
      expect([lazy.stopReason, lazy.status, lazy.changedTrains]).toEqual([
        'PROVEN',
        grounded.status,
        grounded.changedTrains,
      ]);
      expect(lazy.score?.objective ?? 0).toBeCloseTo(grounded.score?.objective ?? 0, 7);
      if (!lazy.schedule) continue;
      expect(validate(changed, lazy.schedule).violations).toEqual([]);
      if (keepsClockFaces) expect(lazy.schedule.runs.filter((run) => run.leavesClockFace)).toEqual([]);
    }
  });
});
