import { expect, it } from 'vitest';
import type { Tally } from '../../lib/solve/criteria.js';
import { solve } from '../../lib/solve/solve.js';
import { randomScenario } from '../support/random-scenario.js';

it.each(['lexicographic', 'weighted'] as const)('counts what the checker counts: %s', async (objective) => {
  const names =
    objective === 'weighted' ? (['objective'] as const) : (['delayMinutes', 'routePenalty'] as const);
  let withCost = 0;
  for (let seed = 0; seed < 30; seed++) {
    const scenario = randomScenario(seed);
    const { schedule: baseline } = seed % 2 ? await solve(scenario, { objective: 'weighted' }) : {};
    let tally: Tally | undefined;
    const { score, changedTrains, gap } = await solve(
      scenario,
      { objective, baseline },
      { onTally: (latest) => (tally = latest) },
    );
    if (!score) continue;
    const figures = {
      ...Object.fromEntries(names.map((name) => [name, expect.closeTo(score[name], 7)])),
      ...(baseline && { changedTrains }),
    };
    expect(tally, `seed ${seed}`).toEqual({ best: figures, bound: figures, gap });
    if (score.objective > 0) withCost++;
  }
  expect(withCost).toBeGreaterThan(5);
});
