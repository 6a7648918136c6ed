import { InputError } from '../../model/input-error.js';
import type { Scenario } from '../../model/scenario.js';
import { compileRailway } from '../../railway/compile.js';
import { railwayOf } from '../../railway/railway-of.js';
import { scenarioToDocument } from '../native/write-scenario.js';

/** They say how a scenario came about, not what is asked in it. */
const HISTORY = new Set(['whatIf', 'moved', 'publishedRoute']);

/** Whether its railway compiles to other trains, connections or closures, as after an edit that no railway can say. */
export function differsFromItsRailway(scenario: Scenario): boolean {
  const railway = railwayOf(scenario);
  if (!railway) return false;
  try {
    const [own, compiled] = [scenario, compileRailway(railway)].map(partsOf);
    return own.length !== compiled.length || own.some((part, at) => part !== compiled[at]);
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** Each as text that names everything by id, sorted. */
function partsOf(scenario: Scenario): string[] {
  const { trains, connections, closures } = scenarioToDocument(scenario);
  const withSections = trains.map((train, at) => ({
    ...train,
    route: undefined,
    sections: scenario.trains[at].sections.map((section) => scenario.network.sections[section].id),
  }));
  return [...withSections, ...(connections ?? []), ...(closures ?? [])]
    .map((part) => JSON.stringify(part, (key, value: unknown) => (HISTORY.has(key) ? undefined : value)))
    .sort();
}
