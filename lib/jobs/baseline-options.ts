import { refuse } from '../model/findings.js';
import type { Schedule } from '../model/schedule.js';
import type { SolveOptions } from '../solve/types.js';
import type { SolveSettings } from '../store/stored-types.js';

/** `baseline` is the schedule that the settings name, if it is still kept. Without it the pins would lapse. */
export function baselineOptions(
  {
    baselineId,
    pinnedTrains: trains,
    pinBefore: before,
  }: Pick<SolveSettings, 'baselineId' | 'pinnedTrains' | 'pinBefore'>,
  baseline: Schedule | undefined,
): Pick<SolveOptions, 'baseline' | 'pins'> {
  if (baselineId === undefined) return {};
  if (!baseline) refuse('', 'The baseline was deleted before the solve had ended.');
  return trains || before !== undefined ? { baseline, pins: { trains, before } } : { baseline };
}
