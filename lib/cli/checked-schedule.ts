import { checkSchedule } from '../check/index.js';
import { spellingIn } from '../formats/id-index.js';
import { quote, refuse } from '../model/findings.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { checkStandardInput, loadScenario, loadSchedule } from './input.js';
import type { ReadFlags } from './read-flags.js';

/** A scenario and its schedule, with the first thing that is wrong with the schedule, if anything is. */
export async function loadChecked(
  file: string,
  scheduleFile: string,
  flags: ReadFlags,
): Promise<{ scenario: Scenario; schedule: Schedule; fault?: string }> {
  checkStandardInput(file, scheduleFile);
  const { scenario } = await loadScenario(file, flags);
  const { schedule } = await loadSchedule(scheduleFile, scenario);
  const [violation] = checkSchedule(scenario, schedule).violations;
  const fault = violation && `${scheduleFile}: the schedule is invalid. ${violation.message}`;
  return { scenario, schedule, fault };
}

/** The id that `--train` names, as the scenario spells it. */
export function chosenTrain({ trains }: Scenario, typed: string | undefined): string | undefined {
  if (typed === undefined) return undefined;
  const train = spellingIn(trains)(typed);
  if (!trains.some(({ id }) => id === train)) refuse('--train', `the scenario has no train ${quote(train)}`);
  return train;
}
