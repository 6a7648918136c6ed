import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { RequestContext } from '../../lib/api/context.js';
import { deleteSolve } from '../../lib/api/deletion.js';
import { createServer } from '../../lib/api/server.js';
import { cancelSolve } from '../../lib/jobs/cancel-solve.js';
import { Journal } from '../../lib/jobs/journal.js';
import { gapOf, stateOf, statusOf } from '../../lib/jobs/outcome.js';
import { reviveSolve } from '../../lib/jobs/revive-solve.js';
import { runSolve } from '../../lib/jobs/run-solve.js';
import type { Service, SolveEvent } from '../../lib/jobs/service.js';
import { IdempotencyKeyReusedError } from '../../lib/jobs/idempotency.js';
import { startSolve } from '../../lib/jobs/start-solve.js';
import { claim } from '../../lib/jobs/transitions.js';
import { solveWith } from '../../lib/plan/solve.js';
import type { Id } from '../../lib/store/ids.js';
import { keys } from '../../lib/store/keys.js';
import type { SolveRecord } from '../../lib/store/stored-types.js';
import { useS3 } from '../support/stack-store.js';
import { until, type Json } from '../support/stack.js';
import { bottleneck, passingLoop, shuttle, storeScenario } from './scenarios.js';

// The store and the solver are real. The tests deliver the events, so they can double them or lose them.
const s3 = useS3();
let events: SolveEvent[];
let service: Service;
beforeEach(() => {
  events = [];
  const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  service = { store: s3.store, invokeSolver: async (event) => void events.push(event), log };
});

const settings = { timeLimitSeconds: 600, objective: 'lexicographic', method: 'lazy', threads: 1 } as const;
const read = async (id: Id<'solve'>) => (await s3.store.solves.read(id))!;
const deliver = (solveId: Id<'solve'>, seconds = 900) =>
  runSolve(service, { solveId }, Date.now() + seconds * 1000);
const firstSchedule = (id: Id<'solve'>) =>
  until(async () => expect((await read(id)).findings.best).toBeDefined());

async function start(text: string, options = {}) {
  const { id: scenarioId } = await storeScenario(s3.store, text);
  return startSolve(service, { scenarioId, settings: { ...settings, ...options } });
}

async function lookWhenOverdue(id: Id<'solve'>) {
  const overdue = await s3.store.solves.update(id, (solve) => ({
    ...solve,
    dueAt: new Date(0).toISOString(),
  }));
  await Promise.all([reviveSolve(service, overdue!), reviveSolve(service, overdue!)]);
  return read(id);
}

describe('an idempotency key', () => {
  it('gives one solve and one event to racing requests, and refuses a different request', async () => {
    const { id: scenarioId } = await storeScenario(s3.store, passingLoop);
    const request = { scenarioId, settings, idempotencyKey: '../ü key' };
    const solves = await Promise.all([1, 2, 3, 4].map(() => startSolve(service, request)));
    expect(await s3.store.solves.list('all')).toEqual([...new Set(solves.map(({ id }) => id))]);
    expect(events).toEqual([{ solveId: solves[0].id }]);
    const other = startSolve(service, { ...request, settings: { ...settings, seed: 1 } });
    await expect(other).rejects.toThrow(IdempotencyKeyReusedError);
  });
});

