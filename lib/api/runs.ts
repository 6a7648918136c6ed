import type { Schedule } from '../model/schedule.js';
import type { LoadedSchedule } from './context.js';
import { findByTrain } from './find-by.js';
import type { RunView } from './views.js';

export type ScheduleWithRuns = Pick<LoadedSchedule, 'scenario' | 'schedule' | 'runScores'> &
  Partial<Pick<LoadedSchedule, 'id'>>;

const known = new WeakMap<Schedule, readonly RunView[]>();

/** Each run with its score. A cached schedule's are put together once, and not for every page. */
export function runsOf({
  id: scheduleId,
  scenario,
  schedule,
  runScores,
}: ScheduleWithRuns): readonly RunView[] {
  const runs =
    known.get(schedule) ??
    schedule.runs.map((run) => ({ ...run, scheduleId, scenario, score: findByTrain(runScores, run.train) }));
  known.set(schedule, runs);
  return runs;
}
