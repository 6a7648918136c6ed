import type { Problem } from '../preprocess/problem.js';
import { PARAMETERS } from './parameters.js';

/** A search under a limit near the optimum is far quicker than under a loose one, so limits grow from below. */
export function nextTrialLimit(
  problem: Problem,
  floor: number,
  unavoidable: number,
  trials: number,
  step = PARAMETERS.trials.step,
): number | undefined {
  const { delayCost, secondsPerUnit } = problem.costs.scale;
  const firstStep = Math.ceil(PARAMETERS.trials.leastStepSeconds / secondsPerUnit) * delayCost;
  return trials > PARAMETERS.trials.most
    ? undefined
    : floor + Math.max(firstStep, Math.ceil((floor - unavoidable) * step));
}
