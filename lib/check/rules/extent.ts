import type { Network } from '../../model/scenario.js';
import { wholeJourneys, type Timetable, type Visit } from '../timetable.js';
import type { Violation } from '../violation.js';
import { sectionLabel, trainLabel } from '../wording.js';

/** A run begins and ends where its train's `extent` says. */
export function* extent(timetable: Timetable): Generator<Violation> {
  const { network } = timetable.scenario;
  const { sections } = network;
  for (const { train, visits } of wholeJourneys(timetable)) {
    const first = visits[0];
    const last = visits[visits.length - 1];
    if (train.extent === 'stops') {
      if (first.stop !== train.stops.at(0)) yield violation(network, first, 'begins', 'at its first stop');
      if (last.stop !== train.stops.at(-1)) yield violation(network, last, 'ends', 'at its last stop');
      continue;
    }
    if (train.sections.some((section) => sections[section].to === first.section.from)) {
      yield violation(network, first, 'begins', 'a start of its routes');
    }
    if (train.sections.some((section) => sections[section].from === last.section.to)) {
      yield violation(network, last, 'ends', 'an end of its routes');
    }
  }
}

function violation(
  network: Network,
  { journey: { train }, section }: Visit,
  verb: string,
  wanted: string,
): Violation {
  return {
    rule: 'extent',
    sbbRule: train.extent === 'stops' ? 6 : 5,
    message: `Train ${trainLabel(train)} ${verb} on ${sectionLabel(network, section)}, which is not ${wanted}.`,
    trains: [train.id],
    section: section.id,
    times: [],
  };
}
