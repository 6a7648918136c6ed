import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { DelayExplainer } from '../delay/explainer.js';
import type { DelayCause } from '../delay/types.js';

/**
 * By a resource's id: the weighted minutes of delay that come from waiting for it. Each second counts once, where the
 * late train itself waited. A repeat that waits to keep its clock-face counts where the other repeat did.
 */
export function delayByResource(scenario: Scenario, schedule: Schedule): Map<string, number> {
  const explainer = new DelayExplainer(scenario, schedule, 1);
  const minutes = new Map<string, number>();
  const charge = (causes: readonly DelayCause[], perSecond: number): void => {
    for (const { kind, resource, seconds, because } of causes) {
      if (kind === 'clockFace') charge(because, perSecond);
      else if (resource !== undefined)
        minutes.set(resource, (minutes.get(resource) ?? 0) + seconds * perSecond);
    }
  };
  for (const { id } of scenario.trains)
    for (const { causes, delayMinutes, seconds } of explainer.explain(id).lateEvents)
      charge(causes, delayMinutes / seconds);
  return minutes;
}
