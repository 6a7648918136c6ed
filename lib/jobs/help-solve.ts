import { setTimeout as sleep } from 'node:timers/promises';
import type { Id } from '../store/ids.js';
import type { SolveRecord } from '../store/stored-types.js';
import { loadInputs } from './load-inputs.js';
import { Mailbox } from './mailbox.js';
import { reviveSolve } from './revive-solve.js';
import type { Search } from './search-thread.js';
import type { Helper, Service } from './service.js';
import { holdsLease, workersOf } from './transitions.js';

const POLL_MILLISECONDS = 500;

/**
 * Searches beside the worker that holds the lease, for as long as that does. A helper writes only letters, so
 * one that dies, or runs twice, costs only time.
 */
export async function helpSolve(
  service: Service,
  solveId: Id<'solve'>,
  { worker, leader }: Helper,
  searchUntil: number,
  search: Search,
): Promise<void> {
  const { store, log } = service;
  const solve = await store.solves.read(solveId);
  if (!holdsLease(solve, leader)) return log.info('The solve needs no helper', { solveId, worker });
  log.info('Helping with the solve', { solveId, worker });

  const stop = new AbortController();
  const watch = watchLeader(service, solveId, leader, stop);
  try {
    const { scenario, options } = await loadInputs(service, solve);
    const timeLimitSeconds = Math.min(secondsLeft(solve), Math.max(0, searchUntil - Date.now()) / 1000);
    const fanOut = new Mailbox(service, solveId, worker, workersOf(solve), leader);
    await search(scenario, { ...options(), timeLimitSeconds, signal: stop.signal }, { fanOut });
  } catch (error) {
    // Whatever lasts is met by the leader too, which reports it.
    log.warn('A helper failed', { solveId, worker, error });
  } finally {
    stop.abort();
    await watch;
  }
  // Its last letter may have come after the leader cleared up.
  const latest = await store.solves.read(solveId);
  if (!latest || latest.end) await store.letters.remove(solveId, [worker]);
}

function secondsLeft({ settings, findings }: SolveRecord): number {
  return Math.max(0, settings.timeLimitSeconds - findings.seconds);
}

/** Aborts once the leader has gone. If it has died, this look starts the next. */
async function watchLeader(
  service: Service,
  solveId: Id<'solve'>,
  leader: string,
  stop: AbortController,
): Promise<void> {
  while (await sleep(POLL_MILLISECONDS, true, { signal: stop.signal }).catch(() => false)) {
    try {
      const solve = await service.store.solves.read(solveId);
      if (!holdsLease(solve && (await reviveSolve(service, solve)), leader)) stop.abort();
    } catch (error) {
      service.log.warn('Could not reach the store', { solveId, error });
    }
  }
}
