import { readFileSync } from 'node:fs';
import { applyChanges, readScenario, readSchedule, validate } from '../../lib/index.js';
import { medianRun, runCommand, runSolve, STAGES, timeProcess, type Outcome } from '../command.js';
import { dataPath, scenarioFile, scratchFile, scratchPath } from '../data.js';
import { median, megabytes, rounded, startTable, target } from '../report.js';
import { linkedCopies } from './linked-copies.js';
import { needlessChanges } from './needless-changes.js';
import { WHAT_IFS, whatIfsOf } from './what-ifs.js';

const FEEDS = ['caltrain', 'metro-north', 'zssk-slovakia'];
/** The command ends a little after its limit. */
const [WHAT_IF_SECONDS, TIME_LIMIT] = [10, 9];

/** The yardstick: a whole Node process that unzips a feed and parses the tables that a timetable needs. */
const PARSE = `const { parse } = require('csv-parse/sync');
  const files = require('fflate').unzipSync(require('fs').readFileSync(process.argv[1]));
  for (const name in files) if (name !== 'shapes.txt') parse(files[name], { bom: true });`;

export function benchFeeds(cases: number): void {
  benchSize();
  benchWhatIfs(cases);
}

function feedPath(name: string): string {
  return dataPath(`gtfs/${name}.zip`);
}

function benchSize(): void {
  const row = startTable('From the zip to a checked schedule', [
    'Feed',
    'Status',
    'Seconds',
    ...STAGES,
    'MB',
  ]);
  const measure = (name: string, file: string): Outcome => {
    const outcome = medianRun(3, () => runSolve(file, '--out', scratchPath('schedule.json')));
    const stages = STAGES.map((stage) => rounded(outcome.statistics[`${stage}Seconds`], 1));
    row(name, outcome.status, rounded(outcome.wallSeconds, 1), ...stages, megabytes(outcome.peakMemoryBytes));
    return outcome;
  };
  const file = feedPath('zssk-slovakia');
  const copies = linkedCopies(readFileSync(file), 4, { west: 'Kúty', east: 'Humenné' });
  const parsing = medianRun(3, () => timeProcess(process.execPath, ['-e', PARSE, file]));
  const one = measure('Slovakia', file);
  const four = measure('4 linked copies', scratchFile('copies.zip', copies));
  const [overParsing, overOne] = [one.wallSeconds / parsing.wallSeconds, four.wallSeconds / one.wallSeconds];
  target(
    'Slovakia takes at most 10 times as long as unzipping and parsing, in under 1.5 GB',
    `${rounded(overParsing, 1)} times, with ${megabytes(one.peakMemoryBytes)} MB`,
    one.status === 'OPTIMAL' && overParsing <= 10 && one.peakMemoryBytes < 1.5e9,
  );
  target(
    'four linked copies take at most 6 times as long as one, in under 3 GB',
    `${rounded(overOne, 1)} times, with ${megabytes(four.peakMemoryBytes)} MB`,
    four.status === 'OPTIMAL' && overOne <= 6 && four.peakMemoryBytes < 3e9,
  );
}

function benchWhatIfs(cases: number): void {
  const columns = [
    'Feed',
    'What if',
    'Proven',
    'Median delay',
    'Most changed',
    'Needlessly',
    'Median s',
    'Longest s',
  ];
  const row = startTable(`What-ifs, ${cases} of each`, columns);
  const [plan, out] = [scratchPath('plan.json'), scratchPath('schedule.json')];
  const all = FEEDS.flatMap((feed) => {
    const { scenario } = readScenario(readFileSync(feedPath(feed)));
    runCommand(['solve', feedPath(feed), '--out', plan]);
    const { schedule: baseline } = readSchedule(readFileSync(plan), scenario);
    const changes = whatIfsOf(scenario, baseline, cases);
    return WHAT_IFS.flatMap((kind) => {
      const outcomes = changes[kind].map((change, i) => {
        const changed = applyChanges(scenario, [change]);
        // Without the flag, the published timetable is the baseline, which must come to the same.
        const flags = ['--time-limit', `${TIME_LIMIT}`, '--out', out, ...(i % 2 ? ['--baseline', plan] : [])];
        const outcome = runSolve(scenarioFile('what-if.json', changed), ...flags);
        const { schedule } = readSchedule(readFileSync(out), changed);
        const isValid = outcome.delayMinutes !== null && validate(changed, schedule).valid;
        return { ...outcome, isValid, needless: needlessChanges(changed, baseline, schedule).length };
      });
      const seconds = outcomes.map(({ wallSeconds }) => wallSeconds);
      row(
        feed,
        kind,
        outcomes.filter(({ status }) => status === 'OPTIMAL').length,
        rounded(median(outcomes.map(({ delayMinutes }) => delayMinutes ?? Infinity)), 0),
        Math.max(...outcomes.map(({ changedTrains }) => changedTrains ?? 0)),
        outcomes.reduce((sum, { needless }) => sum + needless, 0),
        rounded(median(seconds), 1),
        rounded(Math.max(...seconds), 1),
      );
      return outcomes;
    });
  });
  const met = all.filter(
    ({ isValid, needless, wallSeconds }) => isValid && needless === 0 && wallSeconds <= WHAT_IF_SECONDS,
  );
  target(
    `each what-if has a checked schedule within ${WHAT_IF_SECONDS} s, with no train changed needlessly`,
    `${met.length} of ${all.length}`,
    met.length === all.length,
  );
}
