import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkSchedule } from '../../lib/check/index.js';
import { readScenario, readSchedule } from '../../lib/formats/index.js';
import { describeShared, sharedPath } from '../support/shared-data.js';

function check(scenarioFile: string, scheduleFile: string) {
  const { scenario } = readScenario(readFileSync(sharedPath(`data/${scenarioFile}`)));
  const { schedule } = readSchedule(readFileSync(sharedPath(`data/${scheduleFile}`)), scenario);
  return checkSchedule(scenario, schedule);
}

function checkSample(variant: string) {
  return check('sbb/samples/sample_scenario.json', `sbb/samples/sample_scenario_solution${variant}.json`);
}

describeShared("the checker on SBB's files", () => {
  it.each([
    ['', 0],
    ['_warningHash', 0],
    ['_delayed_arrival', 1.1333],
  ])('accepts sample solution "%s" at a score of %d', (variant, objective) => {
    const { violations, score } = checkSample(variant);
    expect(violations).toEqual([]);
    expect(score.objective).toBeCloseTo(objective, 4);
  });

  it.each([
    ['_early_entry', [102, 104]],
    ['_initial_times', [102, 103]],
  ])('rejects sample solution "%s" under rules %j', (variant, rules) => {
    expect(new Set(checkSample(variant).violations.map(({ sbbRule }) => sbbRule))).toEqual(new Set(rules));
  });

  it.each([
    ['01', 0],
    ['02', 3.8833],
    ['03', 177.6833],
    ['04', 199.60615],
    ['05', 142.7],
  ])("accepts SBB's solution of %s at a score of %d", (name, objective) => {
    const { violations, score } = check(`sbb/${name}.json.gz`, `sbb/solutions/${name}.json.gz`);
    expect(violations).toEqual([]);
    expect(score.objective).toBeCloseTo(objective, 4);
  });

  it.each([
    ['ts', 0],
    ['tse', 0.3333],
    ['tl1', 0],
    ['tl1e', 19.1667],
    ['tl1ei', 19.1667],
  ])('accepts the schedule of the 2019 instance %s, with %d delay minutes', (name, delayMinutes) => {
    const { violations, score } = check(`sbb-2019/${name}.json.gz`, `sbb-2019/solutions/${name}.json.gz`);
    expect(violations).toEqual([]);
    expect(score.delayMinutes).toBeCloseTo(delayMinutes, 4);
  });
});