describe('a solve', () => {
  it('runs once if its event comes twice, and again after the end', async () => {
    const { id } = await start(passingLoop);
    await Promise.all([deliver(id), deliver(id)]);
    const ended = await read(id);
    await deliver(id);
    expect(await read(id)).toEqual(ended);
    expect([stateOf(ended), statusOf(ended), gapOf(ended)]).toEqual(['COMPLETED', 'OPTIMAL', 0]);
    expect(
      vi.mocked(service.log.info).mock.calls.filter(([text]) => text === 'Claimed the solve'),
    ).toHaveLength(1);
  });

  it("runs although the answer to the worker's claim is lost", async () => {
    const { id } = await start(passingLoop);
    s3.lostAnswers = 1;
    await deliver(id);
    expect(statusOf(await read(id))).toBe('OPTIMAL');
  });

  it('is sent again, once, if its event was lost', async () => {
    const { id } = await start(passingLoop);
    await reviveSolve(service, await read(id));
    expect(events).toHaveLength(1);
    expect(stateOf(await lookWhenOverdue(id))).toBe('QUEUED');
    expect(events).toHaveLength(2);
  });

  it('is resumed after two dead workers, and fails after the third', async () => {
    const { id } = await start(passingLoop);
    const states = [];
    for (const worker of ['a', 'b', 'c']) {
      await s3.store.solves.update(id, (solve) => claim(solve, worker));
      states.push(stateOf(await lookWhenOverdue(id)));
    }
    expect(states).toEqual(['RUNNING', 'RUNNING', 'FAILED']);
    expect((await read(id)).end?.failure?.code).toBe('WORKER_LOST');
    expect(events).toHaveLength(3);
  });

  it("resumes a railway's solve from its stored schedule", async () => {
    const { id } = await start(shuttle.replace('depart: 6:45', 'depart: 7:03'));
    await deliver(id);
    const { findings } = await read(id);
    await s3.store.solves.update(id, (solve) =>
      claim({ ...solve, end: undefined, worker: undefined }, 'dead'),
    );
    await lookWhenOverdue(id);
    await deliver(id);
    const resumed = await read(id);
    expect([statusOf(resumed), resumed.lostWorkers]).toEqual(['OPTIMAL', 1]);
    expect(resumed.findings.best!.score).toEqual(findings.best!.score);
  });

  it('goes on in the next invocation, from its best schedule and with the time that is left', async () => {
    const { id, scenarioId } = await start(bottleneck);
    let first;
    do {
      await deliver(id, 2);
      first = await read(id);
    } while (!first.findings.best && !first.end);
    expect([stateOf(first), first.worker]).toEqual(['RUNNING', undefined]);
    expect(events.length).toBeGreaterThan(1);

    await s3.store.solves.update(id, (solve) => ({
      ...solve,
      findings: { ...solve.findings, seconds: 599 },
    }));
    await deliver(id);
    const { end, findings } = await read(id);
    expect(end?.reason).toBe('TIME_LIMIT');
    expect(findings.history.slice(0, 1)).toEqual(first.findings.history.slice(0, 1));
    const delays = findings.history.flatMap(({ score }) => score?.delayMinutes ?? []);
    expect(delays).toEqual(delays.toSorted((a, b) => b - a));
    expect(findings.best!.score.delayMinutes).toBe(delays.at(-1));
    expect(await s3.store.schedules.list(scenarioId)).toEqual([findings.best!.scheduleId]);
  });

  it('is left alone by a worker that has lost its lease', async () => {
    const { id } = await start(bottleneck);
    const running = deliver(id);
    await firstSchedule(id);
    const taken = await s3.store.solves.update(id, (solve) => ({ ...solve, worker: 'another' }));
    await running;
    expect(await read(id)).toEqual(taken);
  });

  it('is not brought back by its worker once it is deleted', async () => {
    const { id } = await start(bottleneck);
    const running = deliver(id);
    await firstSchedule(id);
    await s3.bucket.delete(keys.record('solve', id));
    await running;
    expect(await s3.store.solves.read(id)).toBeUndefined();
  });

  it('leaves nothing of a schedule that is saved after it was deleted', async () => {
    const { id } = await start(passingLoop);
    await runSolve(service, { solveId: id }, Date.now() + 60_000, async (scenario) => {
      await deleteSolve(service, id);
      const result = await solveWith(scenario, { threads: 1 });
      expect(result.status).toBe('OPTIMAL');
      return result;
    });
    expect((await s3.bucket.names('')).filter((key) => key.includes('schedules/'))).toEqual([]);
  });
});

describe('a solve with an approximation', () => {
  const approximated = { method: 'grounded', approximation: 'binary', maxDelay: 900 };

  it('is completed, and not continued with the time that is left', async () => {
    const { id } = await start(passingLoop, approximated);
    await deliver(id, 300);
    const ended = await read(id);
    expect([stateOf(ended), statusOf(ended), ended.end?.reason]).toEqual([
      'COMPLETED',
      'FEASIBLE',
      'APPROXIMATED',
    ]);
    expect(gapOf(ended)).toBeGreaterThan(0);
    expect(events).toHaveLength(1);
  });

  it.each([
    ['lexicographic', 1.5, 0, 1],
    ['lexicographic', 0.5, 3, 0.5],
    ['weighted', 0.5, 3, 1],
    ['weighted', 1.5, 0, 1.5],
  ])(
    "replaces an earlier invocation's schedule only by a better one (%s, delay %d, penalty %d)",
    async (objective, delay, penalty, keptDelay) => {
      const queued = await start(passingLoop, { ...approximated, objective });
      const scenario = await s3.store.loadScenario(queued.scenarioId);
      const findingsAfter = async (
        record: SolveRecord,
        approximateDelayMinutes: number,
        routePenalty: number,
      ) => {
        const journal = new Journal(s3.store, record, scenario);
        const score = { delayMinutes: 5, routePenalty, objective: 5 + routePenalty };
        journal.note({ seconds: 0, schedule: { runs: [] }, score, approximateDelayMinutes, bound: {} });
        await journal.saveSchedule();
        return journal.findings;
      };
      const continued = { ...queued, findings: await findingsAfter(queued, 1, 1) };
      expect((await findingsAfter(continued, delay, penalty)).best?.approximateDelayMinutes).toBe(keptDelay);
    },
  );
});

