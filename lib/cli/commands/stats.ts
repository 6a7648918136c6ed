import type { Command } from 'commander';
import { stats } from '../../preprocess/stats.js';
import { FILE_HELP, JSON_HELP } from '../help.js';
import { loadScenario } from '../input.js';
import type { ReadFlags } from '../read-flags.js';
import { table } from '../table.js';
import { printJson, printLines } from '../terminal.js';

export function defineStats(program: Command): void {
  program
    .command('stats')
    .description('count the trains, resources and possible conflicts')
    .argument('<file>', FILE_HELP)
    .option('--json', JSON_HELP)
    .action(statsCommand);
}

async function statsCommand(
  file: string,
  { json, ...flags }: ReadFlags & { readonly json?: boolean },
): Promise<void> {
  const { scenario } = await loadScenario(file, flags);
  const counts = stats(scenario);
  const rows = Object.entries(counts).map(([key, count]) => [inWords(key), String(count)]);
  if (json) printJson(counts);
  else printLines(process.stdout, table(rows, [1]));
}

/** `resourceUses` becomes "Resource uses". */
function inWords(key: string): string {
  return key[0].toUpperCase() + key.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
