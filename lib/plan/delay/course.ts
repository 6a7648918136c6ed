import { dwellsOf } from '../../check/dwells.js';
import { stepOf } from '../../check/step.js';
import type { TimedEvent } from '../../check/timed-events.js';
import type { Journey } from '../../check/timetable.js';
import type { Network } from '../../model/scenario.js';

/** A run as a row of steps: step `i` enters the `i`th section, and the last leaves the last section. */
export interface Course {
  readonly journey: Journey;
  readonly times: readonly number[];
  /** When each step could have come, given the step before it and its own earliest time. */
  readonly ready: readonly number[];
  /** When it would have come on this route, had the train never waited. */
  readonly unhindered: readonly number[];
}

export function courseOf(journey: Journey, events: readonly TimedEvent[]): Course {
  const { visits, train } = journey;
  const times = [visits[0].entry, ...visits.map(({ exit }) => exit)];
  const ready = times.map(() => 0);
  for (const { visit, event, timing } of events) {
    const step = stepOf(visit, event);
    ready[step] = Math.max(ready[step], timing.earliest ?? 0);
  }
  const dwellOf = dwellsOf(train);
  const unhindered = [...ready];
  visits.forEach((visit, step) => {
    const least = visit.section.runningTime + dwellOf(visit);
    unhindered[step + 1] = Math.max(unhindered[step + 1], unhindered[step] + least);
    ready[step + 1] = Math.max(ready[step + 1], times[step] + least);
  });
  return { journey, times, ready, unhindered };
}

/** The best name that there is for where a step happens. */
export function placeOf({ visits }: Journey, step: number, { nodes }: Network): string {
  const node = nodes[step === 0 ? visits[0].section.from : visits[step - 1].section.to];
  return node.place ?? visits[step - 1]?.stop?.id ?? visits[step]?.stop?.id ?? node.id;
}
