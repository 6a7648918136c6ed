import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readScenario, solve, validate } from '../../lib/index.js';
import { describeShared, sharedPath } from '../support/shared-data.js';

const read = (file: string) => readScenario(readFileSync(sharedPath(file))).scenario;

describeShared('published instances', () => {
  it.each([
    ['paper/example.lp', 360, 0],
    ['data/sbb/01.json.gz', 0, 0],
    ['data/sbb/02.json.gz', 0, 0],
    ['data/sbb/03.json.gz', 0, 0],
    ['data/sbb/04.json.gz', 0, 1],
    ['data/sbb/05.json.gz', 1619, 6],
    ['data/sbb/06.json.gz', 0, 0],
    ['data/sbb/07.json.gz', 0, 0],
    ['data/sbb/08.json.gz', 0, 0],
    ['data/sbb/other-editions/03-german.json.gz', 0, 0],
    ['data/sbb/other-editions/07-shared-routes.json.gz', 0, 0],
    ['data/sbb/other-editions/08-shared-routes.json.gz', 0, 0],
    ['data/sbb-2019/ts.json.gz', 0, 0],
    ['data/sbb-2019/tse.json.gz', 20, 0],
    ['data/sbb-2019/tl1.json.gz', 0, 0],
    ['data/sbb-2019/tl1ei.json.gz', 1150, 0],
  ])(
    '%s has a least delay of %i weighted seconds, and then a penalty of %i',
    async (file, seconds, penalty) => {
      const scenario = read(file);
      const result = await solve(scenario, { timeLimitSeconds: 150 });
      const { valid, score } = validate(scenario, result.schedule!);
      expect([result.status, valid, score.routePenalty]).toEqual(['OPTIMAL', true, penalty]);
      expect(60 * score.delayMinutes).toBeCloseTo(seconds, 6);
    },
  );

  it.each([
    ['04', 0.0833],
    ['05', 32.9833],
  ])('%s has a least weighted score of at most %f', async (name, best) => {
    const result = await solve(read(`data/sbb/${name}.json.gz`), {
      objective: 'weighted',
      timeLimitSeconds: 150,
    });
    expect(result.status).toBe('OPTIMAL');
    expect(result.score!.objective).toBeLessThan(best + 0.0001);
  });

  it('gives the same schedule twice for one thread and one seed', async () => {
    const scenario = read('data/sbb/04.json.gz');
    const first = await solve(scenario, { threads: 1, seed: 3 });
    expect((await solve(scenario, { threads: 1, seed: 3 })).schedule).toEqual(first.schedule);
  });
});
