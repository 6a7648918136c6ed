import { callsOf } from '../check/calls.js';
import { scoreRuns } from '../check/index.js';
import { trainLabel } from '../check/wording.js';
import { formatTime } from '../model/clock.js';
import { formatDuration, formatShift } from '../model/durations.js';
import { groupBy } from '../model/group-by.js';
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
  const blocks = schedule
    ? [(scenario.traffic ? callTable : timetable)(scenario, schedule), lateTrains(scenario, schedule)]
    : [];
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

/** The repeats of a clock-face that are equally late have one row. */
function lateTrains(scenario: Scenario, schedule: Schedule): string[] {
  const trains = new Map(scenario.trains.map((train) => [train.id, train]));
  const late = scoreRuns(scenario, schedule).filter((run) => run.delayMinutes > 0);
  if (late.length === 0) return [];
  const alike = groupBy(late, (run) => {
    const repeat = trains.get(run.train)?.repeat;
    return repeat ? `${run.greatestDelaySeconds} ${repeat.clockFace}` : run;
  });
  const shown = [...alike.values()]
    .map((runs) => ({ runs, minutes: runs.reduce((sum, run) => sum + run.delayMinutes, 0) }))
    .sort((one, other) => other.minutes - one.minutes)
    .slice(0, MAX_LATE_TRAINS);
  const rows = shown.map(({ runs: [first, ...repeats], minutes }) => {
    const train = trains.get(first.train);
    const more = repeats.length > 0 ? ` and ${counted(repeats.length, 'repeat')}` : '';
    return [
      (train ? trainLabel(train) : first.train) + more,
      formatShift(first.greatestDelaySeconds),
      formatShift(minutes * 60),
    ];
  });
  const lines = table([['Late train', 'Late by', 'Weighted delay'], ...rows], [1, 2]);
  const hidden = shown.reduce((count, { runs }) => count - runs.length, late.length);
  return hidden > 0 ? [...lines, `and ${hidden} more`] : lines;
}

/** Of a railway, whose sections mean nothing to its planner. */
function callTable(scenario: Scenario, schedule: Schedule): string[] {
  // A run has a passage for each call, and one between each two.
  const rowCount = schedule.runs.reduce((count, run) => count + (run.passages.length + 1) / 2, 0);
  if (rowCount === 0 || rowCount > MAX_TIMETABLE_ROWS) return [];
  const time = (seconds: number): string => formatTime(seconds, scenario.clock);
  const rows = callsOf(scenario, schedule).flatMap((train) =>
    train.calls.map(({ place, arrival, departure, track = '', stops }, at) => [
      at === 0 ? trainLabel(train) : '',
      place,
      at === 0 ? '' : time(arrival),
      at === train.calls.length - 1 ? '' : time(departure),
      track,
      stops ? '' : arrival < departure ? 'waits' : 'passes',
    ]),
  );
  return table([['Train', 'Station', 'Arrival', 'Departure', 'Track', ''], ...rows]);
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
