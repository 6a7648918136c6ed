import { GREATEST_PAUSE_MILLISECONDS } from '../lib/solve/team/fan-out.js';
import { rounded, startTable } from './report.js';

/** Of a solve on one thread of one worker. */
export interface MeasuredParts {
  readonly trains: number;
  readonly regions: number;
  readonly regionSeconds: number;
  readonly otherSeconds: number;
}

const THREADS = 2;
/** Schedules and proofs each travel once, and wait for a pause at both ends. */
const LETTER_SECONDS = (4 * GREATEST_PAUSE_MILLISECONDS) / 1000;
/** The prices of docs/deploying.md for a solver of 5 GB, with two writes and three reads in every second. */
const DOLLARS_PER_WORKER_SECOND = 5 * 0.0000133 + 2 * 0.000005 + 3 * 0.0000004;

/** What more Lambdas would give, if regions are alike and only they are shared out. */
export function printForecast(measured: readonly MeasuredParts[]): void {
  const workerCounts = [1, 10, 100];
  const columns = [
    'Trains',
    'Regions',
    'In regions, s',
    'Elsewhere, s',
    ...workerCounts.map((count) => `Workers: ${count}`),
  ];
  const row = startTable('Calculated, not measured', columns);
  for (const { trains, regions, regionSeconds, otherSeconds } of measured) {
    const forecasts = workerCounts.map((workers) => {
      const rounds = Math.ceil(regions / (THREADS * workers));
      const seconds = otherSeconds + (rounds * regionSeconds) / regions + (workers > 1 ? LETTER_SECONDS : 0);
      return `${rounded(seconds, 0)} s, $${(workers * seconds * DOLLARS_PER_WORKER_SECOND).toFixed(3)}`;
    });
    row(trains, regions, rounded(regionSeconds, 1), rounded(otherSeconds, 1), ...forecasts);
  }
}
