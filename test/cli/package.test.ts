// Packs this clone, installs the tarball in an empty folder, and uses it there.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fetchNode, scriptOf } from '../../scripts/toolchain.mjs';
import { blocksOf } from '../support/manual.js';
import { readJson, root } from './signalbox.js';

const manifest = readJson(join(root, 'package.json'));
const OLDEST = `${manifest.engines.node.replace('>=', '')}.0`;
const [manualExample] = blocksOf('docs/library.md', 'js');
const staleFiles = ['dist/stale.js', 'dist/types/stale.d.ts'].map((path) => join(root, path));

const project = mkdtempSync(join(tmpdir(), 'signalbox-user-'));
const installed = join(project, 'node_modules/signalbox');
let tarball: { filename: string; size: number; files: { path: string }[] };

/** Runs a program with this Node first on the PATH, and returns what it prints. */
function run(node: string, program: string, args: string[], cwd = project): string {
  const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function runModule(code: string, node = process.execPath): string {
  return run(node, node, ['--input-type=module', '--eval', code]);
}

beforeAll(() => {
  mkdirSync(join(root, 'dist/types'), { recursive: true });
  for (const path of staleFiles) writeFileSync(path, '');
  const oldest = fetchNode(OLDEST);
  [tarball] = JSON.parse(run(oldest, 'npm', ['pack', '--json', '--pack-destination', project], root));
  writeFileSync(join(project, 'package.json'), '{}');
  run(oldest, 'npm', ['install', '--prefer-offline', '--no-audit', `./${tarball.filename}`]);
  cpSync(join(installed, 'examples'), join(project, 'examples'), { recursive: true });
});

afterAll(() => {
  for (const path of [project, ...staleFiles]) rmSync(path, { recursive: true, force: true });
});

describe('the tarball', () => {
  it('is small, and holds only what a user needs', () => {
    const paths = tarball.files.map(({ path }) => path);
    expect(paths.filter((path) => !/^(encodings|dist\/types)\//.test(path)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist/cli.js',
      'dist/client.js',
      'dist/index.js',
      'dist/shared.js',
      'dist/worker.js',
      'examples/estuary-gtfs/agency.txt',
      'examples/estuary-gtfs/calendar.txt',
      'examples/estuary-gtfs/routes.txt',
      'examples/estuary-gtfs/stop_times.txt',
      'examples/estuary-gtfs/stops.txt',
      'examples/estuary-gtfs/trips.txt',
      'examples/moorland.yaml',
      'examples/netzgrafik.json',
      'examples/passing-loop.json',
      'examples/valley-line.json',
      'package.json',
      'schemas/railway.schema.json',
      'schemas/scenario.schema.json',
      'schemas/schedule.schema.json',
    ]);
    expect(paths.filter((path) => /stale|^dist\/types\/(asp|cli)\//.test(path))).toEqual([]);
    expect(tarball.size).toBeLessThan(500_000);
  });

  it('installs no development tool', () => {
    const names = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(names).toContain('clingo-wasm');
    expect(names.filter((name) => name in manifest.devDependencies)).toEqual([]);
  });
});

describe.each([OLDEST, process.versions.node])('the installed package on Node %s', (version) => {
  const node = () => (version === OLDEST ? fetchNode(OLDEST) : process.execPath);

  it.each(['lazy', 'grounded'])('solves an example by the command, with the %s method', (method) => {
    const args = ['solve', 'examples/passing-loop.json', '--method', method, '--json'];
    const result = JSON.parse(run(node(), join(project, 'node_modules/.bin/signalbox'), args));
    expect(result).toMatchObject({ status: 'OPTIMAL', delayMinutes: 1.5, routePenalty: 1 });
  });

  it("runs the manual's example, and lets the process end", () => {
    const printed = runModule(`console.log(process.versions.node);\n${manualExample}`, node());
    expect(printed.split('\n', 4)).toEqual([version, 'OPTIMAL 1.5', 'true', '{']);
  });
});

describe('the installed library', () => {
  it('exports these names and no others', () => {
    expect(runModule("console.log(Object.keys(await import('signalbox')).join(' '))")).toBe(
      'InputError applyChanges compareSchedules compileRailway explainDelays readScenario readSchedule reportCapacity solve stats validate validatePublished writeChart writeGtfs writeScenario writeSchedule writeTable writeTimetable\n',
    );
  });

  it('exports these names from signalbox/client, on the oldest Node too', () => {
    const code = "console.log(Object.keys(await import('signalbox/client')).join(' '))";
    expect(runModule(code, fetchNode(OLDEST))).toBe('Client RefusedError ServiceError\n');
  });

  it('throws the InputError that it exports', () => {
    const code = `import { InputError, readScenario } from 'signalbox';
      try { readScenario('{'); } catch (error) { console.log(error instanceof InputError, error.findings.length); }`;
    expect(runModule(code)).toBe('true 1\n');
  });

  it('has types that a strict project accepts, and that catch a mistake', () => {
    const mistake = "// @ts-expect-error\nawait solve(scenario, { objective: 'fastest' });\n";
    const types = "import type { Approximation, Bound, Extra, Method, StopReason } from 'signalbox';\n";
    const client = `import { Client } from 'signalbox/client';
      import type { AwsCredentials, ClientOptions, ImportOptions, Operation, Page, RequestOptions } from 'signalbox/client';
      import type { SolveProgress, SolveStartInput, UserError, WaitOptions } from 'signalbox/client';
      // @ts-expect-error
      await new Client({ url: '' }).solve({ scenarioId: '', method: 'FASTEST' });\n`;
    writeFileSync(join(project, 'use.mts'), types + client + manualExample + mistake);
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2023', '--types', 'node'];
    const args = [scriptOf('tsc'), ...flags, '--typeRoots', join(root, 'node_modules/@types'), 'use.mts'];
    expect(run(process.execPath, process.execPath, args)).toBe('');
  });
});
