import type { Scenario } from '../model/scenario.js';
import type { Schedule, Score } from '../model/schedule.js';
import { clockFace } from './rules/clock-face.js';
import { closures } from './rules/closures.js';
import { connections } from './rules/connections.js';
import { continuity } from './rules/continuity.js';
import { earliest } from './rules/earliest.js';
import { extent } from './rules/extent.js';
import { following } from './rules/following.js';
import { instantSwaps } from './rules/instant-swaps.js';
import { knownSections } from './rules/known-sections.js';
import { latest } from './rules/latest.js';
import { oneRunATrain } from './rules/one-run-a-train.js';
import { path } from './rules/path.js';
import { readableTimes } from './rules/readable-times.js';
import { resources } from './rules/resources.js';
import { runningTime } from './rules/running-time.js';
import { sharedTrack } from './rules/shared-track.js';
import { stops } from './rules/stops.js';
import { scoreJourneys, scoreTimetable, type RunScore } from './score.js';
import { buildTimetable, type Timetable } from './timetable.js';
import type { Violation } from './violation.js';

export type { RunScore } from './score.js';
export type { Violation } from './violation.js';

export interface Verdict {
  readonly valid: boolean;
  /** At most 100 for each rule. */
  readonly violations: Violation[];
  /** Whether there are more violations than are listed. */
  readonly truncated: boolean;
  /** For an invalid schedule, the cost of the runs as they stand. */
  readonly score: Score;
}

export const MAX_VIOLATIONS_PER_RULE = 100;

const rules: readonly ((timetable: Timetable) => Iterable<Violation>)[] = [
  oneRunATrain,
  knownSections,
  readableTimes,
  path,
  extent,
  stops,
  continuity,
  earliest,
  latest,
  runningTime,
  resources,
  following,
  closures,
  connections,
  sharedTrack,
  instantSwaps,
  clockFace,
];

/** Is the schedule valid for the scenario, and what does it cost? */
export function checkSchedule(scenario: Scenario, schedule: Schedule): Verdict {
  const timetable = buildTimetable(scenario, schedule);
  const violations: Violation[] = [];
  let truncated = false;
  for (const rule of rules) {
    const limit = violations.length + MAX_VIOLATIONS_PER_RULE;
    for (const violation of rule(timetable)) {
      if (violations.length === limit) {
        truncated = true;
        break;
      }
      violations.push(violation);
    }
  }
  return { valid: violations.length === 0, violations, truncated, score: scoreTimetable(timetable) };
}

/** The cost of each train that has a run, in the scenario's order. */
export function scoreRuns(scenario: Scenario, schedule: Schedule): RunScore[] {
  return scoreJourneys(buildTimetable(scenario, schedule));
}
