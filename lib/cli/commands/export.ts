import { Option, type Command } from 'commander';
import { writeChart } from '../../chart/index.js';
import { writeTimetable } from '../../formats/csv/write-timetable.js';
import { writeGtfs } from '../../formats/gtfs/write/index.js';
import { refuse } from '../../model/findings.js';
import { writeTable } from '../../table/index.js';
import { chosenTrain, loadChecked } from '../checked-schedule.js';
import { ExitCode, type ExitWith } from '../exit-code.js';
import { relocated } from '../failure.js';
import { FILE_HELP, OUT_HELP } from '../help.js';
import { STANDARD_STREAM } from '../input.js';
import { commaList } from '../option-values.js';
import { checkOut, writeOutput } from '../output.js';
import type { ReadFlags } from '../read-flags.js';
import { printLines, printWarnings } from '../terminal.js';

interface ExportFlags extends ReadFlags {
  readonly to: 'csv' | 'svg' | 'table' | 'gtfs';
  readonly train?: string;
  readonly places?: string[];
  readonly reverse?: boolean;
  readonly html?: boolean;
  readonly out?: string;
}

export function defineExport(program: Command, exitWith: ExitWith): void {
  program
    .command('export')
    .description(
      'write a schedule as a list of calls, a time-distance chart, a table to publish or a GTFS feed',
    )
    .argument('<file>', FILE_HELP)
    .argument('<schedule>', 'a schedule of it')
    .addOption(
      new Option('--to <format>', 'a row for each call, a chart, stations down and trains across, or a zip')
        .choices(['csv', 'svg', 'table', 'gtfs'])
        .makeOptionMandatory(),
    )
    .option(
      '--train <id>',
      "svg and table: follow this train's route; by default the one with the most places",
    )
    .option(
      '--places <list>',
      'svg and table: show these places, with commas between; \\, for one in a name',
      commaList,
    )
    .option('--reverse', 'table only: the other direction')
    .option('--html', 'table only: a page to print instead of CSV, as with an --out that ends in .html')
    .option('--out <file>', OUT_HELP)
    .action(async (file: string, schedule: string, flags: ExportFlags) =>
      exitWith(await exportCommand(file, schedule, flags)),
    );
}

async function exportCommand(file: string, scheduleFile: string, flags: ExportFlags): Promise<ExitCode> {
  const { to, places, reverse, html, out = STANDARD_STREAM } = flags;
  if ((to === 'csv' || to === 'gtfs') && (flags.train !== undefined || places))
    refuse(places ? '--places' : '--train', 'needs --to svg or --to table');
  if (to !== 'table' && (reverse || html)) refuse(html ? '--html' : '--reverse', 'needs --to table');
  if (to === 'gtfs' && out === STANDARD_STREAM && process.stdout.isTTY)
    refuse('--out', 'is needed, since a feed is a zip');
  const format = html || /\.html?(\.gz)?$/i.test(out) ? 'html' : 'csv';
  checkOut(out, { scenario: file, schedule: scheduleFile });

  const { scenario, schedule, fault } = await loadChecked(file, scheduleFile, {
    ...flags,
    usesDate: to === 'gtfs',
  });
  const train = chosenTrain(scenario, flags.train);
  let content: string | Uint8Array;
  try {
    if (to === 'gtfs') {
      const { zip, warnings } = writeGtfs(schedule, scenario, { date: flags.date });
      printWarnings(out === STANDARD_STREAM ? 'standard output' : out, warnings);
      content = zip;
    } else if (to === 'csv') content = writeTimetable(schedule, scenario);
    else if (to === 'svg') content = writeChart(schedule, scenario, { train, places });
    else content = writeTable(schedule, scenario, { train, places, reverse, format });
  } catch (error) {
    throw relocated(error, (place) => (/^[a-z]+$/.test(place) ? `--${place}` : place));
  }
  writeOutput(out, content);
  if (fault) printLines(process.stderr, [`warning: ${fault}`]);
  return fault ? ExitCode.invalidSchedule : ExitCode.success;
}
