import { parseTime } from '../formats/time.js';
import { MAX_SECONDS } from '../model/limits.js';
import type { Scenario } from '../model/scenario.js';
import type { SolveOptions } from '../solve/types.js';
import { placed } from './change-flags.js';
import { usageError } from './failure.js';
import { loadSchedule, STANDARD_STREAM } from './input.js';

export interface BaselineFlags {
  readonly baseline?: string;
  /** One for each time that the flag was given. */
  readonly pin?: readonly string[];
  readonly pinBefore?: string;
}

/** What can be refused before any file is read. */
export function checkBaselineFlags(file: string, { baseline, pin, pinBefore }: BaselineFlags): void {
  if (baseline === undefined && pin) throw usageError('--pin', 'needs --baseline');
  if (baseline === undefined && pinBefore !== undefined) throw usageError('--pin-before', 'needs --baseline');
  if (baseline === STANDARD_STREAM && file === STANDARD_STREAM)
    throw usageError('', 'only one of the two files can come from standard input');
}

export async function loadBaseline(
  scenario: Scenario,
  { baseline: path, pin, pinBefore }: BaselineFlags,
): Promise<Pick<SolveOptions, 'baseline' | 'pins'>> {
  if (path === undefined) return {};
  const { schedule: baseline } = await loadSchedule(path, scenario);
  if (!pin && pinBefore === undefined) return { baseline };
  // An id may itself hold a comma.
  const ids = new Set(scenario.trains.map(({ id }) => id));
  const trains = pin?.flatMap((text) => (ids.has(text) ? [text] : text.split(',').map((id) => id.trim())));
  const before =
    pinBefore === undefined ? undefined : placed('--pin-before', () => parseTime(pinBefore, scenario.clock));
  if (before !== undefined && !(Number.isInteger(before) && before <= MAX_SECONDS))
    throw usageError('--pin-before', `must be in whole seconds, and at most ${MAX_SECONDS}`);
  return { baseline, pins: { trains, before } };
}
