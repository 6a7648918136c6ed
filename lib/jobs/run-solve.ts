import { randomUUID } from 'node:crypto';
import { InputError } from '../model/input-error.js';
import { solveWith } from '../plan/solve.js';
import { parseId } from '../store/ids.js';
import type { SolveEnd, SolveRecord } from '../store/stored-types.js';
import { dispatch } from './dispatch.js';
import { helpSolve } from './help-solve.js';
import { Journal } from './journal.js';
import { keptConflict } from './kept-conflict.js';
import { Lease } from './lease.js';
import { loadInputs } from './load-inputs.js';
import { Mailbox } from './mailbox.js';
import { OutOfMemoryError } from './memory.js';
import type { Search } from './search-thread.js';
import type { Service, SolveEvent } from './service.js';
import { claim, end, handOver, holdsLease, workersOf } from './transitions.js';
import { updateSolve } from './update-solve.js';

/**
 * Handles one event: searches until the solve ends or until `searchUntil` (milliseconds since 1970), and then
 * hands over to a new invocation. If the store fails it throws, and the lease runs out.
 */
export async function runSolve(
  service: Service,
  event: SolveEvent,
  searchUntil: number,
  search: Search = solveWith,
): Promise<void> {
  const { log } = service;
  const solveId = parseId('solve', event.solveId);
  if (!solveId) throw new Error('The event names no solve.');
  if (event.helper) return helpSolve(service, solveId, event.helper, searchUntil, search);

  const leader = randomUUID();
  const claimed = await updateSolve(service, solveId, (current) => claim(current, leader));
  if (!holdsLease(claimed, leader)) {
    log.info('The solve needs no worker', { solveId });
    return;
  }
  log.info('Claimed the solve', { solveId, elapsedSeconds: claimed.findings.seconds });

  const workers = workersOf(claimed);
  const helpers = Array.from({ length: workers - 1 }, (_, at) => ({ worker: at + 1, leader }));
  const [released] = await Promise.all([
    lead(service, claimed, leader, searchUntil, search),
    ...helpers.map((helper) => dispatch(service, solveId, helper)),
  ]);
  log.info('Released the solve', { solveId, elapsedSeconds: released?.findings.seconds });
  if (released && !released.end && !released.worker) await dispatch(service, solveId);
  if (workers > 1 && (!released || released.end))
    await service.store.letters.remove(solveId, [0, ...helpers.map(({ worker }) => worker)]);
}

async function lead(
  service: Service,
  claimed: SolveRecord,
  leader: string,
  searchUntil: number,
  search: Search,
): Promise<SolveRecord | undefined> {
  const { store } = service;
  const { timeLimitSeconds, startFromId } = claimed.settings;
  const workers = workersOf(claimed);
  const { best, seconds: spent } = claimed.findings;
  const firstId = best?.scheduleId ?? startFromId;
  const [{ scenario, options }, first] = await Promise.all([
    loadInputs(service, claimed),
    firstId && store.loadScheduleIfKept(firstId),
  ]);

  const journal = new Journal(store, claimed, scenario, best && first?.schedule);
  const lease = new Lease(service, claimed.id, leader, journal);
  const secondsLeft = timeLimitSeconds - spent;
  if (secondsLeft <= 0) return lease.release((current) => end(current, { reason: 'TIME_LIMIT' }));
  const secondsHere = Math.min(secondsLeft, Math.max(0, searchUntil - Date.now()) / 1000);

  const fanOut = workers > 1 ? new Mailbox(service, claimed.id, 0, workers, leader) : undefined;
  let how: SolveEnd;
  try {
    const result = await lease.holdDuring((signal) =>
      search(
        scenario,
        {
          ...options(),
          timeLimitSeconds: secondsHere,
          startFrom: first?.schedule,
          signal,
          onProgress: (progress) => journal.note(progress),
        },
        { fanOut },
      ),
    );
    journal.note(result);
    if (result.fault) throw new Error(result.fault);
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
  if (error instanceof OutOfMemoryError) return { code: 'WORKER_LOST', message: error.message };
  return error instanceof InputError
    ? { code: 'INVALID_INPUT', message: error.message }
    : { code: 'INTERNAL', message: 'The solver met an internal error.' };
}
