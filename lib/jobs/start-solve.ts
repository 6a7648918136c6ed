import { newId, type Id } from '../store/ids.js';
import type { SolveRecord, SolveSettings } from '../store/stored-types.js';
import { admitSolve } from './admit-solve.js';
import { keepInputs } from './expire-schedules.js';
import { grantWorkers } from './grant-workers.js';
import { startOnce } from './idempotency.js';
import { reviveSolve } from './revive-solve.js';
import type { Service } from './service.js';
import { nextDueAt } from './transitions.js';

export interface SolveRequest {
  readonly scenarioId: Id<'scenario'>;
  readonly settings: SolveSettings;
  readonly idempotencyKey?: string;
}

export function startSolve(service: Service, request: SolveRequest): Promise<SolveRecord> {
  const { scenarioId, settings, idempotencyKey } = request;
  const start = (id: Id<'solve'>): Promise<SolveRecord> => startAs(service, request, id);
  return idempotencyKey === undefined
    ? start(newId('solve'))
    : startOnce(service.store, idempotencyKey, { scenarioId, ...settings }, start);
}

async function startAs(service: Service, request: SolveRequest, id: Id<'solve'>): Promise<SolveRecord> {
  const { scenarioId, settings } = request;
  const solve: SolveRecord = {
    id,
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
