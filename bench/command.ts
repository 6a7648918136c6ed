import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const COMMAND = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

const SOLVE_TIMEOUT_SECONDS = 400;

/** Each has its seconds in the statistics. */
export const STAGES = ['read', 'preprocess', 'firstSchedule', 'search', 'check', 'settle', 'write'];

/** What `signalbox solve --json` prints, and how long its whole process took. */
export interface Outcome {
  readonly status: string;
  readonly delayMinutes: number | null;
  readonly routePenalty: number | null;
  readonly objective: number | null;
  readonly changedTrains?: number | null;
  readonly bound: { readonly delayMinutes?: number; readonly objective?: number };
  readonly peakMemoryBytes: number;
  readonly statistics: Readonly<Record<string, number>>;
  readonly wallSeconds: number;
}

export interface Finished {
  readonly stdout: string;
  readonly stderr: string;
  readonly wallSeconds: number;
}

export function timeProcess(program: string, args: readonly string[], timeoutSeconds = 3600): Finished {
  const started = performance.now();
  const { stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: 1000 * timeoutSeconds,
  });
  return { stdout, stderr, wallSeconds: (performance.now() - started) / 1000 };
}

export function runCommand(args: readonly string[]): Finished {
  return timeProcess(process.execPath, [COMMAND, ...args]);
}

export function runSolve(file: string, ...flags: string[]): Outcome {
  return solveBy(COMMAND, file, ...flags);
}

/** The command is the path of some build's `dist/cli.js`. */
export function solveBy(command: string, file: string, ...flags: string[]): Outcome {
  const { stdout, stderr, wallSeconds } = timeProcess(
    process.execPath,
    [command, 'solve', file, '--json', ...flags],
    SOLVE_TIMEOUT_SECONDS,
  );
  if (!stdout) throw new Error(`signalbox solve ${file} failed: ${stderr}`);
  return { ...(JSON.parse(stdout) as Outcome), wallSeconds };
}

/** How long so many copies of the command take when they all start at once. */
export async function timeSideBySide(copies: number, args: readonly string[]): Promise<number> {
  const started = performance.now();
  await Promise.all(
    Array.from({ length: copies }, () => promisify(execFile)(process.execPath, [COMMAND, ...args])),
  );
  return (performance.now() - started) / 1000;
}

/** A whole Node process that reads and parses the file: the yardstick for the command. */
export function runParse(file: string): Finished {
  return timeProcess(process.execPath, [
    '-e',
    "JSON.parse(require('fs').readFileSync(process.argv[1], 'utf8'))",
    file,
  ]);
}

/** The run with the median time. */
export function medianRun<Run extends { readonly wallSeconds: number }>(
  repeats: number,
  run: () => Run,
): Run {
  return Array.from({ length: repeats }, run).sort((one, other) => one.wallSeconds - other.wallSeconds)[
    repeats >> 1
  ];
}
