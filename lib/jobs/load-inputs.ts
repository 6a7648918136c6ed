import type { Scenario } from '../model/scenario.js';
import type { SolveOptions } from '../solve/types.js';
import type { Store } from '../store/store.js';
import type { SolveRecord } from '../store/stored-types.js';
import { baselineOptions } from './baseline-options.js';

export interface SolveInputs {
  readonly scenario: Scenario;
  /** Throws `InputError` if the baseline is gone. */
  readonly options: () => SolveOptions;
}

/** The problem, which every worker of a solve states alike. */
export async function loadInputs(store: Store, { scenarioId, settings }: SolveRecord): Promise<SolveInputs> {
  const { objective, method, approximation, extras, maxDelay, threads, seed, baselineId } = settings;
  const [scenario, baseline] = await Promise.all([
    store.loadScenario(scenarioId),
    baselineId && store.loadScheduleIfKept(baselineId),
  ]);
  const own = { objective, method, approximation, extras, maxDelay, threads, seed };
  return { scenario, options: () => ({ ...own, ...baselineOptions(settings, baseline?.schedule) }) };
}
