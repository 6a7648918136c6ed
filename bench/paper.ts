// Our figures beside those of "Train Scheduling with Hybrid Answer Set Programming".
import { basename } from 'node:path';
import { readScenario } from '../lib/formats/index.js';
import { withMaxDelay } from '../lib/model/max-delay.js';
import { stats, type Stats } from '../lib/preprocess/stats.js';
import { runSolve, type Outcome } from './command.js';
import { CHALLENGE, readInstance, unzipped } from './data.js';
import { megabytes, quality, rounded, startTable, target } from './report.js';

/** The challenge's files set no limit on delay, and the paper gives them this one. */
export const PAPER_MAX_DELAY = 900;

const COLUMNS: readonly (readonly [count: keyof Stats, heading: string])[] = [
  ['trains', 'Trains'],
  ['resources', 'Resources'],
  ['subsumedResources', 'Subsumed'],
  ['resourceUses', 'Uses'],
  ['resourceAreas', 'Areas'],
  ['edgeConflicts', 'Edge conflicts'],
  ['areaConflicts', 'Area conflicts'],
  ['nodeVariables', 'Node variables'],
  ['heightVariables', 'Height variables'],
];

/** The paper's Table 3, in the order of `COLUMNS`. */
const PAPER_COUNTS: Readonly<Record<string, readonly number[]>> = {
  'sbb/01': [4, 115, 63, 908, 134, 537, 36, 318, 294],
  'sbb/02': [58, 530, 205, 15180, 3132, 21090, 2875, 4409, 4371],
  'sbb/03': [143, 539, 205, 28754, 6082, 64766, 9158, 8759, 8662],
  'sbb/04': [148, 553, 207, 34461, 6810, 106749, 13745, 9425, 9114],
  'sbb/05': [149, 553, 207, 34482, 6814, 107109, 13802, 9430, 9119],
  'sbb/06': [365, 567, 210, 175722, 25021, 912840, 44908, 38941, 28099],
  'sbb/07': [467, 567, 210, 232827, 33934, 1591476, 82562, 52060, 38119],
  'sbb/08': [133, 528, 195, 102456, 12454, 1086507, 34996, 21559, 12277],
  'sbb-2019/ts': [131, 915, 303, 42590, 8026, 263278, 25036, 12199, 10695],
  'sbb-2019/tse': [132, 915, 303, 43011, 8105, 274020, 25934, 12303, 10786],
  'sbb-2019/tl1': [447, 920, 301, 126271, 24068, 896199, 87094, 37163, 32533],
  'sbb-2019/tl1e': [448, 920, 301, 126692, 24147, 907059, 88003, 37267, 32624],
  'sbb-2019/tl1ei': [448, 920, 301, 126692, 24147, 187393, 20612, 37267, 32624],
};

/** The approximated quality in that table, which rounds to whole minutes. */
const PAPER_QUALITY: Readonly<Record<string, readonly [delayMinutes: number, routePenalty: number]>> = {
  'sbb/01': [0, 0],
  'sbb/02': [0, 0],
  'sbb/03': [0, 0],
  'sbb/04': [0, 1],
  'sbb/05': [9, 6],
};

const EXTRAS = ['none', 'hs', 'ol1', 'ol2', 'ac', 'hs,ol1,ac'];
const EXTRAS_INSTANCES = ['sbb/04', 'sbb/05'];
const EXTRAS_TIME_LIMIT = 30;

type Choice = (instance: string) => boolean;
type Approximated = Outcome & {
  readonly approximateDelayMinutes?: number | null;
  readonly stopReason?: string;
};

export function benchTable(isChosen: Choice): void {
  const row = startTable("Table 3: our counts, with the paper's in brackets", [
    'Instance',
    ...COLUMNS.map(([, heading]) => heading),
  ]);
  for (const instance of Object.keys(PAPER_COUNTS).filter(isChosen)) {
    const { scenario } = readScenario(readInstance(instance));
    const ours = stats(CHALLENGE.includes(instance) ? withMaxDelay(scenario, PAPER_MAX_DELAY) : scenario);
    row(basename(instance), ...COLUMNS.map(([count], i) => `${ours[count]} (${PAPER_COUNTS[instance][i]})`));
  }
}

export function benchGrounded(isChosen: Choice): void {
  benchQuality(Object.keys(PAPER_QUALITY).filter(isChosen));
  benchExtras(EXTRAS_INSTANCES.filter(isChosen));
}

function benchQuality(instances: readonly string[]): void {
  if (instances.length === 0) return;
  const row = startTable('The grounded method with the linear approximation', [
    'Instance',
    'Approximated',
    "The paper's",
    'Exact',
    'Seconds',
    'MB',
  ]);
  const reached = instances.filter((instance) => {
    const outcome = runGrounded(unzipped(instance));
    const [delayMinutes, routePenalty] = PAPER_QUALITY[instance];
    row(
      basename(instance),
      approximated(outcome),
      quality({ delayMinutes, routePenalty }),
      quality(outcome),
      rounded(outcome.wallSeconds),
      megabytes(outcome.peakMemoryBytes),
    );
    const delay = Math.round(outcome.approximateDelayMinutes ?? Infinity);
    return (
      delay < delayMinutes || (delay === delayMinutes && (outcome.routePenalty ?? Infinity) <= routePenalty)
    );
  });
  target(
    "grounded reaches the paper's approximated quality, in whole minutes",
    `${reached.length} of ${instances.length}`,
    reached.length === instances.length,
  );
}

function benchExtras(instances: readonly string[]): void {
  if (instances.length === 0) return;
  const row = startTable(`What each option gains, within ${EXTRAS_TIME_LIMIT} s`, [
    'Instance',
    'Options',
    'Approximated',
    'Ended by',
    'Seconds',
    'Decisions',
    'Conflicts',
  ]);
  for (const instance of instances) {
    const file = unzipped(instance);
    for (const extras of EXTRAS) {
      const outcome = runGrounded(file, '--extras', extras, '--time-limit', `${EXTRAS_TIME_LIMIT}`);
      const { decisions, conflicts } = outcome.statistics;
      row(
        basename(instance),
        extras,
        approximated(outcome),
        outcome.stopReason,
        rounded(outcome.wallSeconds),
        decisions,
        conflicts,
      );
    }
  }
}

function runGrounded(file: string, ...flags: string[]): Approximated {
  const method = ['--method', 'grounded', '--max-delay', `${PAPER_MAX_DELAY}`, '--approximation', 'linear'];
  return runSolve(file, ...method, ...flags);
}

function approximated({ approximateDelayMinutes = null, routePenalty }: Approximated): string {
  return quality({ delayMinutes: approximateDelayMinutes, routePenalty });
}
