import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** Every passage has a finite entry and exit time. */
export function* readableTimes({ journeys }: Timetable): Generator<Violation> {
  for (const { train, strayPassages } of journeys) {
    for (const { section, cause } of strayPassages) {
      if (cause !== 'untimed') continue;
      yield {
        rule: 'readable-times',
        message: `Train ${trainLabel(train)} lacks an entry or exit time on section ${section}.`,
        trains: [train.id],
        section,
        times: [],
      };
    }
  }
}
