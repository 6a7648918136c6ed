import { describe, expect, it } from 'vitest';
import { solve, type Scenario, type SolveResult } from '../../lib/index.js';
import { isSameRun } from '../../lib/model/schedule.js';
import { Dice } from '../support/dice.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';
import { withPins } from '../../lib/model/pins.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 40);

/** Feasible scenarios with an optimal schedule, and the same with a resource closed for a while. */
async function* cases() {
  for (let seed = 0; seed < RUNS; seed++) {
    const scenario = randomScenario(seed);
    const { schedule: baseline } = await solve(scenario, { objective: 'lexicographic' });
    if (!baseline) continue;
    const dice = new Dice(seed);
    const { entry } = dice.pick(dice.pick(baseline.runs).passages);
    const closure = {
      resource: dice.between(0, scenario.network.resources.length - 1),
      from: entry,
      to: entry + 9,
    };
    const changed: Scenario = {
      ...scenario,
      objective: 'lexicographic',
      closures: [...scenario.closures, closure],
    };
    yield { seed, scenario, baseline, changed, dice };
  }
}

const figures = ({ status, score, changedTrains }: SolveResult) => [
  status,
  score?.delayMinutes,
  changedTrains,
  score?.routePenalty,
];

describe('re-planning from a baseline', () => {
  it('gives an optimal baseline of an unchanged problem back untouched', async () => {
    for await (const { seed, scenario, baseline } of cases()) {
      const result = await solve(scenario, { baseline, objective: 'lexicographic' });
      expect([seed, result.status, result.changedTrains]).toEqual([seed, 'OPTIMAL', 0]);
      expect(result.schedule!.runs.every((run, i) => isSameRun(run, baseline.runs[i]))).toBe(true);
    }
  });

  it('finds the least delay, then fewest changes, then least penalty over every set of kept trains', async () => {
    let replanned = 0;
    for await (const { seed, baseline, changed } of cases()) {
      const ids = changed.trains.map((train) => train.id);
      const options = Array.from({ length: 2 ** ids.length }, (_, bits) =>
        ids.filter((_, i) => (bits >> i) & 1),
      ).flatMap((kept) => {
        const score = exhaustiveOptimum(withPins(changed, baseline, { trains: kept }), 'lexicographic');
        return score ? [[score.delayMinutes, ids.length - kept.length, score.routePenalty]] : [];
      });
      const [best] = options.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
      const expected = best ? ['OPTIMAL', ...best] : ['INFEASIBLE', undefined, undefined, undefined];
      if (best?.[1]) replanned++;
      for (const method of ['lazy', 'grounded'] as const) {
        expect([seed, method, ...figures(await solve(changed, { baseline, method }))]).toEqual([
          seed,
          method,
          ...expected,
        ]);
      }
    }
    expect(replanned).toBeGreaterThan(RUNS / 5);
  });

  it('puts the whole weighted objective before the number of changes', async () => {
    for await (const { seed, baseline, changed } of cases()) {
      const { score, bound } = await solve(changed, { baseline, objective: 'weighted' });
      const least = exhaustiveOptimum(changed, 'weighted')?.objective;
      expect([seed, score?.objective, bound.objective]).toEqual([seed, least, least]);
    }
  });

  it('never moves a pinned train, or anything before a pinned time', async () => {
    let feasible = 0;
    for await (const { baseline, changed, dice } of cases()) {
      const pinned = dice.pick(baseline.runs);
      const before = dice.pick(dice.pick(baseline.runs).passages).entry;
      const { schedule } = await solve(changed, { baseline, pins: { trains: [pinned.train], before } });
      if (!schedule) continue;
      feasible++;
      const past = ({ runs }: typeof baseline) =>
        runs.map(({ passages }) =>
          passages
            .filter(({ entry }) => entry < before)
            .map(({ section, entry, exit }) => [section, entry, Math.min(exit, before)]),
        );
      expect(isSameRun(pinned, schedule.runs[baseline.runs.indexOf(pinned)])).toBe(true);
      expect(past(schedule)).toEqual(past(baseline));
    }
    expect(feasible).toBeGreaterThan(RUNS / 5);
  });

  it('answers a fully pinned problem without a search', async () => {
    for await (const { scenario, baseline } of cases()) {
      const result = await solve(scenario, {
        baseline,
        pins: { trains: baseline.runs.map((run) => run.train) },
      });
      expect([result.status, result.changedTrains, result.statistics.parts]).toEqual([
        'OPTIMAL',
        0,
        undefined,
      ]);
    }
  });

  it('names a pinned train that it does not know', async () => {
    await expect(
      solve(randomScenario(0), { baseline: { runs: [] }, pins: { trains: ['ghost'] } }),
    ).rejects.toThrow('pins: the scenario has no train "ghost"');
  });
});
