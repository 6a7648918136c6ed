import { newId, type Id } from '../store/ids.js';
import { digest } from '../store/keys.js';
import type { SolveRecord, SolveSettings } from '../store/stored-types.js';
import { admitSolve } from './admit-solve.js';
import { keepInputs } from './expire-schedules.js';
import { grantWorkers } from './grant-workers.js';
import { reviveSolve } from './revive-solve.js';
import type { Service } from './service.js';
import { nextDueAt } from './transitions.js';

export interface SolveRequest {
  readonly scenarioId: Id<'scenario'>;
  readonly settings: SolveSettings;
  readonly idempotencyKey?: string;
}

export class IdempotencyKeyReusedError extends Error {
  override readonly name = 'IdempotencyKeyReusedError';
}

export async function startSolve(service: Service, request: SolveRequest): Promise<SolveRecord> {
  const { scenarioId, settings } = request;
  const solve: SolveRecord = {
    id: await solveIdFor(service, request),
    createdAt: new Date().toISOString(),
    scenarioId,
    settings,
    findings: { seconds: 0, bound: {}, history: [] },
    grantedWorkers: 0,
    dueAt: nextDueAt(),
    lostWorkers: 0,
    lostEvents: 0,
  };
  const mayRepeat = request.idempotencyKey !== undefined;
  if (!mayRepeat || !(await service.store.solves.read(solve.id))) await admitSolve(service, solve.id);
  await keepInputs(service.store, settings);

  // A repeated request takes these steps too, and so completes a first one that died halfway. With no key, a record
  // that exists is our own, from a write whose answer was lost.
  if ((await service.store.solves.create(solve, ['all', scenarioId])) || !mayRepeat) {
    service.log.info('Started the solve', { solveId: solve.id, scenarioId, settings });
    service.measure?.('SolvesStarted', 1);
  }
  await grantWorkers(service);
  return reviveSolve(service, (await service.store.solves.read(solve.id)) ?? solve);
}

async function solveIdFor({ store }: Service, solveRequest: SolveRequest): Promise<Id<'solve'>> {
  const { scenarioId, settings, idempotencyKey } = solveRequest;
  const solveId = newId('solve');
  if (idempotencyKey === undefined) return solveId;

  // Sorted, and without unset options, so that a release with more options gives the same digest.
  const fields = { scenarioId, ...settings };
  const request = digest(JSON.stringify(fields, Object.keys(fields).sort()));
  const claim = await store.claimIdempotencyKey(idempotencyKey, { solveId, request });
  if (claim.request !== request) throw new IdempotencyKeyReusedError();
  return claim.solveId;
}
