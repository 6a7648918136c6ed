import { checkSchedule, MAX_VIOLATIONS_PER_RULE, type Verdict } from '../check/index.js';
import { refuse } from '../model/findings.js';
import type { Scenario } from '../model/scenario.js';
import { publishedSchedule } from '../railway/published/schedule.js';

/** The conflicts of the timetable as published, in order of time. Nothing where no train has published times. */
export function checkPublished(scenario: Scenario): Verdict | undefined {
  const schedule = publishedSchedule(scenario, { avoidsClosures: true });
  if (!schedule) return undefined;
  const { violations: all, truncated, score } = checkSchedule(scenario, schedule);
  // Trains without published times have no run yet, which is no fault of the timetable.
  const violations = all
    .filter(({ rule }) => rule !== 'one-run-a-train')
    .sort((one, other) => (one.times[0] ?? 0) - (other.times[0] ?? 0));
  const isCut = (rule: string): boolean =>
    violations.filter((violation) => violation.rule === rule).length === MAX_VIOLATIONS_PER_RULE;
  return {
    valid: violations.length === 0,
    violations,
    truncated: truncated && violations.some(({ rule }) => isCut(rule)),
    score,
  };
}

/** Checks the timetable as it is published, on the tracks that suit it best. Throws `InputError` if there is none. */
export function validatePublished(scenario: Scenario): Verdict {
  return (
    checkPublished(scenario) ??
    refuse(
      '',
      'there are no published times to check, so name a schedule too: "solve --out" writes one. A GTFS feed, a ' +
        'Netzgrafik file and a table have published times, and so does a service that says "published: yes"',
    )
  );
}
