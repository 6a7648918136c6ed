import { spellingIn } from '../formats/id-index.js';
import { parseTime } from '../formats/time.js';
import { refuse } from '../model/findings.js';
import { MAX_SECONDS } from '../model/limits.js';
import type { Scenario } from '../model/scenario.js';
import type { SolveOptions } from '../solve/types.js';
import { placed } from './change-flags.js';
import { checkStandardInput, loadSchedule } from './input.js';

export interface BaselineFlags {
  readonly baseline?: string;
  /** One for each time that the flag was given. */
  readonly pin?: readonly string[];
  readonly pinBefore?: string;
}

/** What can be refused before any file is read. */
export function checkBaselineFlags(file: string, { baseline, pin, pinBefore }: BaselineFlags): void {
  if (baseline === undefined && pin) refuse('--pin', 'needs --baseline');
  if (baseline === undefined && pinBefore !== undefined) refuse('--pin-before', 'needs --baseline');
  checkStandardInput(file, baseline);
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
  const spelt = spellingIn(scenario.trains);
  const trains = pin
    ?.flatMap((text) => (ids.has(spelt(text)) ? [text] : text.split(',').map((id) => id.trim())))
    .map(spelt);
  const before =
    pinBefore === undefined ? undefined : placed('--pin-before', () => parseTime(pinBefore, scenario.clock));
  if (before !== undefined && !(Number.isInteger(before) && before <= MAX_SECONDS))
    refuse('--pin-before', `must be in whole seconds, and at most ${MAX_SECONDS}`);
  return { baseline, pins: { trains, before } };
}
