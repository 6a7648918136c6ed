import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Budget } from '../../lib/api/budget.js';
import { limits } from '../../lib/api/limits.js';
import { Store } from '../../lib/store/store.js';
import type { Json } from '../support/stack.js';
import { useApi } from './in-process.js';
import { clientOf } from './planning-support.js';
import { longLine, storeScenario } from './scenarios.js';

const api = useApi();
const { s3 } = api;
const { mutate } = clientOf(api);
const moorland = readFileSync(new URL('../../examples/moorland.yaml', import.meta.url), 'utf8');

function setLimits(changes: Partial<Record<keyof typeof limits, number>>) {
  const before = { ...limits };
  Object.assign(limits, changes);
  onTestFinished(() => void Object.assign(limits, before));
}

const bodiesRead = (kind = '') =>
  s3.requests.filter((request) => new RegExp(`^GET .*/bodies/${kind}`).test(request)).length;

async function storeSchedules(count: number) {
  const { scenario, runs } = longLine(50, 50);
  const { id: scenarioId } = await storeScenario(s3.store, JSON.stringify(scenario));
  const score = { delayMinutes: 0, routePenalty: 0, objective: 0 };
  const ids = [];
  while (ids.length < count)
    ids.push((await s3.store.addSchedule({ scenarioId, score }, { schedule: { runs }, runScores: [] })).id);
  s3.requests = [];
  return { scenarioId, ids };
}

describe('counts', () => {
  const counts = (fields: string) => fields.replace(/\w+/g, '$& { totalCount }');
  const query = `{ scenarios { nodes { delayUnitSeconds instantSwaps ${counts('trains connections closures services')}
    network { ${counts('nodes sections resources stations links')} } } } }`;

  it('come from records, and from bodies where an earlier release wrote the records', async () => {
    const { id: scenarioId, network } = (
      await mutate('scenarioImport', { text: moorland }, 'scenario { id network { id } }')
    ).scenario;
    const [{ id: trainId }] = (await s3.store.loadScenario(scenarioId)).trains;
    const editId = (await mutate('trainRemove', { scenarioId, trainId })).scenario.id;
    s3.requests = [];
    const answer = await api.ask(query);
    expect(bodiesRead()).toBe(0);
    expect(answer.scenarios.nodes[0].network.stations.totalCount).toBe(8);

    const lacking = [
      'counts',
      'connectionCount',
      'closureCount',
      'serviceCount',
      'delayUnit',
      'instantSwaps',
    ];
    const asReleased = (record: Json) => ({
      ...record,
      ...Object.fromEntries(lacking.map((key) => [key, undefined])),
    });
    await s3.store.networks.update(network.id, asReleased);
    for (const id of [scenarioId, editId]) await s3.store.scenarios.update(id, asReleased);
    expect(await api.ask(query)).toEqual(answer);
    expect([bodiesRead('networks'), bodiesRead('scenarios')]).toEqual([1, 2]);
  });

  it('of runs come from the record, unless the runs are filtered', async () => {
    const { ids } = await storeSchedules(1);
    const count = async (filter: string) =>
      (await api.ask(`{ schedule(id: "${ids[0]}") { runs(${filter}) { totalCount } } }`)).schedule.runs
        .totalCount;
    expect([await count('first: 0'), bodiesRead()]).toEqual([50, 0]);
    expect(await count('trainIds: ["t1"]')).toBe(1);
  });
});

it('shares reads that overlap, and tries a failed one again', async () => {
  const { scenarioId } = await storeSchedules(0);
  const store = new Store(s3.bucket, { cacheBytes: 2 ** 20 });
  const loaded = await Promise.all([1, 2, 3].map(() => store.loadScenario(scenarioId)));
  expect(bodiesRead()).toBe(2);
  expect(loaded[2].network).toBe(loaded[0].network);

  store.emptyCache();
  const refuse = () => {
    throw new Error('Too large.');
  };
  await expect(store.loadScenarioBody(scenarioId, refuse)).rejects.toThrow('Too large.');
  expect((await store.loadScenario(scenarioId)).trains).toHaveLength(50);
});

it('refuses more bodies than fit in memory, and stops fetching them', async () => {
  await storeSchedules(12);
  setLimits({ queryMemoryBytes: 1_000_000 });
  const ask = (first: number) =>
    api.execute(`{ schedules(first: ${first}) { nodes { runs(first: 5) { nodes { trainId } } } } }`);
  expect((await ask(12)).errors[0]).toMatchObject({
    message: expect.stringContaining('fit in memory'),
    extensions: { code: 'QUERY_TOO_COSTLY' },
  });
  expect(bodiesRead('schedules')).toBeLessThan(8);
  expect((await ask(2)).errors).toBeUndefined();
});

it('charges a download by its size, unless it is written already', async () => {
  await storeSchedules(1);
  const ask = () => api.execute('{ schedules { nodes { downloadUrl } } }');
  setLimits({ searchedPerCost: 0.1, queryCost: 20_000 });
  expect((await ask()).errors).toMatchObject([{ extensions: { code: 'QUERY_TOO_COSTLY' } }]);
  Object.assign(limits, { queryCost: 30_000 });
  expect((await ask()).errors).toBeUndefined();
  Object.assign(limits, { queryCost: 20_000 });
  expect((await ask()).errors).toBeUndefined();
});

describe('once the time for work is over', () => {
  it('a step that never yields is stopped', () => {
    setLimits({ workSeconds: 0.05 });
    const endless = () => {
      for (;;);
    };
    expect(() => new Budget().compute(endless)).toThrow('longer than the service allows');
  });

  it('nothing is loaded, read or stored, but records are still served', async () => {
    const { scenarioId } = await storeSchedules(1);
    setLimits({ workSeconds: 0 });
    for (const query of [
      '{ schedules { nodes { capacity { linkPeaks } } } }',
      '{ schedules { nodes { downloadUrl } } }',
      '{ railwayCheck(input: { text: "railway: A" }) { trainCount } }',
      `mutation { scenarioImport(input: { text: ${JSON.stringify(moorland)} }) { scenario { id } } }`,
      `mutation { trainRemove(input: { scenarioId: "${scenarioId}", trainId: "t1" }) { scenario { id } } }`,
    ])
      expect((await api.execute(query)).errors).toMatchObject([{ extensions: { code: 'QUERY_TOO_COSTLY' } }]);
    expect(s3.requests.filter((request) => /\/(bodies|exports)\//.test(request))).toEqual([]);
    expect((await api.ask('{ scenarios { nodes { id } } }')).scenarios.nodes).toEqual([{ id: scenarioId }]);
  });
});
