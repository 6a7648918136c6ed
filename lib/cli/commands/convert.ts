import { Option, type Command } from 'commander';
import { writeScenario, type ScenarioFormat } from '../../formats/index.js';
import { differsFromItsRailway } from '../../formats/railway/differs.js';
import { CHANGES_LEFT_OUT } from '../../formats/railway/write-railway.js';
import { FILE_HELP, OUT_HELP } from '../help.js';
import { loadScenario, STANDARD_STREAM } from '../input.js';
import { checkOut, writeOutput } from '../output.js';
import type { ReadFlags } from '../read-flags.js';
import { printWarnings } from '../terminal.js';

interface ConvertFlags extends ReadFlags {
  readonly to: ScenarioFormat;
  readonly out?: string;
}

export function defineConvert(program: Command): void {
  program
    .command('convert')
    .description('write a scenario in another format')
    .argument('<file>', FILE_HELP)
    .addOption(
      new Option('--to <format>', 'the format to write')
        .choices(['native', 'facts', 'railway'])
        .makeOptionMandatory(),
    )
    .option('--out <file>', OUT_HELP)
    .action(convertCommand);
}

async function convertCommand(
  file: string,
  { to, out = STANDARD_STREAM, ...flags }: ConvertFlags,
): Promise<void> {
  checkOut(out);
  const { scenario } = await loadScenario(file, flags);
  if (to === 'railway') {
    if (differsFromItsRailway(scenario)) printWarnings(file, [{ place: '', message: CHANGES_LEFT_OUT }]);
    return writeOutput(out, writeScenario(scenario, to));
  }
  // A file that kept its first format's name would be answered with that format's solutions.
  const origin = { ...scenario.origin, format: to };
  writeOutput(out, writeScenario({ ...scenario, origin }, to));
}
