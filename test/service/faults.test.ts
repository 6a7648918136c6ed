import { once } from 'node:events';
import { afterEach, describe, expect, it } from 'vitest';
import { startSolve } from '../../lib/jobs/start-solve.js';
import { connectStore } from '../../scripts/local/connect-store.js';
import { newId, type Id } from '../../lib/store/ids.js';
import type { Store } from '../../lib/store/store.js';
import { invokeAlone, useFaultyStack } from '../support/stack-faults.js';
import { launch, portsAreFree, until, useStack, type Json } from '../support/stack.js';
import { bottleneck, passingLoop, storeScenario } from './scenarios.js';

type Stack = ReturnType<typeof useStack>;

const settings = { timeLimitSeconds: 600, objective: 'lexicographic', method: 'lazy', threads: 1 } as const;
const RESULT = 'state status schedule { id delayMinutes runs { totalCount } }';
const CANCEL = 'mutation ($id: ID!) { solveCancel(id: $id) { solve { state } } }';
const solved = { state: 'COMPLETED', status: 'OPTIMAL', schedule: { runs: { totalCount: 2 } } };

/** Starts a solve as the gateway does, but its event is lost. */
async function startUnsent(store: Store, text: string) {
  const { id: scenarioId } = await storeScenario(store, text);
  const log = { info() {}, warn() {}, error() {} };
  return startSolve({ store, log, invokeSolver: async () => undefined }, { scenarioId, settings });
}

/** Saves waiting for the lease. A short lease instead would run out by itself on a busy machine. */
function letTimePass(store: Store, id: Id<'solve'>) {
  return store.solves.update(id, (solve) => ({ ...solve, dueAt: new Date(0).toISOString() }));
}

function withSchedule(store: Store, id: Id<'solve'>) {
  return until(async () => {
    const solve = (await store.solves.read(id))!;
    expect(solve.findings.best).toBeDefined();
    return solve;
  });
}

/** A look at a solve whose worker is dead must start another, which loses nothing. */
async function expectResumed(stack: Stack, store: Store, id: Id<'solve'>) {
  const dead = (await letTimePass(store, id))!;
  expect(dead.worker).toBeDefined();
  await stack.ask('query ($id: ID!) { solve(id: $id) { state } }', { id });
  await until(async () => {
    const { worker, findings } = (await store.solves.read(id))!;
    expect([undefined, dead.worker]).not.toContain(worker);
    expect(findings.seconds).toBeGreaterThan(dead.findings.seconds);
  });
  await stack.ask(CANCEL, { id });
  const { state, schedule } = await stack.ended(id, RESULT);
  expect([state, schedule.runs.totalCount]).toEqual(['CANCELLED', 40]);
  expect(schedule.delayMinutes).toBeLessThanOrEqual(dead.findings.best!.score.delayMinutes);
}

