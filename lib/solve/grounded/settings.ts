import { InputError } from '../../model/input-error.js';
import { areaWindows, countConflicts } from '../../preprocess/possible-conflicts.js';
import type { Problem } from '../../preprocess/problem.js';
import { latestOf } from '../../preprocess/time-bounds.js';
import type { Approximation, Extra, SolveOptions } from '../types.js';

export interface GroundedSettings {
  readonly approximation?: Approximation;
  readonly extras: readonly Extra[];
}

/** The paper's spacing of thresholds in the linear approximation. */
export const THRESHOLD_SPACING = 180;

const DEFAULT_EXTRAS: readonly Extra[] = ['hs', 'ol1', 'ac'];
const INT32_MAX = 2 ** 31 - 1;

// Bytes of WebAssembly's heap, rounded up from what grounding takes. The heap ends at 2 GiB.
const HEAP_BYTES = 1.6e9;
const BYTES_PER_USE = 3000;
const BYTES_PER_CONFLICT = 2500;
const BYTES_PER_OVERLAP = 4000;
const BYTES_PER_TRIPLE = 100;
const BYTES_PER_THRESHOLD = 3000;

/** Refuses a problem that clingo could not hold. */
export function settingsFor(
  problem: Problem,
  { approximation, extras = DEFAULT_EXTRAS }: SolveOptions,
): GroundedSettings {
  const settings = { approximation, extras };
  const { terms, penalty, scale } = problem.costs;
  const tooLarge =
    terms.some(({ weight, step }) => (weight * THRESHOLD_SPACING + step) / scale.delayCost > INT32_MAX) ||
    penalty.some((amount) => amount / scale.penaltyCost > INT32_MAX);
  if (tooLarge)
    refuse(
      "needs weights and penalties that fit clingo's 32 bits when scaled to whole numbers: give them fewer digits",
    );

  const windows = areaWindows(problem);
  const conflicts = countConflicts(windows);
  const thresholds =
    approximation === 'linear'
      ? terms.reduce(
          (sum, { anchors, due, weight }) =>
            sum + (weight > 0 ? Math.max(0, latestOf(problem.bounds, anchors) - due) : 0),
          0,
        ) / THRESHOLD_SPACING
      : 0;
  const neighbours = conflicts / Math.max(1, windows.length);
  const bytes =
    BYTES_PER_USE * problem.areas.useEdge.length +
    BYTES_PER_THRESHOLD * thresholds +
    conflicts * BYTES_PER_CONFLICT +
    (extras.includes('ol1') || extras.includes('ol2') ? conflicts * BYTES_PER_OVERLAP : 0) +
    (extras.includes('ac') ? 2 * conflicts * neighbours * BYTES_PER_TRIPLE : 0);
  if (bytes > HEAP_BYTES) {
    refuse(
      `would ground ${conflicts} conflicts and ${Math.round(thresholds)} thresholds in about ${(bytes / 1e9).toFixed(1)} GB, ` +
        `and has room for ${HEAP_BYTES / 1e9} GB: narrow the time windows with --max-delay`,
    );
  }
  return settings;
}

function refuse(cause: string): never {
  throw new InputError([{ place: 'method', message: `grounded ${cause}, or use lazy` }]);
}
