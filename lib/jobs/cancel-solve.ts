import { setTimeout as sleep } from 'node:timers/promises';
import type { Id } from '../store/ids.js';
import type { SolveRecord } from '../store/stored-types.js';
import type { Service } from './service.js';
import { end, requestCancel } from './transitions.js';
import { updateSolve } from './update-solve.js';

const GRACE_MILLISECONDS = 1500;
const POLL_MILLISECONDS = 100;

/** Gives the worker a moment to save its best schedule, and then ends the solve with or without it. */
export async function cancelSolve(service: Service, id: Id<'solve'>): Promise<SolveRecord | undefined> {
  const deadline = Date.now() + GRACE_MILLISECONDS;
  let solve = await updateSolve(service, id, requestCancel);
  while (solve && !solve.end) {
    if (Date.now() >= deadline) {
      return updateSolve(service, id, (current) => end(current, { reason: 'CANCELLED' }));
    }
    await sleep(POLL_MILLISECONDS);
    solve = await service.store.solves.read(id);
  }
  return solve;
}
