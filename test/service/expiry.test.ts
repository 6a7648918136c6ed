import { expect, it } from 'vitest';
import { deleteSolve } from '../../lib/api/deletion.js';
import { expireSchedules } from '../../lib/jobs/expire-schedules.js';
import { Journal } from '../../lib/jobs/journal.js';
import { Mailbox } from '../../lib/jobs/mailbox.js';
import { newId } from '../../lib/store/ids.js';
import { useJobs } from './jobs-support.js';

const jobs = useJobs();
const inDays = (days: number) => Date.now() + days * 24 * 3600 * 1000;

/** A solve that has saved so many schedules, of which the last is its best. */
async function solveWithSchedules(count: number) {
  const { store } = jobs.s3;
  const solve = await jobs.start();
  const journal = new Journal(store, solve, await store.loadScenario(solve.scenarioId));
  const ids = [];
  for (let delay = count; delay > 0; delay--) {
    const score = { delayMinutes: delay, routePenalty: 0, objective: delay };
    journal.note({ seconds: 0, schedule: { runs: [] }, score, bound: {} });
    await journal.saveSchedule();
    ids.push(journal.findings.best!.scheduleId);
  }
  await journal.dropBeaten(
    await store.solves.update(solve.id, (record) => ({ ...record, findings: journal.findings })),
  );
  return { solve, ids };
}

it('expires a beaten schedule after a week, unless it is named or a solve builds on it', async () => {
  const { store, bucket } = jobs.s3;
  const { ids } = await solveWithSchedules(5);
  const [beaten, baselineId, startFromId, named] = ids;
  await jobs.start({ baselineId, startFromId });
  await store.schedules.update(named, (record) => ({ ...record, name: 'Plan B' }));
  const kept = async () => (await Promise.all(ids.map((id) => store.loadScheduleIfKept(id)))).map(Boolean);

  await expireSchedules(store, inDays(6));
  expect(await kept()).toEqual([true, true, true, true, true]);
  await expireSchedules(store, inDays(8));
  expect(await kept()).toEqual([false, true, true, true, true]);
  expect(
    (await bucket.names('')).filter((key) => key.includes(beaten) || key.startsWith('expiries/')),
  ).toEqual([]);
});

it('keeps the best schedule of a deleted solve', async () => {
  const { solve, ids } = await solveWithSchedules(2);
  await deleteSolve(jobs.service, solve.id);
  await expireSchedules(jobs.s3.store, inDays(8));
  expect(await jobs.s3.store.loadScheduleIfKept(ids[1])).toBeDefined();
});

it('exchanges each letter once, with no listing and no deletion', async () => {
  const solveId = newId('solve');
  const mailbox = (worker: number) => new Mailbox(jobs.service, solveId, worker, 3, 'leader');
  const heard = async (box: Mailbox, id?: string) =>
    (await box.exchange(id ? { problem: '', id, content: new Uint8Array() } : undefined)).map(({ id }) => id);
  const [leader, helper] = [mailbox(0), mailbox(2)];

  expect([await heard(leader, 'a'), await heard(helper, 'b'), await heard(helper, 'c')]).toEqual([
    [],
    ['a'],
    [],
  ]);
  expect([await heard(leader, 'd'), await heard(leader), await heard(helper)]).toEqual([['c'], [], ['d']]);
  expect(await heard(mailbox(0))).toEqual(['d', 'c']);
  expect(jobs.s3.requests.filter((request) => !/^(GET|PUT) \/signalbox\/letters\//.test(request))).toEqual(
    [],
  );
  expect(jobs.service.log.warn).not.toHaveBeenCalled();
});
