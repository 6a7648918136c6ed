import { readScenario } from '../lib/formats/index.js';
import { runSolve } from './command.js';
import { holdTrain } from './country/disturb.js';
import { readInstance, scenarioFile } from './data.js';
import { median, quality, rounded, startTable, target } from './report.js';

const TIME_LIMIT = 10;

/** Holds trains spread evenly over 04, each at a stop other than its last. */
export function benchDisturbances(count = 30): void {
  const { scenario } = readScenario(readInstance('sbb/04'));
  const row = startTable('04 with one train held 15 minutes', [
    'Train',
    'Stop',
    'Status',
    'Quality',
    'Bound',
    'Seconds',
  ]);
  const outcomes = Array.from({ length: count }, (_, i) => {
    const train = Math.floor(((i + 0.5) * scenario.trains.length) / count);
    const { id, stops } = scenario.trains[train];
    const stop = i % Math.max(1, stops.length - 1);
    const file = scenarioFile('held.json', holdTrain(scenario, train, stop));
    const outcome = runSolve(file, '--time-limit', `${TIME_LIMIT}`);
    row(
      id,
      stops[stop].id,
      outcome.status,
      quality(outcome),
      rounded(outcome.bound.delayMinutes),
      rounded(outcome.wallSeconds),
    );
    return outcome;
  });
  const proven = outcomes.filter((outcome) => outcome.status === 'OPTIMAL').length;
  const valid = outcomes.filter((outcome) => outcome.delayMinutes !== null).length;
  const times = outcomes.map((outcome) => outcome.wallSeconds);
  target(
    `within ${TIME_LIMIT} s, four in five are proven and all have a schedule`,
    `${proven} of ${count} proven, ${valid} with a schedule, median ${rounded(median(times))} s`,
    proven >= 0.8 * count && valid === count,
  );
  target(
    'no run ends more than a second after its limit',
    `longest ${rounded(Math.max(...times))} s`,
    Math.max(...times) <= TIME_LIMIT + 1,
  );
}
