import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** Every train has exactly one run, and every run has a train. */
export function* oneRunATrain({ scenario, journeyOf, strayRuns }: Timetable): Generator<Violation> {
  for (const { train, cause } of strayRuns) {
    const fault = cause === 'unknown' ? 'has a run, but is not in the scenario' : 'has more than one run';
    yield violation(train, `Train ${train} ${fault}.`);
  }
  for (const [index, train] of scenario.trains.entries()) {
    const journey = journeyOf[index];
    if (!journey) yield violation(train.id, `Train ${trainLabel(train)} has no run.`);
    else if (journey.visits.length + journey.strayPassages.length === 0) {
      yield violation(train.id, `The run of train ${trainLabel(train)} has no sections.`);
    }
  }
}

function violation(train: string, message: string): Violation {
  return { rule: 'one-run-a-train', sbbRule: 2, message, trains: [train], times: [] };
}
