// Every change of a solve's record. Each is pure, returns its argument where it does not apply, and is
// harmless when applied to its own result, as `Records.update` demands.
import type { SolveEnd, SolveFindings, SolveRecord } from '../store/stored-types.js';

export const LEASE_SECONDS = 20;
const MAX_LOST_WORKERS = 3;
/** An hour of waiting at least: an unanswered event may only be held back by the limit on concurrency. */
const MAX_LOST_EVENTS = 180;

export function nextDueAt(): string {
  return new Date(Date.now() + LEASE_SECONDS * 1000).toISOString();
}

export function workersOf({ grantedWorkers, settings }: SolveRecord): number {
  return grantedWorkers ?? settings.workers ?? 1;
}

/** Whether the solve waits for other solves to free a worker. No event has been sent for it yet. */
export function isWaiting(solve: SolveRecord | undefined): boolean {
  return solve?.grantedWorkers === 0 && !solve.end;
}

export function grant(solve: SolveRecord, workers: number): SolveRecord {
  return isWaiting(solve) ? { ...solve, grantedWorkers: workers, dueAt: nextDueAt() } : solve;
}

export function isOverdue(solve: SolveRecord): boolean {
  return !solve.end && !isWaiting(solve) && Date.parse(solve.dueAt) <= Date.now();
}

export function holdsLease(solve: SolveRecord | undefined, leader: string): solve is SolveRecord {
  return solve?.worker === leader;
}

export function end(solve: SolveRecord, how: SolveEnd): SolveRecord {
  return solve.end ? solve : { ...solve, worker: undefined, end: { ...how, at: new Date().toISOString() } };
}

/** Frees an overdue solve for a new leader, or ends it. */
export function recover(solve: SolveRecord): SolveRecord {
  if (!isOverdue(solve)) return solve;
  if (solve.cancelRequested) return end(solve, { reason: 'CANCELLED' });

  const counted = solve.worker
    ? { ...solve, lostWorkers: solve.lostWorkers + 1 }
    : { ...solve, lostEvents: solve.lostEvents + 1 };
  if (counted.lostWorkers < MAX_LOST_WORKERS && counted.lostEvents < MAX_LOST_EVENTS) {
    return { ...counted, worker: undefined, dueAt: nextDueAt() };
  }
  const message = solve.worker
    ? `The solver stopped ${MAX_LOST_WORKERS} times without a result. The scenario may need a higher SIGNALBOX_SOLVER_MEMORY.`
    : 'No solver became free.';
  return end(counted, { reason: 'FAILED', failure: { code: 'WORKER_LOST', message } });
}

export function claim(current: SolveRecord, leader: string): SolveRecord {
  const solve = current.worker ? recover(current) : current;
  if (solve.end || solve.worker || isWaiting(solve)) return solve;
  const startedAt = solve.startedAt ?? new Date().toISOString();
  return { ...solve, worker: leader, startedAt, dueAt: nextDueAt(), lostEvents: 0 };
}

export function renew(solve: SolveRecord, findings: SolveFindings): SolveRecord {
  return { ...solve, findings, dueAt: nextDueAt() };
}

/** Gives up the lease, for the next invocation to take. */
export function handOver(solve: SolveRecord): SolveRecord {
  return solve.cancelRequested ? end(solve, { reason: 'CANCELLED' }) : { ...solve, worker: undefined };
}

/** The leader is asked, since it may hold a schedule that it has not saved. */
export function requestCancel(solve: SolveRecord): SolveRecord {
  if (!solve.worker) return end(solve, { reason: 'CANCELLED' });
  return solve.cancelRequested ? solve : { ...solve, cancelRequested: true };
}
