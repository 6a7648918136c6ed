import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readScenario, readSchedule, writeScenario, writeSchedule } from '../../lib/formats/index.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { describeShared, sharedPath } from '../support/shared-data.js';
import { read } from './support.js';

const bytesOf = (path: string) => readFileSync(sharedPath(path));

describeShared('the published files', () => {
  it.each([
    ['paper/example.lp', 3, 3, 0],
    ['data/sbb/samples/sample_scenario.json', 2, 0, 0],
    ['data/sbb/02.json.gz', 58, 2, 0],
    ['data/sbb/other-editions/03-german.json.gz', 143, 19, 0],
    ['data/sbb/other-editions/08-shared-routes.json.gz', 133, 0, 0],
    ['data/sbb-2019/ts.json.gz', 131, 328, 3],
    ['data/sbb-2019/tl1ei.json.gz', 448, 1305, 8],
  ])('reads %s, and keeps it whole in the native format', (path, ...counts) => {
    const { scenario, warnings } = readScenario(bytesOf(path));
    expect([scenario.trains.length, scenario.connections.length, warnings.length]).toEqual(counts);
    expect(read(writeScenario(scenario, 'native'))).toEqual(scenario);
  });

  it.each([
    ['sbb', '01'],
    ['sbb', '04'],
    ['sbb-2019', 'tse'],
  ])('reads the solution of %s/%s, and writes it again', (folder, name) => {
    const scenario = read(bytesOf(`data/${folder}/${name}.json.gz`));
    const { schedule, violations } = readSchedule(
      bytesOf(`data/${folder}/solutions/${name}.json.gz`),
      scenario,
    );
    expect([schedule.runs.length, violations]).toEqual([scenario.trains.length, []]);
    expect(readSchedule(writeSchedule(schedule, scenario), scenario)).toEqual({
      schedule,
      truncated: false,
      warnings: [],
      violations: [],
    });
  });

  it("finds the paper's optimum in its example, also after an export", () => {
    const scenario = read(bytesOf('paper/example.lp'));
    for (const version of [scenario, read(writeScenario(scenario, 'facts'))]) {
      expect(exhaustiveOptimum(version, 'lexicographic')).toMatchObject({ delayMinutes: 6, routePenalty: 0 });
    }
  });
});
