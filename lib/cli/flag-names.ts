import { InputError } from '../model/input-error.js';
import type { SolveOptions } from '../solve/types.js';

const FLAGS: ReadonlyMap<string, string> = new Map<keyof SolveOptions, string>([
  ['timeLimitSeconds', '--time-limit'],
  ['objective', '--objective'],
  ['method', '--method'],
  ['approximation', '--approximation'],
  ['extras', '--extras'],
  ['maxDelay', '--max-delay'],
  ['threads', '--threads'],
  ['seed', '--seed'],
  ['baseline', '--baseline'],
  ['pins', '--pin'],
]);

/** The solver names an option as the library spells it, but the user typed a flag. */
export function withFlagNames(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.findings.map(({ place, message }) => ({ place: FLAGS.get(place) ?? place, message })),
  );
}
