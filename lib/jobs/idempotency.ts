import { newId, type Id } from '../store/ids.js';
import { digest } from '../store/keys.js';
import type { Store } from '../store/store.js';
import type { IdempotencyClaim, SolveRecord } from '../store/stored-types.js';
import { START_MILLISECONDS } from './grant-workers.js';

export class IdempotencyKeyReusedError extends Error {
  override readonly name = 'IdempotencyKeyReusedError';
}

async function holdsKey(store: Store, { solveId, startingUntil }: IdempotencyClaim): Promise<boolean> {
  if (startingUntil !== undefined && Date.parse(startingUntil) > Date.now()) return true;
  return (await store.solves.read(solveId)) !== undefined;
}

/**
 * Runs `start` with the id that the key stands for. A key whose start was refused, or whose solve was deleted, is as
 * good as new, and gets a new id: the old one may still be named by a schedule.
 */
export async function startOnce(
  store: Store,
  key: string,
  fields: object,
  start: (solveId: Id<'solve'>) => Promise<SolveRecord>,
): Promise<SolveRecord> {
  // Sorted, and without unset options, so that a release with more options gives the same digest.
  const request = digest(JSON.stringify(fields, Object.keys(fields).sort()));
  const startingUntil = new Date(Date.now() + START_MILLISECONDS).toISOString();
  const claim = await store.claims.update(key, async (current) =>
    current && (await holdsKey(store, current))
      ? current
      : { solveId: newId('solve'), request, startingUntil },
  );
  if (claim.request !== request) throw new IdempotencyKeyReusedError();
  try {
    return await start(claim.solveId);
  } finally {
    if (claim.startingUntil !== undefined) {
      await store.claims.update(key, (current = claim) =>
        current.solveId === claim.solveId && current.startingUntil
          ? { solveId: claim.solveId, request }
          : current,
      );
    }
  }
}
