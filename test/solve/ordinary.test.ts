import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readScenario, solve } from '../../lib/index.js';
import { describeShared, sharedPath } from '../support/shared-data.js';

const read = (name: string) =>
  readScenario(readFileSync(sharedPath(`data/ordinary/${name}.json.gz`))).scenario;

describeShared('ordinary traffic', () => {
  it('needs no search where trains only have to appear in time', async () => {
    const { status, score, statistics } = await solve(read('caltrain'));
    expect([status, score!.delayMinutes, statistics.parts]).toEqual(['OPTIMAL', 0, undefined]);
  });

  it('is proven on four hours of a single-track line, to one schedule for one seed', async () => {
    const [one, other] = await Promise.all(
      [0, 0].map((seed) => solve(read('fourteen-trains'), { threads: 1, seed, timeLimitSeconds: 120 })),
    );
    expect([one.status, one.score!.delayMinutes]).toEqual(['OPTIMAL', 553.75]);
    expect(other.schedule).toEqual(one.schedule);
  });
});
