import { describe, expect, it } from 'vitest';
import { solve, type Run, type Scenario, type SolveResult } from '../../lib/index.js';
import { isSameRun } from '../../lib/model/schedule.js';
import { solve as search } from '../../lib/solve/solve.js';
import { Dice } from '../support/dice.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';
import { allRoutes } from '../support/routed-problem.js';
import { runsOr, seeds } from '../support/seeds.js';
import { withPins } from '../../lib/model/pins.js';

const RUNS = runsOr(20);

/** Feasible scenarios with an optimal schedule, and the same with a resource closed for a while. */
async function* cases() {
  for (const seed of seeds(RUNS)) {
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
      const windows = { windowBlock: 1, without: ['proof', 'leastDelay'] };
      expect([seed, ...figures(await search(changed, { baseline, threads: 1 }, windows))]).toEqual([
        seed,
        ...expected,
      ]);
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

  it('holds a pin on a train that now begins or ends elsewhere, or finds that no route can', async () => {
    const outcomes = { held: 0, impossible: 0 };
    for await (const { seed, scenario, baseline, dice } of cases()) {
      const at = dice.between(0, scenario.trains.length - 1);
      const { stops } = scenario.trains[at];
      if (stops.length === 0) continue;
      const first = dice.between(0, stops.length - 1);
      const train = {
        ...scenario.trains[at],
        extent: 'stops' as const,
        stops: stops.slice(first, dice.between(first, stops.length - 1) + 1),
      };
      const alone: Scenario = { ...scenario, trains: [train], connections: [] };
      const planned = baseline.runs[at];
      for (const before of [Infinity, ...planned.passages.map(({ entry }) => entry + 1)]) {
        const pins = before < Infinity ? { before } : { trains: [train.id] };
        const pastOf = ({ passages }: Run) =>
          passages
            .filter(({ entry }) => entry < before)
            .map(({ section, entry, exit }) => [section, entry, Math.min(exit, before)]);
        const { schedule, stopReason } = await solve(alone, { baseline, pins });
        expect([seed, stopReason]).toEqual([seed, 'PROVEN']);
        if (schedule) expect([seed, pastOf(schedule.runs[0])]).toEqual([seed, pastOf(planned)]);
        if (before === Infinity) {
          const ids = planned.passages.map(({ section }) => section).join();
          const fits = allRoutes(alone, train).some(
            (route) => route.map((section) => alone.network.sections[section].id).join() === ids,
          );
          expect([seed, schedule !== undefined]).toEqual([seed, fits]);
        }
        outcomes[schedule ? 'held' : 'impossible']++;
      }
    }
    expect(Math.min(outcomes.held, outcomes.impossible)).toBeGreaterThan(RUNS / 10);
  });

  it('keeps a baseline whose times have fractions, and whose ranks are missing in places', async () => {
    for await (const { seed, scenario, baseline, dice } of cases()) {
      const fraction = dice.pick([0, 0.4, -0.3]);
      const runs = baseline.runs.map(({ train, passages }) => ({
        train,
        passages: passages.map(({ section, entry, exit, entryRank, exitRank }) => ({
          section,
          entry: Math.max(0, entry + fraction),
          exit: Math.max(0, exit + fraction),
          ...(dice.chance(0.6) && { entryRank }),
          ...(dice.chance(0.4) && { exitRank }),
        })),
      }));
      const pins = dice.chance(0.5) ? { trains: [dice.pick(runs).train] } : undefined;
      const result = await solve(scenario, { baseline: { runs }, pins, objective: 'lexicographic' });
      expect([seed, result.status, result.changedTrains]).toEqual([seed, 'OPTIMAL', 0]);
    }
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
