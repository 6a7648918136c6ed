import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import { trainLabel } from '../../check/wording.js';
import { formatDuration } from '../../model/durations.js';
import { explainDelays } from '../../plan/delay/explain-delays.js';
import type { DelayCause, DelayExplanation } from '../../plan/delay/types.js';
import { chosenTrain, loadChecked } from '../checked-schedule.js';
import { ExitCode, type ExitWith } from '../exit-code.js';
import { FILE_HELP, JSON_HELP } from '../help.js';
import type { ReadFlags } from '../read-flags.js';
import { printJson, printLines } from '../terminal.js';

interface ExplainFlags extends ReadFlags {
  readonly train?: string;
  readonly json?: boolean;
}

export function defineExplain(program: Command, exitWith: ExitWith): void {
  program
    .command('explain')
    .description('say why trains are late')
    .argument('<file>', FILE_HELP)
    .argument('<schedule>', 'a valid schedule of it')
    .option('--train <id>', 'explain only this train')
    .option('--json', JSON_HELP)
    .action(async (file: string, schedule: string, flags: ExplainFlags) =>
      exitWith(await explainCommand(file, schedule, flags)),
    );
}

async function explainCommand(
  file: string,
  scheduleFile: string,
  { train: typed, json, ...flags }: ExplainFlags,
): Promise<ExitCode> {
  const { scenario, schedule, fault } = await loadChecked(file, scheduleFile, flags);
  const train = chosenTrain(scenario, typed);
  if (fault) {
    printLines(process.stderr, [`error: ${fault}`]);
    return ExitCode.invalidSchedule;
  }
  const trains = explainDelays(scenario, schedule, { train });
  const labels = new Map(scenario.trains.map((own) => [own.id, trainLabel(own)]));
  const lines = trains.flatMap((own) => ['', ...describe(labels.get(own.train) ?? own.train, own)]).slice(1);
  if (json) printJson({ trains });
  else printLines(process.stdout, lines.length > 0 ? lines : ['No train is late.']);
  return ExitCode.success;
}

function describe(label: string, { delayMinutes, lateEvents }: DelayExplanation): string[] {
  if (lateEvents.length === 0) return [`Train ${label} is on time.`];
  return [
    `Train ${label}: weighted delay ${formatDuration(60 * delayMinutes)}`,
    ...lateEvents.flatMap(({ message, causes }, at) => [
      `  ${message}`,
      ...newCauseLines(causes, lateEvents[at - 1]?.causes ?? []),
    ]),
  ];
}

/** A train carries its delay from stop to stop. What was said at the one before is not said again. */
function newCauseLines(causes: readonly DelayCause[], before: readonly DelayCause[]): string[] {
  const carried = causes.slice(0, before.length);
  if (before.length === 0 || !isDeepStrictEqual(carried, before)) return causeLines(causes, '    ', '');
  const seconds = carried.reduce((sum, cause) => sum + cause.seconds, 0);
  return [`    ${formatDuration(seconds)}: as above`, ...causeLines(causes.slice(before.length), '    ', '')];
}

function causeLines(causes: readonly DelayCause[], indent: string, lead: string): string[] {
  return causes.flatMap(({ seconds, message, train, because }) => [
    `${indent}${formatDuration(seconds)}: ${lead}${message}`,
    ...causeLines(because, `${indent}  `, `${train} had `),
  ]);
}
