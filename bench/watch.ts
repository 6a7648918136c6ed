import { readFileSync } from 'node:fs';
import { readScenario, solve, type Score, type SolveResult } from '../lib/index.js';

export interface Watched extends SolveResult {
  readonly trains: number;
  /** The first schedule's score, and the best after the early seconds. */
  readonly first?: Score;
  readonly early?: Score;
  readonly firstSeconds: number;
}

/** Solves a file through the library. All times include reading it. */
export async function watchSolve(file: string, timeLimit: number, earlySeconds: number): Promise<Watched> {
  const started = performance.now();
  const { scenario } = readScenario(readFileSync(file));
  const readSeconds = (performance.now() - started) / 1000;
  let [first, early]: (Score | undefined)[] = [];
  const result = await solve(scenario, {
    timeLimitSeconds: timeLimit - readSeconds,
    onProgress: ({ seconds, score }) => {
      first ??= score;
      if (readSeconds + seconds <= earlySeconds) early = score ?? early;
    },
  });
  const firstSeconds = readSeconds + (result.statistics.firstScheduleSeconds ?? Infinity);
  return {
    ...result,
    seconds: readSeconds + result.seconds,
    trains: scenario.trains.length,
    first,
    early,
    firstSeconds,
  };
}
