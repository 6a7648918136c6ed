import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import { MAX_SECONDS } from '../../model/limits.js';
import { isBefore } from '../time-order.js';
import { timedEventsOf, type TimedEvent } from '../timed-events.js';
import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { describeEvent, trainLabel } from '../wording.js';

/**
 * No event comes after its latest time, or after its due time plus the train's greatest delay.
 * SBB's rule 101 is not this one: it is soft, and counts as delay.
 */
export function* latest(timetable: Timetable): Generator<Violation> {
  // Other rules see to it that no event of a run follows its last.
  const lastEvents = timetable.journeys.flatMap(({ visits }): TimedEvent[] => {
    const visit = visits.at(-1);
    const timing = { latest: MAX_SECONDS };
    return visit
      ? [{ visit, event: 'exit', time: visit.exit, timing, stop: visit.stop, node: undefined }]
      : [];
  });
  for (const event of [...timedEventsOf(timetable), ...lastEvents].filter(isTooLate)) {
    const { train } = event.visit.journey;
    const limit = limitOf(event);
    const [time, latestTime] = [event.time, limit].map((at) => formatTime(at, timetable.scenario.clock));
    const cause =
      limit === event.timing.latest ? '' : ` (it may be ${formatDuration(train.maxDelay ?? 0)} late)`;
    const name = limit === MAX_SECONDS ? "Signalbox's limit" : 'its latest time';
    yield {
      rule: 'latest',
      message: `Train ${trainLabel(train)} ${describeEvent(timetable.scenario.network, event)} at ${time}, after ${name} ${latestTime}${cause}.`,
      trains: [train.id],
      section: event.visit.section.id,
      times: [event.time, limit],
    };
  }
}

function isTooLate(event: TimedEvent): boolean {
  return isBefore(limitOf(event), event.time);
}

function limitOf({ timing, visit }: TimedEvent): number {
  const delayLimit = (timing.due ?? Infinity) + (visit.journey.train.maxDelay ?? Infinity);
  return Math.min(timing.latest ?? Infinity, delayLimit);
}
