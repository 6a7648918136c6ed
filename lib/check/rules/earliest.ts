import { formatTime } from '../../model/clock.js';
import type { Scenario } from '../../model/scenario.js';
import { isBefore } from '../time-order.js';
import { timedEventsOf, type TimedEvent } from '../timed-events.js';
import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { describeEvent, trainLabel } from '../wording.js';

/** No event comes before its earliest time, or before second 0. */
export function* earliest(timetable: Timetable): Generator<Violation> {
  const { scenario } = timetable;
  for (const { visits } of timetable.journeys) {
    // Other rules see to it that no event of a run precedes its first.
    const [visit] = visits;
    if (!visit || !isBefore(visit.entry, 0)) continue;
    const time = visit.entry;
    yield violation({ visit, event: 'entry', time, timing: {}, stop: visit.stop, node: undefined }, scenario);
  }
  for (const event of timedEventsOf(timetable).filter(isEarly)) yield violation(event, scenario);
}

function isEarly({ time, timing }: TimedEvent): boolean {
  return timing.earliest !== undefined && isBefore(time, timing.earliest);
}

function violation(event: TimedEvent, { clock, network }: Scenario): Violation {
  const { train } = event.visit.journey;
  const limit = event.timing.earliest ?? 0;
  return {
    rule: 'earliest',
    sbbRule: 102,
    message:
      `Train ${trainLabel(train)} ${describeEvent(network, event)} at ${formatTime(event.time, clock)}, ` +
      `before its earliest time ${formatTime(limit, clock)}.`,
    trains: [train.id],
    section: event.visit.section.id,
    times: [event.time, limit],
  };
}
