import type { Command } from 'commander';
import { checkSchedule, type Verdict } from '../../check/index.js';
import { asViolation } from '../../formats/index.js';
import { validatePublished } from '../../plan/validate-published.js';
import { ExitCode, type ExitWith } from '../exit-code.js';
import { counted, describeScore, figure } from '../figures.js';
import { FILE_HELP, JSON_HELP } from '../help.js';
import { checkStandardInput, loadScenario, loadSchedule } from '../input.js';
import type { ReadFlags } from '../read-flags.js';
import { printJson, printLines } from '../terminal.js';

export function defineValidate(program: Command, exitWith: ExitWith): void {
  program
    .command('validate')
    .description('check a schedule and say what it costs, or check a published timetable')
    .argument('<file>', FILE_HELP)
    .argument(
      '[schedule]',
      'a native schedule, or an SBB or DISPLIB solution; by default the published times',
    )
    .option('--json', JSON_HELP)
    .action(async (file: string, schedule: string | undefined, flags: { json?: boolean }) =>
      exitWith(await validateCommand(file, schedule, flags)),
    );
}

async function validateCommand(
  file: string,
  scheduleFile: string | undefined,
  { json, ...flags }: ReadFlags & { readonly json?: boolean },
): Promise<ExitCode> {
  checkStandardInput(file, scheduleFile);
  const { scenario, warnings } = await loadScenario(file, flags);
  const read = scheduleFile === undefined ? undefined : await loadSchedule(scheduleFile, scenario);
  const { score, ...verdict } = read ? checkSchedule(scenario, read.schedule) : validatePublished(scenario);
  const violations = [...(read?.violations ?? []).map(asViolation), ...verdict.violations];
  const truncated = read?.truncated || verdict.truncated;
  const valid = violations.length === 0;

  if (json) {
    printJson({ valid, ...score, violations, truncated, warnings: [...warnings, ...(read?.warnings ?? [])] });
  } else if (!read) {
    printLines(process.stdout, publishedLines(verdict));
  } else if (valid) {
    const cost = `${describeScore(score, 'lexicographic')}, weighted objective ${figure(score.objective)}`;
    printLines(process.stdout, [`VALID: ${cost}`]);
  } else {
    printLines(process.stdout, [
      ...violations.map(({ rule, sbbRule, message }) => {
        const number =
          scenario.origin.format === 'sbb' && sbbRule !== undefined ? ` (SBB rule ${sbbRule})` : '';
        return `${rule}${number}: ${message}`;
      }),
      `INVALID: ${truncated ? 'more than ' : ''}${counted(violations.length, 'violation')}`,
    ]);
  }
  return valid ? ExitCode.success : ExitCode.invalidSchedule;
}

function publishedLines({ valid, violations, truncated }: Omit<Verdict, 'score'>): string[] {
  if (valid) return ['VALID: the timetable has no conflict as published'];
  const count = `${truncated ? 'more than ' : ''}${counted(violations.length, 'conflict')}`;
  return [
    ...violations.map(({ message }) => message),
    `INVALID: ${count} in the timetable as published. "solve" finds the least delay that avoids them`,
  ];
}
