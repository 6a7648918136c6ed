import { grantWorkers } from './grant-workers.js';
import { reviveSolve } from './revive-solve.js';
import type { Service } from './service.js';

/** Looks at every unfinished solve, so that each goes on or ends although no client asks after it. */
export async function watchSolves(service: Service): Promise<void> {
  const { store, log } = service;
  await Promise.all(
    (await store.admissions.read()).map(async ({ solveId }) => {
      try {
        const solve = await store.solves.read(solveId);
        if (solve) await reviveSolve(service, solve);
      } catch (error) {
        log.warn('Could not look at the solve', { solveId, error });
      }
    }),
  );
  await grantWorkers(service);
}
