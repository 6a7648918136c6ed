import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { MAX_SECONDS } from '../model/limits.js';
import { MAX_THREADS } from '../solve/options.js';
import { defineChange } from './commands/change.js';
import { defineCompare } from './commands/compare.js';
import { convertCommand, type ConvertFlags } from './commands/convert.js';
import { addExplainCommand } from './commands/explain.js';
import { addExportCommand } from './commands/export.js';
import { solveCommand, type SolveFlags } from './commands/solve.js';
import { statsCommand } from './commands/stats.js';
import { validateCommand } from './commands/validate.js';
import { ExitCode } from './exit-code.js';
import { extraList, positiveSeconds, repeated, wholeNumber } from './option-values.js';

const MAX_SEED = 2 ** 32 - 1;
const FILE_HELP = 'the scenario: native, SBB, DISPLIB or facts, gzipped or not; - for standard input';
const JSON_HELP = 'print one JSON object on standard output';
const EPILOGUE = `
Example:
  signalbox solve examples/valley-line.json --out schedule.json

Exit codes:
  0 a valid schedule, 1 an invalid schedule, 2 bad input or usage,
  3 infeasible, 4 stopped with no schedule`;

export async function runProgram(args: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = ExitCode.success;
  const program = new Command('signalbox')
    .description('Find a route and conflict-free times for every train, with the least delay.')
    .version(version)
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();

  program
    .command('solve')
    .summary('find the best schedule')
    .description('Find the best schedule. Ctrl-C stops the search and keeps the best one so far.')
    .argument('<file>', FILE_HELP)
    .option('--time-limit <seconds>', 'wall-clock time for the whole command', positiveSeconds, 60)
    .addOption(
      new Option(
        '--objective <objective>',
        "delay first and then route penalty, or their sum; by default the scenario's own",
      ).choices(['lexicographic', 'weighted']),
    )
    .addOption(
      new Option('--method <method>', 'find conflicts on demand, or ground them all beforehand')
        .choices(['lazy', 'grounded'])
        .default('lazy'),
    )
    .addOption(
      new Option('--approximation <kind>', 'grounded only: minimise an approximation of the delay').choices([
        'binary',
        'linear',
      ]),
    )
    .option(
      '--extras <list>',
      'grounded only: some of hs,ol1,ol2,ac, or none; by default hs,ol1,ac',
      extraList,
    )
    .option('--max-delay <seconds>', 'let no train pass a due time by more', wholeNumber(0, MAX_SECONDS))
    .option(
      '--threads <n>',
      'searches to run at once; by default 2, or 1 on one core',
      wholeNumber(1, MAX_THREADS),
    )
    .option('--seed <n>', 'vary the search', wholeNumber(0, MAX_SEED))
    .option('--baseline <schedule>', 'an earlier schedule: after the least delay, change the fewest trains')
    .option('--pin <ids>', 'trains that keep their runs of the baseline, with commas between them', repeated)
    .option('--pin-before <time>', 'keep everything before this time as in the baseline')
    .option('--out <file>', "write the schedule, in the input's solution format; - for standard output")
    .option('--json', JSON_HELP)
    .action(async (file: string, flags: SolveFlags) => {
      exitCode = await solveCommand(file, flags);
    });

  program
    .command('validate')
    .description('check a schedule and say what it costs')
    .argument('<file>', FILE_HELP)
    .argument('<schedule>', 'a native schedule, or an SBB or DISPLIB solution')
    .option('--json', JSON_HELP)
    .action(async (file: string, schedule: string, flags: { json?: boolean }) => {
      exitCode = await validateCommand(file, schedule, flags);
    });

  program
    .command('stats')
    .description('count the trains, resources and possible conflicts')
    .argument('<file>', FILE_HELP)
    .option('--json', JSON_HELP)
    .action((file: string, flags: { json?: boolean }) => statsCommand(file, flags));

  program
    .command('convert')
    .description('write a scenario in another format')
    .argument('<file>', FILE_HELP)
    .addOption(
      new Option('--to <format>', 'the format to write').choices(['native', 'facts']).makeOptionMandatory(),
    )
    .option('--out <file>', 'write to this file instead of standard output')
    .action((file: string, flags: ConvertFlags) => convertCommand(file, flags));

  defineChange(program, FILE_HELP);
  defineCompare(program, FILE_HELP, JSON_HELP);

  addExplainCommand(program, (code) => (exitCode = code));
  addExportCommand(program, (code) => (exitCode = code));

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    // Commander has already printed the help, the version or its complaint.
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.success : ExitCode.badInput;
    throw error;
  }
}