describe('the running stack', () => {
  const stack = useFaultyStack();
  afterEach(() => void (stack.faults.refuse = undefined));
  const logged = (solveId: string, message: string) =>
    stack.logLines().filter((line) => line.solveId === solveId && line.message === message);

  it('runs a solve once if its event comes twice, and logs and counts it', async () => {
    const { id } = await startUnsent(stack.store(), passingLoop);
    const send = () =>
      fetch(`http://127.0.0.1:${stack.port + 1}/2015-03-31/functions/signalbox-local-solver/invocations`, {
        method: 'POST',
        body: JSON.stringify({ solveId: id }),
      });
    await Promise.all([send(), send()]);
    expect(await stack.ended(id, RESULT)).toMatchObject(solved);
    await until(async () => {
      for (const message of ['Claimed the solve', 'The solve needs no worker', 'The solve ended']) {
        expect(logged(id, message)).toHaveLength(1);
      }
      expect(stack.logLines().filter((line) => line._aws && line.SolvesCompleted === 1)).toHaveLength(1);
    });
  });

  it('sends an event again that never came', async () => {
    const store = stack.store();
    const { id } = await startUnsent(store, passingLoop);
    await letTimePass(store, id);
    expect(await stack.ended(id, RESULT)).toMatchObject(solved);
  });

  it('resumes a solve whose worker is killed', async () => {
    const store = stack.store();
    const { id } = await startUnsent(store, bottleneck);
    const worker = invokeAlone('dist/functions/solver.mjs', { solveId: id }, stack.port);
    const exited = once(worker, 'exit');
    await withSchedule(store, id).finally(() => worker.kill('SIGKILL'));
    await exited;
    await expectResumed(stack, store, id);
  });

  it.each([409, 412, 500, 503])('imports and solves while S3 answers %i', async (status) => {
    // S3 says 412 only where another has written, which for a new key would have to be true.
    const affects = (method: string, url: string) =>
      status >= 500 || (method === 'PUT' && (status === 409 || url.includes('/records/solves/')));
    const seen = new Map<string, number>();
    let refusals = 0;
    stack.faults.refuse = (method, url) => {
      const count = (seen.get(method + url) ?? 0) + 1;
      seen.set(method + url, count);
      if (!affects(method, url) || count % 3 !== (status === 412 ? 2 : 1)) return undefined;
      refusals++;
      return status;
    };
    const { scenario } = await stack.importScenario({ text: passingLoop });
    const { solve } = await stack.startSolve({ scenarioId: scenario.id, idempotencyKey: `key ${status}` });
    expect(await stack.ended(solve.id, RESULT)).toMatchObject(solved);
    expect(refusals).toBeGreaterThan(0);
  });

  it('gives one answer, which stands, when a cancel races with completion', async () => {
    const store = stack.store();
    const { id: scenarioId } = await storeScenario(store, passingLoop);
    // The cancel leaves at each of the worker's steps: its claim, its schedule and its last write.
    for (const [step, nth] of [
      ['/records/solves/', 2],
      ['/bodies/schedules/', 1],
      ['/lists/schedules/', 1],
    ] as const) {
      let writes = 0;
      const reached = new Promise<void>((resolve) => {
        stack.faults.refuse = (method, url) =>
          void (method === 'PUT' && url.includes(step) && ++writes === nth && resolve());
      });
      const { id } = (await stack.startSolve({ scenarioId })).solve;
      await reached;
      const { state } = (await stack.ask(CANCEL, { id })).solveCancel.solve;
      const answered = await store.solves.read(id);
      await until(async () =>
        expect([...logged(id, 'Released the solve'), ...logged(id, 'The solve needs no worker')]).not.toEqual(
          [],
        ),
      );
      expect(await store.solves.read(id)).toEqual(answered);
      expect(await stack.ended(id, RESULT)).toMatchObject(
        state === 'COMPLETED' ? solved : { state: 'CANCELLED' },
      );
    }
  });

  it('refuses a query with too many aliases, or whose fragments multiply', async () => {
    const aliases = Array.from({ length: 101 }, (_, n) => `a${n}: __typename`).join(' ');
    await expect(stack.ask(`{ ${aliases} }`)).rejects.toThrow(/aliases/i);
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `fragment f${n} on Query { ...f${n + 1} ...f${n + 1} }`,
    );
    const query = `{ ...f0 } ${doubling.join(' ')} fragment f40 on Query { __typename }`;
    await expect(stack.ask(query)).rejects.toThrow(/too many selections/);
  });

  it('pages through more than 1,000 solves', async () => {
    const store = stack.store();
    const model = await startUnsent(store, passingLoop);
    const end = { reason: 'CANCELLED', at: model.createdAt } as const;
    const ids = Array.from({ length: 1004 }, () => newId('solve'));
    for (let at = 0; at < ids.length; at += 20) {
      await Promise.all(
        ids.slice(at, at + 20).map((id) => store.solves.create({ ...model, id, end }, [model.scenarioId])),
      );
    }
    const query = `query ($id: ID!, $after: String) {
      scenario(id: $id) { solves(first: 1000, after: $after) { totalCount nodes { id } pageInfo { hasNextPage endCursor } } }
    }`;
    const page = async (after?: string) =>
      (await stack.ask(query, { id: model.scenarioId, after })).scenario.solves;
    const first = await page();
    const second = await page(first.pageInfo.endCursor);
    expect([first.totalCount, first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([
      1005,
      true,
      false,
    ]);
    expect([...first.nodes, ...second.nodes].map(({ id }: Json) => id)).toEqual([...ids, model.id].sort());
  });
});

describe('the whole stack', () => {
  const stack = useStack((port, dataFolder) => launch(port, dataFolder, { detached: true }));

  it('resumes a solve after SIGKILL and a new start', async () => {
    const { scenario } = await stack.importScenario({ text: bottleneck });
    const { id } = (await stack.startSolve({ scenarioId: scenario.id, timeLimitSeconds: 600, threads: 1 }))
      .solve;
    const before = await withSchedule(connectStore(stack.port + 2), id);
    await stack.process!.stop('SIGKILL');
    await until(async () => expect(await portsAreFree(stack.port)).toBe(true));

    await stack.start();
    const store = connectStore(stack.port + 2);
    expect((await store.loadSchedule(before.findings.best!.scheduleId)).schedule.runs).toHaveLength(40);
    await expectResumed(stack, store, id);
  });
});
