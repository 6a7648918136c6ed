import { writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import { refuse } from '../../model/findings.js';
import { fileError } from '../failure.js';
import { STANDARD_STREAM } from '../input.js';
import { writeOutput } from '../output.js';
import { STARTER_RAILWAY } from '../starter-railway.js';
import { printLines } from '../terminal.js';

export function defineInit(program: Command): void {
  program
    .command('init')
    .description('write a railway file to start from')
    .argument('[file]', 'the new file; - for standard output', 'railway.yaml')
    .action(initCommand);
}

function initCommand(file: string): void {
  if (file === STANDARD_STREAM) return writeOutput(file, STARTER_RAILWAY);
  try {
    writeFileSync(file, STARTER_RAILWAY, { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST')
      refuse(file, 'it exists already, and stays as it is: name another file');
    throw fileError(file, 'write', error);
  }
  const argument = /^[\w./-]+$/.test(file) ? file : `"${file}"`;
  printLines(process.stdout, [
    `Wrote ${file}. Put your own railway in it, then: signalbox solve ${argument}`,
  ]);
}
