// Evidence that OPTIMAL, INFEASIBLE and every bound are true. Each test is named after its seed.
// PROPERTY_RUNS sets the number of small scenarios, with a line for every five, from PROPERTY_FIRST_SEED on:
//   PROPERTY_RUNS=10000 npx vitest run test/solve/properties.test.ts
//   PROPERTY_RUNS=1 PROPERTY_FIRST_SEED=4711 npx vitest run test/solve/properties.test.ts
import { describe, it } from 'vitest';
import type { Extra, Scenario, SolveOptions } from '../../lib/index.js';
import { EXTRAS } from '../../lib/solve/options.js';
import { Dice } from '../support/dice.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';
import { runsOr, seeds } from '../support/seeds.js';
import { expectApproximation, expectOptimum, provenOptimum } from './claims.js';
import { renamed, reordered, shifted } from './disguises.js';
import { randomLine } from './random-line.js';

const RUNS = runsOr(16);
const OBJECTIVES = ['lexicographic', 'weighted'] as const;
const EXTRA_SETS: readonly (readonly Extra[])[] = [[], ...EXTRAS.map((extra) => [extra]), EXTRAS];

/** The linear approximation grounds a threshold for every three minutes that a train may be late. */
function withDelayLimits(scenario: Scenario): Scenario {
  return { ...scenario, trains: scenario.trains.map((train) => ({ maxDelay: 900, ...train })) };
}

/** Throws that are unrelated to those that made the scenario. */
function diceFor(seed: number): Dice {
  return new Dice(~seed);
}

function randomGrounded(dice: Dice): SolveOptions {
  return { method: 'grounded', extras: dice.pick(EXTRA_SETS), threads: dice.between(1, 2) };
}

/** Each of these is a whole search by itself, which a proof would otherwise end before it began. */
const WITHOUT_PROVER = [
  { windowBlock: 1, without: ['opening', 'proof', 'regions', 'placeWindows'] },
  { windowBlock: 1, without: ['opening', 'proof', 'regions', 'timeWindows', 'annealing'] },
  { windowBlock: 1, without: ['opening', 'proof'], regionSizes: { least: 1, greatest: 2 } },
];

describe.each(seeds(RUNS))('small scenario, seed %i', (seed) => {
  it('lazy agrees with exhaustive search', async () => {
    const scenario = randomScenario(seed);
    for (const objective of OBJECTIVES) {
      const optimum = exhaustiveOptimum(scenario, objective);
      for (const threads of [1, 2]) await expectOptimum(scenario, { objective, threads, seed }, optimum);
    }
  });

  it('tiny regions, proven apart and then joined, give the same optimum', async () => {
    const scenario = randomScenario(seed);
    const { objective } = scenario;
    const optimum = exhaustiveOptimum(scenario, objective);
    for (const greatest of [1, 2]) {
      const inner = { regionSizes: { least: 1, greatest }, without: ['opening'] };
      await expectOptimum(
        scenario,
        { objective, threads: 1 + ((seed + greatest) % 2), seed, inner },
        optimum,
      );
    }
  });

  it('windows, regions and annealing reach the optimum without the prover', async () => {
    const scenario = seed % 3 === 0 ? randomLine(seed, true) : randomScenario(seed);
    const { objective } = scenario;
    const optimum = exhaustiveOptimum(scenario, objective);
    await expectOptimum(
      scenario,
      { objective, threads: 1, seed, inner: diceFor(seed).pick(WITHOUT_PROVER) },
      optimum,
    );
  });

  it('grounded agrees with exhaustive search, whatever the extras', async () => {
    const [scenario, dice] = [randomScenario(seed), diceFor(seed)];
    const optima = OBJECTIVES.map((objective) => exhaustiveOptimum(scenario, objective));
    for (const [at, extras] of EXTRA_SETS.entries()) {
      const turn = (seed + at) % OBJECTIVES.length;
      const options = { ...randomGrounded(dice), extras, objective: OBJECTIVES[turn], seed };
      await expectOptimum(scenario, options, optima[turn]);
    }
  });

  it('an approximation brackets the optimum', async () => {
    const [scenario, dice] = [withDelayLimits(randomScenario(seed)), diceFor(seed)];
    const { objective } = scenario;
    const optimum = exhaustiveOptimum(scenario, objective);
    for (const approximation of ['binary', 'linear'] as const)
      await expectApproximation(
        scenario,
        { ...randomGrounded(dice), approximation, objective, seed },
        optimum,
      );
  });

  it('renaming, reordering and shifting leave the optimum alone', async () => {
    const [scenario, dice] = [randomScenario(seed), diceFor(seed)];
    const { objective, name } = scenario;
    const optimum = exhaustiveOptimum(scenario, objective);
    let changed = scenario;
    for (const disguise of [renamed, reordered, shifted]) {
      changed = { ...disguise(dice, changed), name: `${name}, ${disguise.name}` };
      await expectOptimum(changed, { objective, threads: 1, seed }, optimum);
    }
    await expectOptimum(changed, { ...randomGrounded(dice), objective, seed }, optimum);
  });
});

describe.each(seeds(RUNS / 5))('line, seed %i', (seed) => {
  it.each(OBJECTIVES)('lazy agrees with grounded under the %s objective', async (objective) => {
    const [scenario, dice] = [randomLine(seed), diceFor(seed)];
    const optimum = await provenOptimum(scenario, { ...randomGrounded(dice), objective, seed });
    for (const threads of [1, 2]) await expectOptimum(scenario, { objective, threads, seed }, optimum);
    const inner = { regionSizes: { least: 1, greatest: dice.between(2, 5) } };
    await expectOptimum(scenario, { objective, threads: dice.between(1, 3), seed, inner }, optimum);
    await expectOptimum(scenario, { objective, threads: 1, seed, inner: dice.pick(WITHOUT_PROVER) }, optimum);

    const changed = shifted(dice, reordered(dice, renamed(dice, scenario)));
    await expectOptimum(
      { ...changed, name: `${scenario.name}, disguised` },
      { objective, threads: 1, seed },
      optimum,
    );

    // Only here are trains late enough to reach the later thresholds.
    if (objective === scenario.objective)
      await expectApproximation(
        scenario,
        { ...randomGrounded(dice), approximation: 'linear', objective, seed },
        optimum,
      );
  });
});
