import type { SolveOptions } from '../solve/types.js';
import { relocated } from './failure.js';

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
  return relocated(error, (place) => FLAGS.get(place) ?? place);
}
