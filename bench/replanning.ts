import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { formatTime, readScenario, readSchedule } from '../lib/formats/index.js';
import { applyChanges } from '../lib/plan/changes/index.js';
import { runCommand, runSolve } from './command.js';
import { busiestSpans } from './busy-resources.js';
import { readInstance, scenarioFile, scratchPath, unzipped } from './data.js';
import { median, quality, rounded, startTable, target } from './report.js';

const DAY = 86_400;
const EXTRA_TRAIN_SECONDS = 8;
const CLOSURE_SECONDS = 10;
const CLOSED_FOR = 1200;
/** The train that TSE and TL1E have, and TS and TL1 lack. */
const EXTRA_TRAIN = '10015';

export function benchReplanning(): void {
  benchExtraTrains();
  benchPublishedExtraTrain();
  benchClosures();
}

function solveBaseline(file: string): string {
  const baseline = scratchPath('baseline.json');
  const { status, delayMinutes } = runSolve(file, '--out', baseline);
  if (delayMinutes === null) throw new Error(`There is no baseline for ${file}: ${status}.`);
  return baseline;
}

/** Copies trains spread evenly over the instance, shifted by 5 to 25 minutes. */
function benchExtraTrains(count = 20): void {
  const { scenario } = readScenario(readInstance('sbb/other-editions/07-shared-routes'));
  const baseline = solveBaseline(scenarioFile('parent.json', scenario));
  const row = startTable('07-shared-routes with an extra train', [
    'Copy of',
    'Shift (min)',
    'Status',
    'Quality',
    'Changed',
    'Seconds',
    'From nothing: status',
    'Quality',
    'Seconds',
  ]);
  const outcomes = Array.from({ length: count }, (_, i) => {
    const { id } = scenario.trains[Math.floor(((i + 0.5) * scenario.trains.length) / count)];
    const minutes = 5 + ((i * 13) % 21);
    const changed = applyChanges(scenario, [{ kind: 'copyTrain', train: id, shift: 60 * minutes }]);
    const trains = changed.trains.with(-1, { ...changed.trains[scenario.trains.length], maxDelay: DAY });
    const file = scenarioFile('extra.json', { ...changed, trains });
    // The limit leaves time for the process to end.
    const replanned = runSolve(file, '--baseline', baseline, '--time-limit', `${EXTRA_TRAIN_SECONDS - 0.5}`);
    const afresh = runSolve(file, '--time-limit', `${EXTRA_TRAIN_SECONDS - 0.5}`);
    row(
      id,
      minutes,
      replanned.status,
      quality(replanned),
      replanned.changedTrains,
      rounded(replanned.wallSeconds),
      afresh.status,
      quality(afresh),
      rounded(afresh.wallSeconds),
    );
    return { ...replanned, afreshSeconds: afresh.wallSeconds };
  });
  const placed = outcomes.filter(
    (outcome) => outcome.delayMinutes !== null && outcome.wallSeconds <= EXTRA_TRAIN_SECONDS,
  ).length;
  const proven = outcomes.filter(({ status }) => status === 'OPTIMAL').length;
  const changed = median(outcomes.map(({ changedTrains }) => changedTrains ?? Infinity));
  const seconds = median(outcomes.map(({ wallSeconds }) => wallSeconds));
  const afresh = median(outcomes.map(({ afreshSeconds }) => afreshSeconds));
  target(
    `every extra train is placed within ${EXTRA_TRAIN_SECONDS} s`,
    `${placed} of ${count}, ${proven} proven`,
    placed === count,
  );
  target('in the median at most 15 other trains change', `${changed}`, changed <= 15);
  target(
    'in the median it takes less time than a solve from nothing',
    `${rounded(seconds)} s against ${rounded(afresh)} s`,
    seconds < afresh,
  );
}

function benchPublishedExtraTrain(instances = ['sbb-2019/tse', 'sbb-2019/tl1e']): void {
  const row = startTable('Re-planned from a schedule without the extra train', [
    'Instance',
    'Status',
    'Quality',
    'Changed',
    'Seconds',
    'Full solve',
    'Seconds',
  ]);
  const reached = instances.filter((instance) => {
    const { scenario } = readScenario(readInstance(instance));
    const without = applyChanges(scenario, [{ kind: 'cancelTrain', train: EXTRA_TRAIN }]);
    const file = unzipped(instance);
    const replanned = runSolve(file, '--baseline', solveBaseline(scenarioFile('without.json', without)));
    const full = runSolve(file);
    row(
      basename(instance),
      replanned.status,
      quality(replanned),
      replanned.changedTrains,
      rounded(replanned.wallSeconds),
      quality(full),
      rounded(full.wallSeconds),
    );
    return (
      replanned.delayMinutes !== null && replanned.delayMinutes <= (full.delayMinutes ?? Infinity) + 1e-9
    );
  }).length;
  target(
    'each reaches the delay of a full solve',
    `${reached} of ${instances.length}`,
    reached === instances.length,
  );
}

/** Closes each of the busiest resources for its busiest 20 minutes. */
function benchClosures(count = 5): void {
  const { scenario } = readScenario(readInstance('sbb/04'));
  const baseline = solveBaseline(unzipped('sbb/04'));
  const { schedule } = readSchedule(readFileSync(baseline), scenario);
  const row = startTable('04 with a resource closed for 20 minutes', [
    'Resource',
    'From',
    'Trains hit',
    'Status',
    'Quality',
    'Changed',
    'Seconds',
  ]);
  const checked = busiestSpans(scenario, schedule, CLOSED_FOR)
    .slice(0, count)
    .filter(({ resource, from, trains }) => {
      const file = scenarioFile(
        'closed.json',
        applyChanges(scenario, [{ kind: 'closeResource', resource, from, to: from + CLOSED_FOR }]),
      );
      const out = scratchPath('closed-schedule.json');
      const outcome = runSolve(
        file,
        '--baseline',
        baseline,
        '--time-limit',
        `${CLOSURE_SECONDS - 0.5}`,
        '--out',
        out,
      );
      row(
        resource,
        formatTime(from, scenario.clock),
        trains,
        outcome.status,
        quality(outcome),
        outcome.changedTrains,
        rounded(outcome.wallSeconds),
      );
      if (outcome.delayMinutes === null || outcome.wallSeconds > CLOSURE_SECONDS) return false;
      return runCommand(['validate', file, out]).stdout.startsWith('VALID');
    }).length;
  target(
    `each closure has a checked schedule within ${CLOSURE_SECONDS} s`,
    `${checked} of ${count}`,
    checked === count,
  );
}
