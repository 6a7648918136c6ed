import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { defineCapacity } from './commands/capacity.js';
import { defineChange } from './commands/change.js';
import { defineCompare } from './commands/compare.js';
import { defineConvert } from './commands/convert.js';
import { defineExplain } from './commands/explain.js';
import { defineExport } from './commands/export.js';
import { defineInit } from './commands/init.js';
import { defineSolve } from './commands/solve.js';
import { defineStats } from './commands/stats.js';
import { defineValidate } from './commands/validate.js';
import { ExitCode } from './exit-code.js';
import { addReadFlags } from './read-flags.js';

const COMMANDS = [
  defineInit,
  defineSolve,
  defineValidate,
  defineStats,
  defineConvert,
  defineChange,
  defineCompare,
  defineExplain,
  defineCapacity,
  defineExport,
];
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

  for (const define of COMMANDS) define(program, (code) => (exitCode = code));
  program.commands.filter((command) => command.name() !== 'init').forEach(addReadFlags);

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    // Commander has already printed the help, the version or its complaint.
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.success : ExitCode.badInput;
    throw error;
  }
}
