import { formatTime } from '../../model/clock.js';
import { isSameTime } from '../time-order.js';
import { wholeJourneys, type Timetable, type Visit } from '../timetable.js';
import type { Violation } from '../violation.js';
import { sectionLabel, trainLabel } from '../wording.js';

/** A train enters a section at the moment that it leaves the one before. */
export function* continuity(timetable: Timetable): Generator<Violation> {
  const { clock, network } = timetable.scenario;
  for (const { train, visits } of wholeJourneys(timetable)) {
    for (const { section, position, entry } of visits.filter(followsGap)) {
      const previous = visits[position - 1];
      yield {
        rule: 'continuity',
        sbbRule: 7,
        message:
          `Train ${trainLabel(train)} leaves ${sectionLabel(network, previous.section)} at ` +
          `${formatTime(previous.exit, clock)}, but enters ${sectionLabel(network, section)} at ${formatTime(entry, clock)}.`,
        trains: [train.id],
        section: section.id,
        times: [previous.exit, entry],
      };
    }
  }
}

function followsGap({ journey, position, entry }: Visit): boolean {
  return position > 0 && !isSameTime(journey.visits[position - 1].exit, entry);
}
