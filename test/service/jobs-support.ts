import { beforeEach, vi } from 'vitest';
import { runSolve } from '../../lib/jobs/run-solve.js';
import type { Search } from '../../lib/jobs/search-thread.js';
import type { Service, SolveEvent } from '../../lib/jobs/service.js';
import { startSolve } from '../../lib/jobs/start-solve.js';
import type { Id } from '../../lib/store/ids.js';
import type { SolveSettings } from '../../lib/store/stored-types.js';
import { useS3 } from '../support/stack-store.js';
import { passingLoop, storeScenario } from './scenarios.js';

const defaults = { timeLimitSeconds: 600, objective: 'lexicographic', method: 'lazy', threads: 1 } as const;

/** A real store and solver, whose events the test delivers. */
export function useJobs() {
  const s3 = useS3();
  const jobs = {
    s3,
    service: undefined as unknown as Service,
    events: [] as SolveEvent[],
    async start(settings: Partial<SolveSettings> = {}, text = passingLoop) {
      const { id: scenarioId } = await storeScenario(s3.store, text);
      return startSolve(jobs.service, { scenarioId, settings: { ...defaults, ...settings } });
    },
    read: async (id: Id<'solve'>) => (await s3.store.solves.read(id))!,
    deliver: (solveId: Id<'solve'>, search?: Search) =>
      runSolve(jobs.service, { solveId }, Date.now() + 900_000, search),
    /** Leaves the record as a worker does that died long ago. */
    loseWorker: (id: Id<'solve'>) =>
      s3.store.solves.update(id, (solve) => ({ ...solve, worker: 'dead', dueAt: new Date(0).toISOString() })),
  };
  beforeEach(() => {
    jobs.events = [];
    const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    jobs.service = { store: s3.store, invokeSolver: async (event) => void jobs.events.push(event), log };
  });
  return jobs;
}
