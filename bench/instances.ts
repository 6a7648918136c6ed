import { basename } from 'node:path';
import { medianRun, runParse, runSolve, STAGES, type Outcome } from './command.js';
import { CHALLENGE, EDITION_2019, OTHER_EDITIONS, scratchPath, unzipped } from './data.js';
import { megabytes, quality, rounded, startTable, target } from './report.js';

const REPEATS = 3;

/** The whole command on each published instance, stage by stage. */
export function benchInstances(): void {
  const headings = ['Read', 'Preprocess', 'First schedule', 'Search', 'Check', 'Of it, settle', 'Write'];
  const row = startTable('Published instances', [
    'Instance',
    'Status',
    'Quality',
    'Seconds',
    ...headings,
    'MB',
  ]);
  const outcomes = new Map<string, Outcome>();
  for (const instance of [...CHALLENGE, ...OTHER_EDITIONS, ...EDITION_2019]) {
    const file = unzipped(instance);
    const outcome = medianRun(REPEATS, () => runSolve(file, '--out', scratchPath('schedule.json')));
    const seconds = STAGES.map((stage) => outcome.statistics[`${stage}Seconds`]?.toFixed(2));
    outcomes.set(basename(instance), outcome);
    row(
      basename(instance),
      outcome.status,
      quality(outcome),
      outcome.wallSeconds.toFixed(2),
      ...seconds,
      megabytes(outcome.peakMemoryBytes),
    );
  }

  const unproven = [...outcomes].filter(([, outcome]) => outcome.status !== 'OPTIMAL').map(([name]) => name);
  target(
    'every instance is OPTIMAL',
    `${outcomes.size - unproven.length} of ${outcomes.size}`,
    unproven.length === 0,
  );

  // Reading includes Node's own start-up here, as a user waits for that too.
  const waits = [...outcomes].map(([name, { statistics, wallSeconds }]) => {
    const { preprocessSeconds, searchSeconds, checkSeconds, writeSeconds, firstScheduleSeconds } = statistics;
    const read = wallSeconds - preprocessSeconds - searchSeconds - checkSeconds - writeSeconds;
    return { name, ratio: (read + firstScheduleSeconds) / (read + preprocessSeconds) };
  });
  target(
    'the first schedule comes within twice the time of starting, reading and preprocessing',
    waits.map(({ name, ratio }) => `${name} ${rounded(ratio, 1)}`).join(', '),
    waits.every(({ ratio }) => ratio <= 2),
  );
  benchLargest();
}

function benchLargest(): void {
  const file = unzipped('sbb/07');
  const parse = medianRun(5, () => runParse(file));
  const outcome = medianRun(5, () => runSolve(file, '--out', scratchPath('schedule.json')));
  const ratio = outcome.wallSeconds / parse.wallSeconds;
  target(
    '07 takes at most 5 times as long as Node needs to read and parse it, in under 1 GB',
    `${rounded(outcome.wallSeconds)} s against ${rounded(parse.wallSeconds)} s, ${rounded(ratio, 1)} times, ${megabytes(outcome.peakMemoryBytes)} MB`,
    ratio <= 5 && outcome.peakMemoryBytes < 1e9,
  );
  const { settleSeconds } = outcome.statistics;
  const added = settleSeconds / (outcome.wallSeconds - settleSeconds);
  target('settling adds at most a tenth to that', `${rounded(100 * added, 1)} %`, added <= 0.1);
}

export function benchWeighted(): void {
  for (const [instance, best] of [
    ['sbb/04', 0.0834],
    ['sbb/05', 32.9834],
  ] as const) {
    const { objective, status, wallSeconds } = runSolve(
      unzipped(instance),
      '--objective',
      'weighted',
      '--time-limit',
      '25',
    );
    const measured = `${rounded(objective, 4)}, ${status} in ${rounded(wallSeconds)} s`;
    target(
      `${basename(instance)} scores at most ${best} under the weighted objective`,
      measured,
      (objective ?? Infinity) <= best,
    );
  }
}