describe('cancelling', () => {
  it('keeps a queued solve from running', async () => {
    const { id } = await start(passingLoop);
    const cancelled = (await cancelSolve(service, id))!;
    await deliver(id);
    expect(await read(id)).toEqual(cancelled);
    expect([stateOf(cancelled), statusOf(cancelled)]).toEqual(['CANCELLED', 'UNKNOWN']);
  });

  it('stops the worker and keeps the best schedule', async () => {
    const { id } = await start(bottleneck);
    const running = deliver(id);
    await firstSchedule(id);
    const cancelled = (await cancelSolve(service, id))!;
    await running;
    expect([stateOf(cancelled), statusOf(cancelled)]).toEqual(['CANCELLED', 'FEASIBLE']);
    expect(gapOf(cancelled)).toBeGreaterThan(0);
    expect(await s3.store.schedules.list('all')).toEqual([cancelled.findings.best!.scheduleId]);
  });

  it('ends a solve whose worker does not answer', async () => {
    const { id } = await start(passingLoop);
    await s3.store.solves.update(id, (solve) => claim(solve, 'dead'));
    expect(stateOf((await cancelSolve(service, id))!)).toBe('CANCELLED');
  });

  it('leaves a completed solve as it is', async () => {
    const { id } = await start(passingLoop);
    await deliver(id);
    expect(stateOf((await cancelSolve(service, id))!)).toBe('COMPLETED');
  });
});

describe('the gateway', () => {
  async function ask(query: string): Promise<Json> {
    const server = createServer(
      readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
      service.log,
    );
    const { body } = await server.executeOperation({ query }, { contextValue: new RequestContext(service) });
    return (body as Json).singleResult;
  }

  it('answers a poll from the records alone', async () => {
    const { id } = await start(passingLoop);
    await deliver(id);
    s3.requests = [];
    const { data } = await ask(`{ solve(id: "${id}") {
      status gap history { nodes { delayMinutes } } schedule { delayMinutes } scenario { name trains { totalCount } }
    } }`);
    expect(data.solve).toMatchObject({ status: 'OPTIMAL', scenario: { trains: { totalCount: 2 } } });
    expect(s3.requests.map((request) => request.split('/')[2])).toEqual(['records', 'records', 'records']);
  });

  it('logs an internal error, and tells the caller nothing of it', async () => {
    const { id } = await storeScenario(s3.store, passingLoop);
    await s3.bucket.delete(keys.body('scenario', id));
    await s3.bucket.create(keys.body('scenario', id), gzipSync('damaged'));
    const { errors } = await ask(`{ scenario(id: "${id}") { train(id: "Eastbound") { name } } }`);
    expect(errors).toEqual([
      {
        message: 'Internal error.',
        path: ['scenario', 'train'],
        locations: expect.anything(),
        extensions: { code: 'INTERNAL_SERVER_ERROR' },
      },
    ]);
    expect(service.log.error).toHaveBeenCalledOnce();
  });
});

describe('a solve with a baseline', () => {
  it('keeps its baseline and pins in a continuation, and fails once the baseline is gone', async () => {
    const first = await start(passingLoop);
    await deliver(first.id);
    const { scheduleId: baselineId } = (await read(first.id)).findings.best!;
    const loop = JSON.parse(passingLoop);
    const { schedule } = await s3.store.loadSchedule(baselineId);
    const pinnedTrains = [loop.trains[0].id];
    const [kept, orphan] = [
      await start(passingLoop, { baselineId, pinnedTrains }),
      await start(passingLoop, { baselineId }),
    ];
    await deliver(kept.id, 0);
    await deliver(kept.id);
    const { best } = (await read(kept.id)).findings;
    expect([best!.changedTrains, (await s3.store.loadSchedule(best!.scheduleId)).schedule]).toEqual([
      0,
      schedule,
    ]);

    await s3.store.removeSchedule((await s3.store.schedules.read(baselineId))!);
    await deliver(orphan.id);
    expect((await read(orphan.id)).end?.failure).toEqual({
      code: 'INVALID_INPUT',
      message: 'The baseline was deleted before the solve had ended.',
    });
  });
});
