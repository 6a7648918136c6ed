import type { Command } from 'commander';
import { reportCapacity } from '../../plan/capacity/report-capacity.js';
import { capacityLines } from '../capacity-lines.js';
import { loadChecked } from '../checked-schedule.js';
import { ExitCode, type ExitWith } from '../exit-code.js';
import { FILE_HELP, JSON_HELP } from '../help.js';
import type { ReadFlags } from '../read-flags.js';
import { printJson, printLines } from '../terminal.js';

interface CapacityFlags extends ReadFlags {
  readonly json?: boolean;
}

export function defineCapacity(program: Command, exitWith: ExitWith): void {
  program
    .command('capacity')
    .description('say where the railway is full')
    .argument('<file>', FILE_HELP)
    .argument('<schedule>', 'a valid schedule of it')
    .option('--json', JSON_HELP)
    .action(async (file: string, schedule: string, flags: CapacityFlags) =>
      exitWith(await capacityCommand(file, schedule, flags)),
    );
}

async function capacityCommand(file: string, scheduleFile: string, flags: CapacityFlags): Promise<ExitCode> {
  const { scenario, schedule, fault } = await loadChecked(file, scheduleFile, flags);
  if (fault) {
    printLines(process.stderr, [`error: ${fault}`]);
    return ExitCode.invalidSchedule;
  }
  const report = reportCapacity(scenario, schedule);
  if (flags.json) printJson(report);
  else printLines(process.stdout, capacityLines(report, scenario));
  return ExitCode.success;
}
