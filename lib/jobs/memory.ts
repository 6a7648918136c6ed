import type { ScenarioSize } from '../store/stored-types.js';

/** A worker's peak in MB: a fixed part, and so much for a million sections and uses. Fitted to `bench/memory.ts`. */
const SHARED = { fixed: 240, sections: 1070, uses: 15 };
const EACH_THREAD = { fixed: 50, sections: 250, uses: 5 };

/** A search is ended when it takes this share of the memory. The rest lasts until it has stopped. */
export const USABLE_SHARE = 0.92;
/** Up to this size a Lambda has one vCPU, although it sees two cores. */
const MEGABYTES_OF_ONE_CPU = 1769;
const LAMBDA_MAX_MEGABYTES = 10_240;

export function estimateMegabytes(size: ScenarioSize, threads: number): number {
  const of = ({ fixed, sections, uses }: typeof SHARED): number =>
    fixed + (sections * size.sections + uses * size.uses) / 1e6;
  return Math.round(of(SHARED) + threads * of(EACH_THREAD));
}

/** Why the scenario cannot be solved in so many MB even on one thread, if it cannot. */
export function memoryShortage(size: ScenarioSize, megabytes = Infinity): string | undefined {
  const needed = Math.ceil(estimateMegabytes(size, 1) / USABLE_SHARE);
  if (needed <= megabytes) return undefined;
  const remedy =
    needed <= LAMBDA_MAX_MEGABYTES
      ? 'Deploy with a higher SIGNALBOX_SOLVER_MEMORY, or solve fewer trains.'
      : `SIGNALBOX_SOLVER_MEMORY ends at ${LAMBDA_MAX_MEGABYTES}, so solve fewer trains, or use the command.`;
  return `Solving this scenario takes about ${needed} MB, and the solver has ${megabytes} MB. ${remedy}`;
}

/** One thread where two would not fit or gain nothing, and otherwise what was asked. */
export function threadsFor(
  size: ScenarioSize,
  asked: number | undefined,
  megabytes = Infinity,
): number | undefined {
  if (estimateMegabytes(size, 2) > USABLE_SHARE * megabytes) return 1;
  return asked ?? (megabytes <= MEGABYTES_OF_ONE_CPU ? 1 : undefined);
}

export class OutOfMemoryError extends Error {
  override readonly name = 'OutOfMemoryError';

  constructor() {
    super('The solver ran out of memory. Try threads: 1, or deploy with a higher SIGNALBOX_SOLVER_MEMORY.');
  }
}
