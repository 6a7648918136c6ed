import type { Train } from '../../model/scenario.js';
import { wholeJourneys, type Timetable, type Visit } from '../timetable.js';
import type { Violation } from '../violation.js';
import { sectionLabel, trainLabel } from '../wording.js';

/** Each section of a run begins where the one before it ends, and none comes twice. */
export function* path(timetable: Timetable): Generator<Violation> {
  for (const { train, strayPassages } of timetable.journeys) {
    for (const { section, cause } of strayPassages) {
      if (cause === 'repeated') yield violation(train, section, `passes section ${section} more than once`);
    }
  }
  for (const { train, visits } of wholeJourneys(timetable)) {
    for (const { section, position } of visits.filter(jumps)) {
      const previous = visits[position - 1].section;
      const [from, to] = [previous, section].map((own) => sectionLabel(timetable.scenario.network, own));
      const fault = `goes from ${from} to ${to}, which does not begin there`;
      yield violation(train, section.id, fault);
    }
  }
}

function jumps({ journey, position, section }: Visit): boolean {
  return position > 0 && journey.visits[position - 1].section.to !== section.from;
}

function violation(train: Train, section: string, fault: string): Violation {
  const message = `Train ${trainLabel(train)} ${fault}.`;
  return { rule: 'path', sbbRule: 5, message, trains: [train.id], section, times: [] };
}
