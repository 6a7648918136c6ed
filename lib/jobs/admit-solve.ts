import type { Admission } from '../store/admissions.js';
import type { Id } from '../store/ids.js';
import { isFinished } from './grant-workers.js';
import { reviveSolve } from './revive-solve.js';
import type { Service } from './service.js';

const DEFAULT_MAX_SOLVES = 20;

export class TooManySolvesError extends Error {
  override readonly name = 'TooManySolvesError';
}

/** Takes a place among the unfinished solves. Places are freed here, so a dead worker cannot keep one. */
export async function admitSolve(service: Service, solveId: Id<'solve'>): Promise<void> {
  const { store, maxSolves = DEFAULT_MAX_SOLVES } = service;
  const isOurs = (admission: Admission): boolean => admission.solveId === solveId;
  // An ended solve stays ended, so a repeated round need not read it again.
  const finished = new Set<Admission['solveId']>();

  const admitted = await store.admissions.update(async (current) => {
    const others = current.filter((admission) => !isOurs(admission) && !finished.has(admission.solveId));
    if (others.length >= maxSolves) {
      await Promise.all(
        others.map(async (admission) => {
          const solve = await store.solves.read(admission.solveId);
          if (isFinished(admission, solve && (await reviveSolve(service, solve))))
            finished.add(admission.solveId);
        }),
      );
    }
    const open = others.filter((admission) => !finished.has(admission.solveId));
    // A repeated request keeps the workers that the first was granted.
    const ours = { ...current.find(isOurs), solveId, at: new Date().toISOString() };
    return open.length < maxSolves ? [...open, ours] : current;
  });
  if (admitted.some(isOurs)) return;
  service.measure?.('SolvesRefused', 1);
  throw new TooManySolvesError(`${maxSolves} solves are unfinished. Wait for one to end, or cancel one.`);
}
