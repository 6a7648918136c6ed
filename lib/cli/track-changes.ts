import { callsOf } from '../check/calls.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';

export interface Side {
  readonly scenario: Scenario;
  readonly schedule: Schedule;
}

/** By train id: the stations at which a railway's train takes another track, such as "Dale 1 → 2". */
export function trackChanges(before: Side, after: Side): Map<string, string> {
  if (!before.scenario.traffic || !after.scenario.traffic) return new Map();
  const earlier = new Map(callsOf(before.scenario, before.schedule).map(({ id, calls }) => [id, calls]));
  return new Map(
    callsOf(after.scenario, after.schedule).flatMap(({ id, calls }) => {
      const changes = calls.flatMap(({ place, track }, at) => {
        const was = earlier.get(id)?.[at];
        return was?.place === place && was.track !== track ? `${place} ${was.track} → ${track}` : [];
      });
      return changes.length > 0 ? [[id, changes.join(', ')]] : [];
    }),
  );
}
