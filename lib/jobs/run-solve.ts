import { randomUUID } from 'node:crypto';
import { InputError } from '../model/input-error.js';
import { solve as solveHere } from '../plan/solve.js';
import { parseId } from '../store/ids.js';
import type { SolveEnd, SolveRecord } from '../store/stored-types.js';
import { baselineOptions } from './baseline-options.js';
import { dispatch } from './dispatch.js';
import { Journal } from './journal.js';
import { keptConflict } from './kept-conflict.js';
import { Lease } from './lease.js';
import type { Search } from './search-thread.js';
import type { Service, SolveEvent } from './service.js';
import { claim, end, handOver, holdsLease } from './transitions.js';
import { updateSolve } from './update-solve.js';

/**
 * Handles one event: searches until the solve ends or until `searchUntil` (milliseconds since 1970), and then
 * hands over to a new invocation. If the store fails it throws, and the lease runs out.
 */
export async function runSolve(
  service: Service,
  event: SolveEvent,
  searchUntil: number,
  solve: Search = solveHere,
): Promise<void> {
  const { log } = service;
  const solveId = parseId('solve', event.solveId);
  if (!solveId) throw new Error('The event names no solve.');

  const worker = randomUUID();
  const claimed = await updateSolve(service, solveId, (current) => claim(current, worker));
  if (!holdsLease(claimed, worker)) {
    log.info('The solve needs no worker', { solveId });
    return;
  }
  log.info('Claimed the solve', { solveId, elapsedSeconds: claimed.findings.seconds });

  const released = await search(service, claimed, worker, searchUntil, solve);
  log.info('Released the solve', { solveId, elapsedSeconds: released?.findings.seconds });
  if (released && !released.end && !released.worker) await dispatch(service, solveId);
}

async function search(
  service: Service,
  claimed: SolveRecord,
  worker: string,
  searchUntil: number,
  solve: Search,
): Promise<SolveRecord | undefined> {
  const { store } = service;
  const { timeLimitSeconds, startFromId, baselineId, pinnedTrains, pinBefore, ...options } = claimed.settings;
  const { best, seconds: spent } = claimed.findings;
  const firstId = best?.scheduleId ?? startFromId;
  const [scenario, first, baseline] = await Promise.all([
    store.loadScenario(claimed.scenarioId),
    firstId && store.loadScheduleIfKept(firstId),
    baselineId && store.loadScheduleIfKept(baselineId),
  ]);

  const journal = new Journal(store, claimed, scenario, best && first?.schedule);
  const lease = new Lease(service, claimed.id, worker, journal);
  const secondsLeft = timeLimitSeconds - spent;
  if (secondsLeft <= 0) return lease.release((current) => end(current, { reason: 'TIME_LIMIT' }));
  const secondsHere = Math.min(secondsLeft, Math.max(0, searchUntil - Date.now()) / 1000);

  let how: SolveEnd;
  try {
    const result = await lease.holdDuring((signal) =>
      solve(scenario, {
        ...options,
        ...baselineOptions({ baselineId, pinnedTrains, pinBefore }, baseline?.schedule),
        timeLimitSeconds: secondsHere,
        startFrom: first?.schedule,
        signal,
        onProgress: (progress) => journal.note(progress),
      }),
    );
    journal.note(result);
    how = {
      reason: result.stopReason,
      statistics: result.statistics,
      conflict: result.conflict && keptConflict(result.conflict),
    };
  } catch (error) {
    service.log.error('The solver failed', { solveId: claimed.id, error });
    how = { reason: 'FAILED', failure: failureFor(error) };
  }
  const goesOn = how.reason === 'TIME_LIMIT' && secondsHere < secondsLeft;
  return lease.release((current) => (goesOn ? handOver(current) : end(current, how)));
}

function failureFor(error: unknown): SolveEnd['failure'] {
  return error instanceof InputError
    ? { code: 'INVALID_INPUT', message: error.message }
    : { code: 'INTERNAL', message: 'The solver met an internal error.' };
}
