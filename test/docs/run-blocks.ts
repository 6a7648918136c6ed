import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readScenario, readSchedule } from '../../lib/index.js';
import { root, temporaryFolder } from '../cli/signalbox.js';
import { blocksOf, type Block } from '../support/manual.js';

/** `npx signalbox` is the built command, and no block can install anything. */
const PRELUDE = `set -euo pipefail
npx() { [ "$1" = signalbox ] && "$SIGNALBOX_NODE" dist/cli.js "\${@:2}"; }
npm() { [ "$1" = run ] && command npm "$@"; }
`;

/** As good as a built clone, but the files that examples write land here. */
export function scratchClone(): string {
  const folder = temporaryFolder();
  for (const name of ['examples', 'package.json'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  for (const name of ['bench', 'dist', 'scripts'])
    symlinkSync(join(root, name), join(folder, name), 'junction');
  return folder;
}

function run(program: string, args: string[], folder: string, exitCode = 0): string {
  const env = { ...process.env, SIGNALBOX_NODE: process.execPath, no_proxy: '127.0.0.1' };
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, env, encoding: 'utf8' });
  expect(status, `${args.at(-1)}\n${stdout}${stderr}`).toBe(exitCode);
  return stdout;
}

export function runShell(code: string, folder: string, exitCode = 0): string {
  return run('bash', ['-c', PRELUDE + code], folder, exitCode);
}

/** A line `...` stands for any lines. The widths of columns do not count. */
export function isShownAs(printed: string, shown: string): boolean {
  const linesOf = (text: string) => text.trimEnd().replace(/ {2,}/g, '  ').split('\n');
  const pattern = linesOf(shown).map((line) =>
    line === '...' ? '(.*\\n)*' : `${line.replace(/[^\w ]/g, '\\$&')}\\n`,
  );
  return new RegExp(`^${pattern.join('')}$`).test(`${linesOf(printed).join('\n')}\n`);
}

function compare(printed: string, shown: string | undefined): string {
  if (shown && !isShownAs(printed.replaceAll('\r\n', '\n'), shown)) expect(printed).toBe(shown);
  return printed;
}

/** Each `$ COMMAND` is followed by what it prints, or by nothing. */
function runConsole({ code }: Block, folder: string): string {
  const steps = code.split(/^\$ /m).slice(1);
  expect(steps, code).not.toEqual([]);
  const outputs = steps.map((step) => {
    const [command, ...shown] = step.split('\n');
    const exitCode = /^INFEASIBLE/m.test(step) ? 3 : Number(/^INVALID/m.test(step));
    return compare(runShell(command, folder, exitCode), shown.join('\n'));
  });
  return outputs.join('');
}

/** A comment after `console.log` is the line that it prints. */
function runModule({ code, output }: Block, folder: string): string {
  const lines = [...code.matchAll(/console\.log\(.*?(?: \/\/ (.*))?$/gm)].map(([, line]) => line ?? '...');
  const printed = run(process.execPath, ['--input-type=module', '--eval', code], folder);
  return compare(printed, output ?? lines.join('\n'));
}

/** A scenario, or else a schedule for the guide's scenario or an addition to it. */
function readDocument({ code, fileName }: Block, folder: string): string {
  if (fileName) writeFileSync(join(folder, fileName), code);
  const [guide] = blocksOf('docs/sections.md', 'json');
  const document = JSON.parse(code);
  const { warnings } = document.runs
    ? readSchedule(code, readScenario(guide).scenario)
    : readScenario(document.trains ? code : JSON.stringify({ ...JSON.parse(guide), ...document }));
  expect(warnings).toEqual([]);
  return '';
}

function readRailway({ code, fileName }: Block, folder: string): string {
  if (fileName) writeFileSync(join(folder, fileName), code);
  // Corrections need a timetable, so a later command of the page reads them.
  if (!fileName?.endsWith('corrections.yaml')) expect(readScenario(code).warnings).toEqual([]);
  return '';
}

/** For each language: runs a block, compares what it prints with what the page shows, and returns that. */
export const runners: Record<string, (block: Block, folder: string) => string> = {
  sh: ({ code, output }, folder) => compare(runShell(code, folder), output),
  console: runConsole,
  js: runModule,
  json: readDocument,
  yaml: readRailway,
};
