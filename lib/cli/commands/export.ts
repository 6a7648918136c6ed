import { Option, type Command } from 'commander';
import { writeChart } from '../../chart/index.js';
import { writeTimetable } from '../../formats/csv/write-timetable.js';
import { refuse } from '../../model/findings.js';
import { chosenTrain, loadChecked } from '../checked-schedule.js';
import { ExitCode, type ExitWith } from '../exit-code.js';
import { relocated } from '../failure.js';
import { FILE_HELP, OUT_HELP } from '../help.js';
import { STANDARD_STREAM } from '../input.js';
import { checkOut, writeOutput } from '../output.js';
import { printLines } from '../terminal.js';

interface ExportFlags {
  readonly to: 'csv' | 'svg';
  readonly train?: string;
  readonly places?: string[];
  readonly out?: string;
}

export function defineExport(program: Command, exitWith: ExitWith): void {
  program
    .command('export')
    .description('write a schedule as a timetable or a time-distance chart')
    .argument('<file>', FILE_HELP)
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
    .option('--out <file>', OUT_HELP)
    .action(async (file: string, schedule: string, flags: ExportFlags) =>
      exitWith(await exportCommand(file, schedule, flags)),
    );
}

function placeList(text: string): string[] {
  return text.split(/(?<!\\),/).map((place) => place.replaceAll('\\,', ',').trim());
}

async function exportCommand(file: string, scheduleFile: string, flags: ExportFlags): Promise<ExitCode> {
  const { to, places, out = STANDARD_STREAM } = flags;
  if (to === 'csv' && (flags.train !== undefined || places))
    refuse(places ? '--places' : '--train', 'needs --to svg');
  checkOut(out, { scenario: file, schedule: scheduleFile });

  const { scenario, schedule, fault } = await loadChecked(file, scheduleFile);
  const train = chosenTrain(scenario, flags.train);
  let text: string;
  try {
    text =
      to === 'csv' ? writeTimetable(schedule, scenario) : writeChart(schedule, scenario, { train, places });
  } catch (error) {
    throw relocated(error, (place) => (place ? `--${place}` : ''));
  }
  writeOutput(out, text);
  if (fault) printLines(process.stderr, [`warning: ${fault}`]);
  return fault ? ExitCode.invalidSchedule : ExitCode.success;
}
