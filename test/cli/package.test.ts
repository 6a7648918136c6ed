import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root, temporaryFolder } from './signalbox.js';

const manualExample = /```js\n(.*?)```/s.exec(readFileSync(join(root, 'docs/library.md'), 'utf8'))![1];

function runModule(code: string): string {
  return execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: root,
    encoding: 'utf8',
  });
}

describe('the built package', () => {
  it('exports these names and no others', () => {
    expect(runModule("console.log(Object.keys(await import('signalbox')).join(' '))")).toBe(
      'InputError applyChanges compareSchedules explainDelays readScenario readSchedule solve stats validate writeChart writeScenario writeSchedule writeTimetable\n',
    );
  });

  it("runs the manual's example, and lets the process end", () => {
    expect(runModule(manualExample)).toMatch(/^OPTIMAL 1\.5\ntrue\n\{/);
  });

  it('throws the InputError that it exports', () => {
    const code = `import { InputError, readScenario } from 'signalbox';
      try { readScenario('{'); } catch (error) { console.log(error instanceof InputError, error.findings.length); }`;
    expect(runModule(code)).toBe('true 1\n');
  });

  it('has types that a strict project accepts, and that catch a mistake', () => {
    execFileSync(process.execPath, [join(root, 'scripts/build.mjs')]);
    const project = temporaryFolder();
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(root, join(project, 'node_modules/signalbox'), 'junction');
    symlinkSync(join(root, 'node_modules/@types'), join(project, 'node_modules/@types'), 'junction');
    const mistake = "// @ts-expect-error\nawait solve(scenario, { objective: 'fastest' });\n";
    const types = "import type { Approximation, Bound, Extra, Method, StopReason } from 'signalbox';\n";
    writeFileSync(join(project, 'use.mts'), types + manualExample + mistake);
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2023', '--types', 'node'];
    const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, 'use.mts'], {
      cwd: project,
      encoding: 'utf8',
    });
    expect([status, stdout]).toEqual([0, '']);
  });
});
