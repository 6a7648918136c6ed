import type { Problem } from '../preprocess/problem.js';

const FIRST_STEP_SECONDS = 60;
/** By how much a limit exceeds what is proven, as a share of what the trains cost each other. */
const STEP_SHARE = 0.6;
/** After so many limits that were too low, there may be no schedule at all. */
const MOST_TRIALS = 24;

/** A search under a limit near the optimum is far quicker than under a loose one, so limits grow from below. */
export function nextTrialLimit(
  problem: Problem,
  floor: number,
  unavoidable: number,
  trials: number,
): number | undefined {
  const { delayCost, secondsPerUnit } = problem.costs.scale;
  const firstStep = Math.ceil(FIRST_STEP_SECONDS / secondsPerUnit) * delayCost;
  return trials > MOST_TRIALS
    ? undefined
    : floor + Math.max(firstStep, Math.ceil((floor - unavoidable) * STEP_SHARE));
}
