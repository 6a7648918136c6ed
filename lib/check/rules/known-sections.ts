import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** A run uses only sections that are open to its train. */
export function* knownSections({ journeys }: Timetable): Generator<Violation> {
  for (const { train, strayPassages } of journeys) {
    for (const { section, cause } of strayPassages) {
      if (cause !== 'unknown' && cause !== 'foreign') continue;
      const fault = cause === 'unknown' ? 'is not in the network' : 'is not among its sections';
      yield {
        rule: 'known-sections',
        sbbRule: 4,
        message: `Train ${trainLabel(train)} uses section ${section}, which ${fault}.`,
        trains: [train.id],
        section,
        times: [],
      };
    }
  }
}
