import { groupBy } from './group-by.js';
import { stepOf } from './step.js';
import { timedEventsOf, type TimedEvent } from './timed-events.js';
import { buildTimetable, type Journey } from './timetable.js';
import type { Call, TrainCalls } from '../model/calls.js';
import type { NetworkNode, Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';

/** The places that each run passes. A node lies at its own place, or else at the stop that it bounds. */
export function callsOf(scenario: Scenario, schedule: Schedule): TrainCalls[] {
  const timetable = buildTimetable(scenario, schedule);
  const events = groupBy(timedEventsOf(timetable), ({ visit }) => visit.journey);
  const { nodes } = scenario.network;
  const hasPlaces = nodes.some(({ place }) => place !== undefined);
  return timetable.journeys.map((journey) => ({
    id: journey.train.id,
    name: journey.train.name,
    calls: callsAlong(journey, events.get(journey) ?? [], nodes, hasPlaces),
  }));
}

function callsAlong(
  { visits }: Journey,
  events: readonly TimedEvent[],
  nodes: readonly NetworkNode[],
  hasPlaces: boolean,
): Call[] {
  const eventsAt = groupBy(events, ({ visit, event }) => stepOf(visit, event));
  const calls: Call[] = [];
  let delaySeconds = 0;
  for (let step = 0; visits.length > 0 && step <= visits.length; step++) {
    const [left, entered] = [step > 0 ? visits[step - 1] : undefined, visits.at(step)];
    const node = nodes[left ? left.section.to : visits[0].section.from];
    const time = left ? left.exit : visits[0].entry;
    for (const { timing } of eventsAt.get(step) ?? [])
      delaySeconds = Math.max(delaySeconds, Number((time - (timing.due ?? time)).toFixed(6)));
    const isNamed = !hasPlaces || !left || !entered;
    const places = node.place === undefined ? [left?.stop?.id, entered?.stop?.id] : [node.place];
    if (isNamed && (node.place ?? left?.stop ?? entered?.stop) === undefined) places.push(node.id);
    for (const place of places) {
      if (place === undefined) continue;
      const earlier = calls.at(-1)?.place === place ? calls.pop() : undefined;
      calls.push({
        place,
        arrival: earlier?.arrival ?? time,
        departure: time,
        stop: earlier?.stop ?? (place === left?.stop?.id ? undefined : entered?.stop?.id),
        delaySeconds: Math.max(delaySeconds, earlier?.delaySeconds ?? 0),
      });
      delaySeconds = 0;
    }
  }
  return calls;
}
