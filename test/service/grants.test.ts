import { expect, it } from 'vitest';
import { cancelSolve } from '../../lib/jobs/cancel-solve.js';
import { stateOf } from '../../lib/jobs/outcome.js';
import { reviveSolve } from '../../lib/jobs/revive-solve.js';
import { watchSolves } from '../../lib/jobs/watch-solves.js';
import { useJobs } from './jobs-support.js';

const jobs = useJobs();
const limitTo = (maxTotalWorkers: number) => (jobs.service = { ...jobs.service, maxTotalWorkers });
const invoked = () => jobs.events.map(({ solveId }) => solveId);

it('grants fewer workers than asked, keeps the last from helpers, and then lets solves wait', async () => {
  const solves = [];
  for (const workers of [16, 16, 3, 1]) solves.push(await jobs.start({ workers }));
  const ids = solves.map(({ id }) => id);
  expect(solves.map(({ grantedWorkers }) => grantedWorkers)).toEqual([5, 1, 0, 0]);
  expect(invoked()).toEqual(ids.slice(0, 2));

  jobs.events = [];
  await jobs.deliver(ids[0]);
  expect(invoked()).toEqual([ids[0], ids[0], ids[0], ids[0], ids[2], ids[3]]);
  expect((await jobs.read(ids[2])).grantedWorkers).toBe(3);
});

it('keeps to the limit when starts race', async () => {
  await Promise.all(Array.from({ length: 9 }, () => jobs.start({ workers: 2 })));
  const solves = await Promise.all((await jobs.s3.store.solves.list('all')).map(jobs.read));
  expect(solves.map(({ grantedWorkers }) => grantedWorkers).sort()).toEqual([0, 0, 0, 0, 0, 1, 1, 2, 2]);
  expect(jobs.events).toHaveLength(4);
});

it('neither runs a waiting solve nor takes it for lost, and starts it after a cancel', async () => {
  limitTo(1);
  const [first, second] = [await jobs.start(), await jobs.start()];
  await reviveSolve(jobs.service, { ...second, dueAt: new Date(0).toISOString() });
  await jobs.deliver(second.id);
  expect([await jobs.read(second.id), invoked()]).toEqual([second, [first.id]]);
  await cancelSolve(jobs.service, first.id);
  expect(invoked()).toEqual([first.id, second.id]);
});

it('frees the workers of a solve that keeps dying, with no client looking', async () => {
  limitTo(1);
  const [first, second] = [await jobs.start(), await jobs.start()];
  for (let death = 0; death < 3; death++) {
    await jobs.loseWorker(first.id);
    await watchSolves(jobs.service);
  }
  expect(stateOf(await jobs.read(first.id))).toBe('FAILED');
  expect(invoked()).toEqual([first.id, first.id, first.id, second.id]);
});

it('completes a grant that was cut short', async () => {
  limitTo(1);
  const [, { id }] = [await jobs.start(), await jobs.start()];
  await jobs.s3.store.admissions.update(async ([, second]) => [{ ...second, workers: 1 }]);
  await watchSolves(jobs.service);
  expect([(await jobs.read(id)).grantedWorkers, invoked().at(-1)]).toEqual([1, id]);
});
