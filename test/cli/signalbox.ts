import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const LOOP = join(root, 'examples/passing-loop.json');
export const VALLEY = join(root, 'examples/valley-line.json');
const command = join(root, 'dist/cli.js');

/** Runs the built command to its end. */
export function signalbox(args: string[], input?: string | Uint8Array) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { code: status, stdout, stderr, json: () => JSON.parse(stdout) };
}

export function startSignalbox(args: string[], input: string) {
  const child = spawn(process.execPath, [command, ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  child.stdin.end(input);
  return { child, output, code: new Promise((resolve) => child.on('close', resolve)) };
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'signalbox-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function readJson(path: string) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Trains that all want one platform at once: schedules are easy to find, and hard to prove best. */
export function crowdedPlatform(trainCount: number): string {
  const trains = Array.from({ length: trainCount }, (_, index) => ({
    id: `T${index}`,
    sections: ['P'],
    stops: [
      {
        id: 'P',
        dwell: 30 + ((index * 37) % 101),
        entry: { earliest: (index * 53) % 307 },
        exit: { due: 400, weight: 1 + (index % 7) },
      },
    ],
  }));
  const sections = [{ id: 'P', from: 'a', to: 'b', runningTime: 10, resources: ['platform'] }];
  return JSON.stringify({ version: 1, network: { resources: [{ id: 'platform' }], sections }, trains });
}
