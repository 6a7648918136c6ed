import { Option, type Command } from 'commander';
import { writeChart } from '../../chart/index.js';
import { writeTimetable } from '../../formats/csv/write-timetable.js';
import { InputError } from '../../model/input-error.js';
import { checkTrain, loadChecked } from '../checked-schedule.js';
import { ExitCode } from '../exit-code.js';
import { usageError } from '../failure.js';
import { STANDARD_STREAM } from '../input.js';
import { checkWritable, isSameFile, writeOutput } from '../output.js';
import { printLines } from '../terminal.js';

interface ExportFlags {
  readonly to: 'csv' | 'svg';
  readonly train?: string;
  readonly places?: string[];
  readonly out?: string;
}

export function addExportCommand(program: Command, exitWith: (code: ExitCode) => void): void {
  program
    .command('export')
    .description('write a schedule as a timetable or a time-distance chart')
    .argument('<file>', 'the scenario')
    .argument('<schedule>', 'a schedule of it')
    .addOption(
      new Option('--to <format>', 'a timetable, or a chart').choices(['csv', 'svg']).makeOptionMandatory(),
    )
    .option('--train <id>', "svg only: chart this train's route; by default the one with the most places")
    .option(
      '--places <list>',
      'svg only: chart these places, with commas between; \\, for one in a name',
      placeList,
    )
    .option('--out <file>', 'write to this file instead of standard output')
    .action(async (file: string, schedule: string, flags: ExportFlags) =>
      exitWith(await exportSchedule(file, schedule, flags)),
    );
}

function placeList(text: string): string[] {
  return text.split(/(?<!\\),/).map((place) => place.replaceAll('\\,', ',').trim());
}

async function exportSchedule(file: string, scheduleFile: string, flags: ExportFlags): Promise<ExitCode> {
  const { to, train, places, out = STANDARD_STREAM } = flags;
  if (to === 'csv' && (train !== undefined || places))
    throw usageError(places ? '--places' : '--train', 'needs --to svg');
  for (const input of [file, scheduleFile])
    if (isSameFile(out, input)) throw usageError('--out', `would overwrite ${input}`);
  checkWritable(out);

  const { scenario, schedule, fault } = await loadChecked(file, scheduleFile);
  checkTrain(scenario, train);
  let text: string;
  try {
    text =
      to === 'csv' ? writeTimetable(schedule, scenario) : writeChart(schedule, scenario, { train, places });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.findings.map(({ place, message }) => ({ place: `--${place}`, message })));
  }
  writeOutput(out, text);
  if (fault) printLines(process.stderr, [`warning: ${fault}`]);
  return fault ? ExitCode.invalidSchedule : ExitCode.success;
}
