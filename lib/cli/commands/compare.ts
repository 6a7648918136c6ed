import type { Command } from 'commander';
import { checkSchedule } from '../../check/index.js';
import { trainLabel } from '../../check/wording.js';
import { formatDuration, formatShift } from '../../model/durations.js';
import type { Scenario, Train } from '../../model/scenario.js';
import { compareSchedules, type Comparison } from '../../plan/compare.js';
import { figure } from '../figures.js';
import { FILE_HELP, JSON_HELP } from '../help.js';
import { checkStandardInput, loadScenario, loadSchedule } from '../input.js';
import type { ReadFlags } from '../read-flags.js';
import { table } from '../table.js';
import { printJson, printLines, printWarnings } from '../terminal.js';
import { trackChanges, type Side } from '../track-changes.js';

interface CompareFlags extends ReadFlags {
  readonly changed?: string;
  readonly json?: boolean;
}

export function defineCompare(program: Command): void {
  program
    .command('compare')
    .description('list the trains that differ between two schedules, and the change in cost')
    .argument('<file>', FILE_HELP)
    .argument('<before>', 'the earlier schedule')
    .argument('<after>', 'the later schedule')
    .option('--changed <file>', 'the scenario of the later schedule, if it has another')
    .option('--json', JSON_HELP)
    .action(compareCommand);
}

async function compareCommand(
  file: string,
  beforeFile: string,
  afterFile: string,
  { changed, json, ...flags }: CompareFlags,
): Promise<void> {
  checkStandardInput(file, beforeFile, afterFile, changed);
  const { scenario } = await loadScenario(file, flags);
  const later = changed === undefined ? scenario : (await loadScenario(changed, flags)).scenario;
  const before = await loadSide(beforeFile, scenario, '');
  const after = await loadSide(
    afterFile,
    later,
    changed ? '' : '; if it has another, name that with --changed',
  );
  const comparison = compareSchedules(before, after);
  if (json) printJson(comparison);
  else
    printLines(process.stdout, [
      ...trainLines(comparison, [...scenario.trains, ...later.trains], trackChanges(before, after)),
      ...totals(comparison),
    ]);
}

async function loadSide(path: string, scenario: Scenario, hint: string): Promise<Side> {
  const { schedule } = await loadSchedule(path, scenario);
  if (!checkSchedule(scenario, schedule).valid)
    printWarnings(path, [{ place: '', message: `the schedule is not valid for the scenario${hint}` }]);
  return { scenario, schedule };
}

function trainLines(
  { trains }: Comparison,
  known: readonly Train[],
  tracks: ReadonlyMap<string, string>,
): string[] {
  if (trains.length === 0) return [];
  const labels = new Map(known.map((train) => [train.id, trainLabel(train)]));
  const shift = (seconds?: number): string => (seconds === undefined ? '' : formatShift(seconds));
  const rows = trains.map((train) => [
    labels.get(train.train) ?? train.train,
    train.kind.toLowerCase(),
    ...[train.departureShiftSeconds, train.arrivalShiftSeconds, train.greatestCallShiftSeconds].map(shift),
    train.delayMinutesChange ? formatShift(60 * train.delayMinutesChange) : '',
    train.routePenaltyChange ? signed(train.routePenaltyChange, figure) : '',
    tracks.get(train.train) ?? '',
  ]);
  const headings = [
    'Train',
    'Change',
    'Departure',
    'Arrival',
    'Greatest',
    'Delay',
    'Penalty',
    tracks.size > 0 ? 'Tracks' : '',
  ];
  return [...table([headings, ...rows], [2, 3, 4, 5, 6]), ''];
}

function totals({ trains, unchangedTrains, before, after, change }: Comparison): string[] {
  const counts = ['ADDED', 'REMOVED', 'REROUTED', 'RETIMED'].map(
    (kind) => `${trains.filter((train) => train.kind === kind).length} ${kind.toLowerCase()}`,
  );
  const cost = (key: keyof typeof change, write: (size: number) => string): string =>
    `${write(before[key])} to ${write(after[key])} (${signed(change[key], write)})`;
  return [
    `Trains: ${counts.join(', ')}, ${unchangedTrains} unchanged`,
    `Weighted delay: ${cost('delayMinutes', (minutes) => formatDuration(60 * minutes))}`,
    `Route penalty: ${cost('routePenalty', figure)}`,
  ];
}

function signed(value: number, write: (size: number) => string): string {
  return `${value < 0 ? '-' : '+'}${write(Math.abs(value))}`;
}
