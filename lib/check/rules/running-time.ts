import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import type { Network, Section } from '../../model/scenario.js';
import { dwellsOf } from '../dwells.js';
import { isBefore } from '../time-order.js';
import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { sectionLabel, stationsOf, trainLabel } from '../wording.js';

/** A train stays on a section for at least the running time plus its dwell there. */
export function* runningTime({ scenario: { clock, network }, journeys }: Timetable): Generator<Violation> {
  for (const { train, visits } of journeys) {
    const dwellOf = dwellsOf(train);
    const hurried = visits.filter((visit) =>
      isBefore(visit.exit, visit.entry + visit.section.runningTime + dwellOf(visit)),
    );
    for (const visit of hurried) {
      const { section, entry, exit } = visit;
      yield {
        rule: 'running-time',
        sbbRule: 103,
        message:
          `Train ${trainLabel(train)} is on ${sectionLabel(network, section)} from ${formatTime(entry, clock)} to ` +
          `${formatTime(exit, clock)}, but needs ${describeNeed(network, section, dwellOf(visit))}.`,
        trains: [train.id],
        section: section.id,
        times: [entry, exit],
      };
    }
  }
}

function describeNeed(network: Network, section: Section, dwell: number): string {
  const ends = stationsOf(network, section);
  // On a railway's link, a dwell stands for a slower train.
  if (ends)
    return `${formatDuration(section.runningTime + dwell)} to ${ends.from === ends.to ? 'stop' : 'run'}`;
  return `${formatDuration(section.runningTime)} to run${dwell > 0 ? ` and ${formatDuration(dwell)} to dwell` : ''}`;
}
