import { scoreRuns } from '../check/index.js';
import { trainLabel } from '../check/wording.js';
import { formatTime } from '../model/clock.js';
import { formatDuration, formatShift } from '../model/durations.js';
import type { Objective, Scenario, Train } from '../model/scenario.js';
import type { Run, Schedule } from '../model/schedule.js';
import type { SolveResult } from '../plan/solve.js';
import { conflictLines } from './conflict-lines.js';
import { counted, describeBound, describeScore } from './figures.js';
import { table } from './table.js';

const MAX_LATE_TRAINS = 10;
const MAX_TIMETABLE_ROWS = 40;

/** What a person reads after a solve. The verdict comes last, where the eye is. */
export function summary(
  scenario: Scenario,
  objective: Objective,
  result: SolveResult,
  seconds: number,
): string[] {
  const { schedule, score } = result;
  const blocks = schedule ? [timetable(scenario, schedule), lateTrains(scenario, schedule)] : [];
  return [
    ...blocks.filter((lines) => lines.length > 0).flatMap((lines) => [...lines, '']),
    `${scenario.name}: ${counted(scenario.trains.length, 'train')}, ${formatDuration(Number(seconds.toFixed(2)))}`,
    `${result.status}: ${score ? describeScore(score, objective, result.changedTrains) : 'no schedule'}`,
    ...approximateDelay(result),
    ...remarks(result),
  ];
}

function approximateDelay({ approximateDelayMinutes: minutes }: SolveResult): string[] {
  return minutes === undefined
    ? []
    : [`The approximation counts a delay of ${formatDuration(minutes * 60)}.`];
}

function remarks({ status, stopReason, bound, gap, conflict, fault, assessment }: SolveResult): string[] {
  if (fault)
    return [
      `A fault in Signalbox ended the search: ${fault.split('\n')[0]}`,
      'This is the last schedule that passed the checker. It is valid, and a better one may exist.',
    ];
  if (status === 'OPTIMAL') return [];
  if (conflict) return conflictLines(conflict);
  if (stopReason === 'APPROXIMATED')
    return [
      `No schedule is better under the approximation. For the exact cost: ${describeBound(bound, gap)}.`,
    ];
  const cause = stopReason === 'CANCELLED' ? 'Interrupted' : 'Reached the time limit';
  if (status === 'UNKNOWN') return [`${cause} before a schedule was found. One may still exist.`];
  return [
    `${cause} before a proof: ${describeBound(bound, gap)}.`,
    ...(assessment?.split(/(?<=\.) (?=The search)/) ?? []),
  ];
}

function lateTrains(scenario: Scenario, schedule: Schedule): string[] {
  const names = new Map(scenario.trains.map((train) => [train.id, trainLabel(train)]));
  const late = scoreRuns(scenario, schedule)
    .filter((run) => run.delayMinutes > 0)
    .sort((one, other) => other.delayMinutes - one.delayMinutes);
  if (late.length === 0) return [];
  const rows = late
    .slice(0, MAX_LATE_TRAINS)
    .map((run) => [
      names.get(run.train) ?? run.train,
      formatShift(run.greatestDelaySeconds),
      formatShift(run.delayMinutes * 60),
    ]);
  const lines = table([['Late train', 'Late by', 'Weighted delay'], ...rows], [1, 2]);
  return late.length > rows.length ? [...lines, `and ${late.length - rows.length} more`] : lines;
}

function timetable(scenario: Scenario, { runs }: Schedule): string[] {
  const rowCount = runs.reduce((count, run) => count + run.passages.length, 0);
  if (rowCount === 0 || rowCount > MAX_TIMETABLE_ROWS) return [];
  const rows = scenario.trains.flatMap((train) =>
    runs.filter((run) => run.train === train.id).flatMap((run) => runRows(scenario, train, run)),
  );
  const hasStops = scenario.trains.some((train) => train.stops.length > 0);
  return table([['Train', 'Section', 'Entry', 'Exit', hasStops ? 'Stop' : ''], ...rows]);
}

function runRows({ network, clock }: Scenario, train: Train, run: Run): string[][] {
  return run.passages.map(({ section, entry, exit }, position) => [
    position === 0 ? trainLabel(train) : '',
    section,
    formatTime(entry, clock),
    formatTime(exit, clock),
    train.stops.find((stop) => stop.sections.some((index) => network.sections[index].id === section))?.id ??
      '',
  ]);
}
