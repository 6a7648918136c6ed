import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { needlessChanges } from '../../bench/feeds/needless-changes.js';
import { whatIfsOf } from '../../bench/feeds/what-ifs.js';
import {
  applyChanges,
  readScenario,
  validate,
  writeScenario,
  type Scenario,
  type Schedule,
} from '../../lib/index.js';
import { withJustInTimeStarts } from '../../lib/preprocess/just-in-time.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { publishedSchedule } from '../../lib/railway/published/schedule.js';
import { Criteria } from '../../lib/solve/criteria.js';
import { Annealer } from '../../lib/solve/insertion/annealer.js';
import type { Repair } from '../../lib/solve/insertion/repair.js';
import { Random } from '../../lib/solve/random.js';
import type { Path } from '../../lib/solve/timetable/path.js';
import { Placer } from '../../lib/solve/timetable/placer.js';
import { Verifier } from '../../lib/solve/verify.js';
import { describeShared, sharedPath } from '../support/shared-data.js';

/** Published trains from A to B, each of which stands at A from one minute past six until another. */
function line(...stays: [number, number][]): Scenario {
  const at = (minute: number) => `6:${String(minute).padStart(2, '0')}`;
  const services = stays.map(([arrive, depart], i) => ({
    name: `T${i + 1}`,
    published: true,
    calls: [
      { at: 'Z', depart: at(arrive - 5) },
      { at: 'A', arrive: at(arrive), depart: at(depart) },
      { at: 'B', arrive: at(depart + 5) },
    ],
  }));
  const stations = [{ name: 'Z' }, { name: 'A', tracks: 2 }, { name: 'B' }];
  const links = [
    { from: 'Z', to: 'A', time: '5 min' },
    { from: 'A', to: 'B', time: '5 min' },
  ];
  return readScenario(JSON.stringify({ railway: 'Line', stations, links, services })).scenario;
}

function verified(
  scenario: Scenario,
  baseline: Schedule,
  pathsOf: (placer: Placer, verifier: Verifier) => Path[],
) {
  const problem = preprocess(scenario, 'lexicographic', baseline);
  const criteria = new Criteria(scenario, problem, 'lexicographic', baseline);
  const verifier = new Verifier(scenario, problem, criteria, { baseline, isReleased: false });
  const paths = pathsOf(new Placer(withJustInTimeStarts(problem)), verifier);
  return verifier.verify(paths);
}

/** The first schedule, with no search after it. */
function repaired(scenario: Scenario, baseline: Schedule, way: Repair) {
  return verified(scenario, baseline, (placer) => {
    const annealer = new Annealer(placer.problem, placer.alone, new Random(0));
    expect(annealer.repair(way, placer.byDeparture(), () => false)).toBe(true);
    return annealer.bestPaths();
  });
}

describe('what-ifs on a published timetable', () => {
  const scenario = line([10, 16], [14, 22], [20, 28], [26, 34]);
  const baseline = publishedSchedule(scenario)!;

  it('leave the other trains their tracks when one is cancelled, also through a file', () => {
    const changed = applyChanges(scenario, [{ kind: 'cancelTrain', train: 'T1' }]);
    const read = readScenario(writeScenario(changed, 'native')).scenario;
    expect(publishedSchedule(read)!.runs).toEqual(baseline.runs.slice(1));
  });

  it('push trains behind a closure, also one that a delay carries into it', () => {
    const changed = applyChanges(scenario, [
      { kind: 'delayTrain', train: 'T1', stop: 'A', delay: 600 },
      { kind: 'closeLink', between: ['A', 'B'], from: 6 * 3600 + 34 * 60, to: 7 * 3600 },
    ]);
    const { schedule } = repaired(changed, baseline, 'push');
    const departures = schedule.runs.map(({ passages }) => (passages[3].entry - 6 * 3600) / 60);
    // T2 is pushed too, but then gets its run back, since it can overtake.
    expect(departures).toEqual([26, 22, 60, 62]);
  });

  it('give trains that have only swapped tracks their runs back', () => {
    const tracks = [0, 1].map((train) => baseline.runs[train].passages[2].section);
    const runs = baseline.runs.map((run, train) => ({
      ...run,
      passages: run.passages.with(2, { ...run.passages[2], section: tracks[(train + 1) % 2] }),
    }));
    expect(needlessChanges(scenario, baseline, { runs })).toEqual(['T1', 'T2', 'T3', 'T4']);
    expect(verified(scenario, baseline, (_, verifier) => verifier.pathsOf({ runs })!).changedTrains).toBe(0);
  });
});

describeShared('what-ifs on Caltrain', () => {
  it('have a first schedule either way, with no train changed needlessly', () => {
    const { scenario } = readScenario(readFileSync(sharedPath('data/gtfs/caltrain.zip')));
    const baseline = publishedSchedule(scenario)!;
    for (const [kind, changes] of Object.entries(whatIfsOf(scenario, baseline, 1))) {
      for (const change of changes) {
        const changed = applyChanges(scenario, [change]);
        const [pushed, inserted] = (['push', 'reinsert'] as const).map((way) =>
          repaired(changed, baseline, way),
        );
        for (const { schedule } of [pushed, inserted]) {
          expect(validate(changed, schedule).valid).toBe(true);
          expect(needlessChanges(changed, baseline, schedule)).toEqual([]);
        }
        // The station has another track, so nobody need wait for the hour to pass.
        if (kind === 'station track closed') expect(inserted.score.delayMinutes).toBeLessThan(60);
      }
    }
  });
});
