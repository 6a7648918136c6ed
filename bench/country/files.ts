import { readScenario, solve } from '../../lib/index.js';
import { readInstance } from '../data.js';
import { generateCountry, type Country, type Recipe } from './generate.js';

export const SHARED_ROUTES = 'sbb/other-editions/07-shared-routes';
/** Over 10,000 trains, about a day of Switzerland's. */
export const WHOLE_COUNTRY: Recipe = { regions: 11, repeats: 2, connections: 20, throughTrains: 20 };

/** Solves the published instance once, and then makes countries of it. */
export async function countriesOf(instance: string): Promise<(recipe: Recipe) => Country> {
  const { scenario } = readScenario(readInstance(instance));
  const { schedule } = await solve(scenario, { threads: 1 });
  if (!schedule) throw new Error(`${instance} has no schedule.`);
  return (recipe) => generateCountry(scenario, schedule, recipe);
}
