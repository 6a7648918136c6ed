import { basename } from 'node:path';
import { readScenario } from '../lib/index.js';
import { applyChanges } from '../lib/plan/changes/index.js';
import { runSolve, solveBy, type Outcome } from './command.js';
import { countriesOf, SHARED_ROUTES, WHOLE_COUNTRY } from './country/files.js';
import { CHALLENGE, EDITION_2019, readInstance, scenarioFile, scratchPath, unzipped } from './data.js';
import { regionalLine } from './lines.js';
import { quality, rounded, startTable, target } from './report.js';

const LINE_SECONDS = '10';

/** This build beside another release's command, which is given by the path of its `dist/cli.js`. They take turns. */
export async function benchRelease(other: string, isChosen: (instance: string) => boolean): Promise<void> {
  const row = startTable('Beside another release', [
    'Case',
    'Its result',
    'Seconds',
    'Ours',
    'Seconds',
    'Ratio',
  ]);
  const ratios = new Map<string, number>();
  const compare = (name: string, repeats: number, file: string, ...flags: string[]): void => {
    const all = [file, '--out', scratchPath('schedule.json'), ...flags] as const;
    const pairs = Array.from({ length: repeats }, () => [solveBy(other, ...all), runSolve(...all)]);
    const [theirs, ours] = [0, 1].map((side) =>
      pairs
        .map((pair) => pair[side])
        .reduce((best, run) => (run.wallSeconds < best.wallSeconds ? run : best)),
    );
    const cells = (outcome: Outcome): [string, number | undefined] => [
      outcome.status === 'OPTIMAL'
        ? quality(outcome)
        : `${quality(outcome)}, bound ${rounded(outcome.bound.delayMinutes, 0)}`,
      rounded(outcome.wallSeconds, 1),
    ];
    if (theirs.status === 'OPTIMAL')
      ratios.set(name, ours.status === 'OPTIMAL' ? ours.wallSeconds / theirs.wallSeconds : Infinity);
    row(name, ...cells(theirs), ...cells(ours), rounded(ratios.get(name)));
  };

  for (const instance of [...CHALLENGE, ...EDITION_2019].filter(isChosen))
    compare(basename(instance), 2, unzipped(instance));
  const { scenario } = readScenario(readInstance(SHARED_ROUTES));
  const baseline = scratchPath('baseline.json');
  runSolve(scenarioFile('parent.json', scenario), '--out', baseline);
  for (const position of [100, 250, 400]) {
    const { id } = scenario.trains[position];
    const changed = applyChanges(scenario, [{ kind: 'copyTrain', train: id, shift: 600 }]);
    const trains = changed.trains.with(-1, {
      ...changed.trains[scenario.trains.length],
      maxDelay: undefined,
      // Older releases refuse this key.
      whatIf: undefined,
    });
    compare(
      `07 with a copy of ${id}`,
      1,
      scenarioFile('extra.json', { ...changed, trains }),
      '--baseline',
      baseline,
      '--time-limit',
      '10',
    );
  }
  const country = await countriesOf(SHARED_ROUTES);
  compare(
    '10 copies of 07',
    1,
    scenarioFile('country.json', country({ regions: 10, connections: 20 }).scenario),
  );
  compare(
    '10,074 trains',
    1,
    scenarioFile('country.json', country(WHOLE_COUNTRY).scenario),
    '--time-limit',
    '120',
  );
  for (const [seed, stations] of [
    [1, 8],
    [2, 12],
    [3, 16],
  ])
    compare(
      `Made-up line of ${stations} stations`,
      1,
      scenarioFile('line.json', regionalLine(seed, stations)),
      '--time-limit',
      LINE_SECONDS,
    );

  const slower = [...ratios]
    .filter(([, ratio]) => ratio > 1)
    .map(([name, ratio]) => `${name} ${rounded(ratio)}`);
  target('no proof takes longer', slower.join(', ') || 'none does', slower.length === 0);
  const ratio = ratios.get('tl1e') ?? Infinity;
  if (isChosen('tl1e')) target('TL1E is proven in half of the time', `${rounded(ratio)} of it`, ratio <= 0.5);
}
