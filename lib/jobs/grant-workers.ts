import type { Admission } from '../store/admissions.js';
import type { SolveRecord } from '../store/stored-types.js';
import { dispatch } from './dispatch.js';
import type { Service } from './service.js';
import { grant, isWaiting } from './transitions.js';

/** A new account may run 10 Lambdas at once. This leaves 4 to the API. */
const DEFAULT_MAX_TOTAL_WORKERS = 6;
/** The gateway's timeout. A record that is missing after this long is not about to be written. */
export const START_MILLISECONDS = 30_000;

/** `solve` is the admitted solve's record, if there is one. */
export function isFinished({ at }: Admission, solve: SolveRecord | undefined): boolean {
  return solve ? solve.end !== undefined : Date.now() - Date.parse(at) > START_MILLISECONDS;
}

/**
 * Gives the free workers to the solves that wait, oldest first, and starts those. It never throws: the watcher calls
 * it every minute, and completes a call that was cut short.
 */
export async function grantWorkers(service: Service): Promise<void> {
  const { store, maxTotalWorkers = DEFAULT_MAX_TOTAL_WORKERS } = service;
  try {
    let solves = new Map<Admission['solveId'], SolveRecord | undefined>();
    const admitted = await store.admissions.update(async (current) => {
      const read = current.map(async ({ solveId }) => [solveId, await store.solves.read(solveId)] as const);
      solves = new Map(await Promise.all(read));
      return share(current, solves, maxTotalWorkers);
    });
    for (const { solveId, workers } of admitted) {
      if (workers && isWaiting(solves.get(solveId))) await launch(service, solveId, workers);
    }
  } catch (error) {
    service.log.warn('Could not grant workers', { error });
  }
}

function share(
  current: readonly Admission[],
  solves: ReadonlyMap<Admission['solveId'], SolveRecord | undefined>,
  total: number,
): readonly Admission[] {
  const open = current.filter((admission) => !isFinished(admission, solves.get(admission.solveId)));
  let free = open.reduce((left, { workers = 0 }) => left - workers, total);
  const next = open.map((admission) => {
    const solve = solves.get(admission.solveId);
    if (admission.workers || !solve || free <= 0) return admission;
    // A helper never takes the last place, so one large solve cannot make every other wait.
    const workers = Math.max(1, Math.min(solve.settings.workers ?? 1, free - 1));
    free -= workers;
    return { ...admission, workers };
  });
  return current.every((admission, at) => admission === next[at]) ? current : next;
}

/** Of several callers at once, only the one whose write stands sends the event. */
async function launch(service: Service, solveId: Admission['solveId'], workers: number): Promise<void> {
  let waited = false;
  await service.store.solves.update(solveId, (solve) => {
    waited = isWaiting(solve);
    return grant(solve, workers);
  });
  if (waited) await dispatch(service, solveId);
}
