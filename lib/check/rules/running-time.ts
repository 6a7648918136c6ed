import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import { dwellsOf } from '../dwells.js';
import { isBefore } from '../time-order.js';
import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** A train stays on a section for at least the running time plus its dwell there. */
export function* runningTime({ scenario: { clock }, journeys }: Timetable): Generator<Violation> {
  for (const { train, visits } of journeys) {
    const dwellOf = dwellsOf(train);
    const hurried = visits.filter((visit) =>
      isBefore(visit.exit, visit.entry + visit.section.runningTime + dwellOf(visit)),
    );
    for (const visit of hurried) {
      const { section, entry, exit } = visit;
      const dwell = dwellOf(visit) > 0 ? ` and ${formatDuration(dwellOf(visit))} to dwell` : '';
      yield {
        rule: 'running-time',
        sbbRule: 103,
        message:
          `Train ${trainLabel(train)} is on section ${section.id} from ${formatTime(entry, clock)} to ` +
          `${formatTime(exit, clock)}, but needs ${formatDuration(section.runningTime)} to run${dwell}.`,
        trains: [train.id],
        section: section.id,
        times: [entry, exit],
      };
    }
  }
}
