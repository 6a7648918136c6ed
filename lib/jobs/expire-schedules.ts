import type { Id } from '../store/ids.js';
import type { Store } from '../store/store.js';
import type { SolveSettings } from '../store/stored-types.js';

const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;
/** Each minute, which is more than the solves of a busy service save. */
const AT_ONCE = 200;

/** Keeps the schedules that a solve builds on from expiring. */
export async function keepInputs(store: Store, { baselineId, startFromId }: SolveSettings): Promise<void> {
  for (const id of [baselineId, startFromId]) {
    if (id) await store.schedules.update(id, (record) => (record.kept ? record : { ...record, kept: true }));
  }
}

/** Deletes the schedules that their solves have beaten, a week after they were saved. Safe to cut short. */
export async function expireSchedules(store: Store, now = Date.now()): Promise<void> {
  const due = (await store.expiries.oldest(AT_ONCE)).filter(
    ({ savedAt }) => Date.parse(savedAt) + KEPT_MILLISECONDS <= now,
  );
  if (due.length > 0) await store.schedules.finishRemovals();
  await Promise.all(
    due.map(async (expiry) => {
      await removeIfBeaten(store, expiry.scheduleId);
      await store.expiries.remove(expiry);
    }),
  );
}

async function removeIfBeaten(store: Store, id: Id<'schedule'>): Promise<void> {
  const schedule = await store.schedules.read(id);
  if (!schedule?.solveId || schedule.kept || schedule.name !== undefined) return;
  // A deleted solve has left only what is to stay.
  const best = (await store.solves.read(schedule.solveId))?.findings.best;
  if (best && best.scheduleId !== id) await store.removeSchedule(schedule);
}
