import { checkSchedule } from '../../check/index.js';
import { quote, refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { DelayExplainer } from './explainer.js';
import type { DelayExplanation } from './types.js';

/** Why each late train of a valid schedule is late, the greatest delay first. Or one train, late or not. */
export function explainDelays(
  scenario: Scenario,
  schedule: Schedule,
  { train }: { readonly train?: string } = {},
): DelayExplanation[] {
  if (train !== undefined && !scenario.trains.some(({ id }) => id === train))
    refuse('train', `the scenario has no train ${quote(train)}`);
  const [violation] = checkSchedule(scenario, schedule).violations;
  if (violation) refuse('schedule', `only a valid schedule can be explained. ${violation.message}`);
  const explainer = new DelayExplainer(scenario, schedule);
  if (train !== undefined) return [explainer.explain(train)];
  return scenario.trains
    .map(({ id }) => explainer.explain(id))
    .filter(({ lateEvents }) => lateEvents.length > 0)
    .sort((one, other) => other.delayMinutes - one.delayMinutes);
}
