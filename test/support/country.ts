import { readFileSync } from 'node:fs';
import { generateCountry, type Recipe } from '../../bench/country/generate.js';
import { readScenario, solve } from '../../lib/index.js';

/** Linked copies of the Valley line. */
export async function valleyCountry(recipe: Recipe) {
  const { scenario } = readScenario(
    readFileSync(new URL('../../examples/valley-line.json', import.meta.url)),
  );
  const { schedule, score } = await solve(scenario, { threads: 1 });
  return { ...generateCountry(scenario, schedule!, recipe), base: scenario, baseScore: score! };
}
