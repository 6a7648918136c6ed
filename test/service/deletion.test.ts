import { readFileSync } from 'node:fs';
import { setImmediate as settle } from 'node:timers/promises';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { RequestContext } from '../../lib/api/context.js';
import { createServer } from '../../lib/api/server.js';
import type { Service } from '../../lib/jobs/service.js';
import { newId, type Id } from '../../lib/store/ids.js';
import { Store } from '../../lib/store/store.js';
import { MemoryBucket } from '../support/memory-bucket.js';
import type { Json } from '../support/stack.js';
import { clientOf } from './planning-support.js';
import { passingLoop } from './scenarios.js';

const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
const server = createServer(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'), log);

function open(bucket: MemoryBucket, settings: Partial<Service> = {}) {
  const store = new Store(bucket);
  async function execute(query: string, variables = {}): Promise<Json> {
    const contextValue = new RequestContext({ store, invokeSolver: async () => {}, log, ...settings });
    return ((await server.executeOperation({ query, variables }, { contextValue })).body as Json)
      .singleResult;
  }
  async function ask(query: string, variables = {}) {
    const { data, errors } = await execute(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }
  const client = clientOf({ ask });
  const start = (input: object) => client.mutate('solveStart', input, 'solve { id }');
  const cancel = (id: string) => ask(`mutation { solveCancel(id: "${id}") { solve { id } } }`);
  return { bucket, store, execute, start, cancel, ...client };
}

/** A network with two versions of a scenario. The second has an ended solve with a beaten and a best schedule. */
const stored = new MemoryBucket();
const ids = {} as Record<'network' | 'scenario' | 'solve' | 'schedule' | 'beaten' | 'other', string>;
const copy = (settings?: Partial<Service>) => open(new MemoryBucket(stored.objects), settings);

beforeAll(async () => {
  const { store, mutate, start, cancel } = open(stored);
  const first = (await mutate('scenarioImport', { text: passingLoop }, 'scenario { id network { id } }'))
    .scenario;
  const scenarioId = (await mutate('trainRemove', { scenarioId: first.id, trainId: 'Westbound' })).scenario
    .id;
  const solveId = (await start({ scenarioId, idempotencyKey: 'key' })).solve.id;
  await cancel(solveId);
  const score = { delayMinutes: 0, routePenalty: 0, objective: 0 };
  const add = async () =>
    (await store.addSchedule({ scenarioId, solveId, score }, { schedule: { runs: [] }, runScores: [] })).id;
  const [beaten, best] = [await add(), await add()];
  await store.supersedeSchedule(beaten, scenarioId);
  await store.solves.update(solveId, (solve) => ({
    ...solve,
    findings: { ...solve.findings, best: { score, scheduleId: best } },
  }));
  const other = (await mutate('scenarioImport', { text: passingLoop })).scenario.id;
  Object.assign(ids, {
    network: first.network.id,
    scenario: scenarioId,
    solve: solveId,
    schedule: best,
    beaten,
    other,
  });
});

const keysOf = ({ objects }: MemoryBucket) => [...objects.keys()].sort();
const cascadeFor = (kind: string) => (['network', 'scenario'].includes(kind) ? 'cascade: true' : '');

/** Bodies that have no record, and records that are in no list. */
function hidden(bucket: MemoryBucket): string[] {
  const keys = keysOf(bucket);
  return keys.filter((key) => {
    const [, area, id] = /^(bodies|records)\/\w+\/(\w+)/.exec(key) ?? [];
    const finder = area === 'bodies' ? `^records/\\w+/${id}` : `^lists/\\w+/(?!removed)\\w+/${id}`;
    return area && !keys.some((other) => new RegExp(finder).test(other));
  });
}

describe('a deletion that is cut off', () => {
  it.each(['network', 'scenario', 'solve', 'schedule'] as const)(
    'at any step hides no %s, and a repeat finishes it',
    async (kind) => {
      const whole = copy();
      whole.bucket.allowed = 1000;
      expect((await whole.remove(kind, ids[kind], cascadeFor(kind))).deletedId).toBe(ids[kind]);
      const steps = 1000 - whole.bucket.allowed;
      expect(
        keysOf(whole.bucket).filter((key) => key.includes(ids[kind]) || key.includes('removed')),
      ).toEqual([]);

      for (let step = 0; step < steps; step++) {
        const { bucket, execute, remove } = copy();
        bucket.allowed = step;
        const { errors } = await execute(
          `mutation { ${kind}Delete(id: "${ids[kind]}" ${cascadeFor(kind)}) { deletedId } }`,
        );
        expect(errors).toHaveLength(1);
        await settle();
        bucket.allowed = Infinity;
        expect(hidden(bucket), `step ${step}`).toEqual([]);
        const isDone = keysOf(bucket).join() === keysOf(whole.bucket).join();
        expect((await remove(kind, ids[kind], cascadeFor(kind))).deletedId, `step ${step}`).toBe(
          isDone ? null : ids[kind],
        );
        expect(keysOf(bucket), `step ${step}`).toEqual(keysOf(whole.bucket));
      }
    },
  );

  it('is named by a query that needs what is gone', async () => {
    const { bucket, execute } = copy();
    await bucket.delete(`bodies/schedules/${ids.schedule}.json.gz`);
    const { errors } = await execute(`{ schedule(id: "${ids.schedule}") { runs { nodes { trainId } } } }`);
    expect(errors).toMatchObject([{ extensions: { code: 'BEING_DELETED' } }]);
  });
});

describe.each(['baselineScheduleId', 'startFromScheduleId'])('the %s of an unfinished solve', (field) => {
  it.each(['network', 'scenario', 'solve', 'schedule'] as const)(
    'is not deleted with its %s',
    async (kind) => {
      const { start, cancel, remove } = copy();
      const { solve } = await start({
        scenarioId: ids.other,
        [field]: kind === 'solve' ? ids.beaten : ids.schedule,
      });
      expect((await remove(kind, ids[kind], cascadeFor(kind))).userErrors).toMatchObject([
        { code: 'IN_USE', message: expect.stringContaining(solve.id) },
      ]);
      await cancel(solve.id);
      expect((await remove(kind, ids[kind], cascadeFor(kind))).deletedId).toBe(ids[kind]);
    },
  );

  it('holds up no deletion that keeps it, or that takes the solve too', async () => {
    const { start, remove } = copy();
    await start({ scenarioId: ids.scenario, [field]: ids.schedule });
    expect((await remove('solve', ids.solve)).deletedId).toBe(ids.solve);
    expect((await remove('scenario', ids.scenario, 'cascade: true')).deletedId).toBe(ids.scenario);
  });
});

describe('an idempotency key', () => {
  it('is not used up by a start that is refused', async () => {
    const { start, cancel } = copy({ maxSolves: 1 });
    const { solve } = await start({ scenarioId: ids.other });
    const request = { scenarioId: ids.other, idempotencyKey: 'new' };
    expect((await start(request)).userErrors).toMatchObject([{ code: 'TOO_MANY_SOLVES' }]);
    await cancel(solve.id);
    expect((await start({ ...request, seed: 1 })).userErrors).toEqual([]);
  });

  it("gives a new solve after a deletion, which does not own the old one's schedule", async () => {
    const { start, remove, look } = copy();
    await remove('solve', ids.solve);
    const request = { scenarioId: ids.scenario, idempotencyKey: 'key' };
    const { solve } = await start(request);
    expect(solve.id).not.toBe(ids.solve);
    expect((await start(request)).solve).toEqual(solve);
    expect(await look('schedule', ids.schedule, 'solve { id }')).toEqual({ solve: null });
  });

  it('is held by a start that died, until that can no longer be under way', async () => {
    const { store, start } = copy();
    const solveId: Id<'solve'> = newId('solve');
    const startWithClaim = async (left: number) => {
      const startingUntil = new Date(Date.now() + left).toISOString();
      await store.claims.update('new', () => ({ solveId, request: 'another', startingUntil }));
      return (await start({ scenarioId: ids.other, idempotencyKey: 'new' })).userErrors;
    };
    expect(await startWithClaim(60_000)).toMatchObject([{ code: 'IDEMPOTENCY_KEY_REUSED' }]);
    expect(await startWithClaim(-1)).toEqual([]);
  });
});
