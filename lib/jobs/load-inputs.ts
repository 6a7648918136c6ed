import { refuse } from '../model/findings.js';
import type { Scenario } from '../model/scenario.js';
import type { SolveOptions } from '../solve/types.js';
import { sizeOf } from '../store/scenario-size.js';
import type { SolveRecord } from '../store/stored-types.js';
import { baselineOptions } from './baseline-options.js';
import { memoryShortage, threadsFor } from './memory.js';
import type { Service } from './service.js';

export interface SolveInputs {
  readonly scenario: Scenario;
  /** Throws `InputError` if the baseline is gone, or the scenario cannot fit the memory. */
  readonly options: () => SolveOptions;
}

/** The problem, which every worker of a solve states alike. */
export async function loadInputs(
  { store, solverMemory }: Service,
  { scenarioId, settings }: SolveRecord,
): Promise<SolveInputs> {
  const { objective, method, approximation, extras, maxDelay, threads, seed, baselineId } = settings;
  const [scenario, baseline] = await Promise.all([
    store.loadScenario(scenarioId),
    baselineId && store.loadScheduleIfKept(baselineId),
  ]);
  const size = sizeOf(scenario.trains, scenario.network);
  const own = {
    objective,
    method,
    approximation,
    extras,
    maxDelay,
    threads: threadsFor(size, threads, solverMemory),
    seed,
  };
  const options = (): SolveOptions => {
    // The gateway has checked this, but the deployment may have shrunk since.
    const shortage = memoryShortage(size, solverMemory);
    if (shortage) refuse('', shortage);
    return { ...own, ...baselineOptions(settings, baseline?.schedule) };
  };
  return { scenario, options };
}
