import { describe, expect, it, onTestFinished } from 'vitest';
import { limits } from '../../lib/api/limits.js';
import type { Json } from '../support/stack.js';
import { useApi } from './in-process.js';
import { clientOf } from './planning-support.js';
import { passingLoop } from './scenarios.js';

const api = useApi();
const { mutate, look, remove, exported } = clientOf(api);

const branch = `railway: Branch
stations:
  - { name: Ashby, tracks: 2 }
  - { name: Carr }
links:
  - { from: Ashby, to: Carr, time: 9 min }
services:
  - { name: S1, calls: [Ashby, Carr], depart: '6:00' }
`;

const imported = async (text: string, more = {}): Promise<string> =>
  (await mutate('scenarioImport', { text, ...more })).scenario.id;
const edited = async (scenarioId: string, name?: string): Promise<string> =>
  (await mutate('trainUpdate', { scenarioId, name, trainId: 'Eastbound', changes: { maxDelay: 60 } }))
    .scenario.id;

/** The ids on all pages of a list. */
async function walk(field: string, filter: string, first = 1): Promise<string[]> {
  const ids: string[] = [];
  for (let after = null, more = true; more;) {
    const { list }: Json = await api.ask(
      `query ($after: String) { list: ${field}(first: ${first}, after: $after, ${filter}) {
        nodes { id } pageInfo { hasNextPage endCursor } } }`,
      { after },
    );
    ids.push(...list.nodes.map(({ id }: Json) => id));
    ({ endCursor: after, hasNextPage: more } = list.pageInfo);
  }
  return ids;
}

describe('finding', () => {
  it('scenarios by a part of the name, also beyond the records that one page looks at', async () => {
    const ids = [];
    for (const name of ['Zürich (1)', 'Bern', 'Basel', 'Chur', 'ZÜRICH (2)'])
      ids.push(await imported(passingLoop, { name }));
    expect(await walk('scenarios', 'name: "zürich ("')).toEqual([ids[4], ids[0]]);
    expect((await api.ask('{ scenarios(name: "b") { totalCount } }')).scenarios.totalCount).toBe(2);
    const { scannedRecords } = limits;
    onTestFinished(() => void Object.assign(limits, { scannedRecords }));
    Object.assign(limits, { scannedRecords: 2 });
    expect(await walk('scenarios', 'name: "zürich"', 50)).toEqual([ids[4], ids[0]]);
  });

  it('solves by state', async () => {
    const [scenarioId, other] = [await imported(passingLoop), await imported(passingLoop)];
    const ids = [];
    for (const id of [scenarioId, scenarioId, other])
      ids.push((await mutate('solveStart', { scenarioId: id }, 'solve { id }')).solve.id);
    await api.ask(`mutation { solveCancel(id: "${ids[1]}") { solve { id } } }`);
    expect(await walk('solves', 'states: [QUEUED, RUNNING]')).toEqual([ids[2], ids[0]]);
    expect(await walk('solves', 'states: [CANCELLED, FAILED]')).toEqual([ids[1]]);
    expect(await walk('solves', 'states: []')).toEqual([]);
    expect(
      (await look('scenario', scenarioId, 'solves(states: [QUEUED]) { totalCount nodes { id } }')).solves,
    ).toEqual({
      totalCount: 1,
      nodes: [{ id: ids[0] }],
    });
  });
});

describe('a history', () => {
  const historyOf = async (id: string) =>
    (await look('scenario', id, 'history { nodes { id } }')).history.nodes.map((node: Json) => node.id);

  it('holds the edits of one name, and outlives any of them', async () => {
    const first = await imported(passingLoop);
    const second = await edited(first);
    const third = await edited(second);
    const copy = await edited(second, 'Copy');
    expect(await historyOf(first)).toEqual([third, second, first]);
    expect(await historyOf(copy)).toEqual([copy]);
    expect(await walk('scenarios', 'latestOnly: true')).toEqual([copy, third]);
    expect(await walk('scenarios', 'latestOnly: false')).toEqual([copy, third, second, first]);
    expect(
      (await look('scenario', first, 'history(first: 2) { totalCount pageInfo { hasNextPage } }')).history,
    ).toEqual({
      totalCount: 3,
      pageInfo: { hasNextPage: true },
    });

    await remove('scenario', first);
    expect(await historyOf(second)).toEqual([third, second]);
    await remove('scenario', third);
    expect(await walk('scenarios', 'latestOnly: true')).toEqual([copy, second]);
  });

  it('takes a text as its next version, and says what changed', async () => {
    const parentId = await imported(branch, { name: 'Mine' });
    const { network } = await look('scenario', parentId, 'network { id }');
    const next = async (text: string) =>
      (
        await mutate(
          'scenarioImport',
          { text, parentId },
          'scenario { id name change parent { id } network { id } }',
        )
      ).scenario;
    const later = await next(branch.replace('6:00', '7:00'));
    expect(later).toMatchObject({
      name: 'Mine',
      change: 'Changed service "S1".',
      parent: { id: parentId },
      network,
    });
    const wider = await next(branch.replace('tracks: 2', 'tracks: 3').replace('S1', 'S2'));
    expect(wider.change).toBe('Changed station "Ashby". Added service "S2". Removed service "S1".');
    expect(wider.network).not.toEqual(network);
    expect(await historyOf(parentId)).toEqual([wider.id, later.id, parentId]);
    expect((await mutate('scenarioImport', { text: branch, parentId: 'none' })).userErrors).toMatchObject([
      { code: 'NOT_FOUND', path: ['input', 'parentId'] },
    ]);
  });
});

describe('scenarioEdit', () => {
  const closing = (resource: string) => ({ closureAdd: { closure: { resource, from: '6:00', to: '6:30' } } });
  const resource = JSON.parse(passingLoop).network.resources[0].id;

  it('makes one version of many edits, and checks only the result', async () => {
    const scenarioId = await imported(passingLoop);
    const edits = [
      closing('none'),
      closing(resource),
      { closureRemove: { index: 0 } },
      { trainRemove: { trainId: 'Westbound' } },
    ];
    const { scenario } = await mutate(
      'scenarioEdit',
      { scenarioId, edits },
      'scenario { id change history { totalCount } }',
    );
    expect(scenario.history.totalCount).toBe(2);
    expect(scenario.change).toMatch(/^Added a closure .* Removed train "Westbound"\.$/);
    expect(await exported(scenario.id)).toMatchObject({
      trains: [{ id: 'Eastbound' }],
      closures: [{ resource }],
    });
  });

  it.each([
    [[], []],
    [[{}], ['0']],
    [[{ ...closing(resource), closureRemove: { index: 0 } }], ['0']],
    [
      [closing(resource), { trainRemove: { trainId: 'none' } }],
      ['1', 'trainRemove', 'trainId'],
    ],
    [
      [closing(resource), closing('none'), { closureRemove: { index: 0 } }],
      ['1', 'closureAdd', 'closure', 'resource'],
    ],
  ])('names the edit at fault, and stores nothing: %j', async (edits, path) => {
    const scenarioId = await imported(passingLoop);
    const { userErrors } = await mutate('scenarioEdit', { scenarioId, edits });
    expect(userErrors).toMatchObject([{ path: ['input', 'edits', ...path] }]);
    expect(await api.s3.store.scenarios.list('all')).toEqual([scenarioId]);
  });
});

it('checks a railway without storing it', async () => {
  const check = async (text: string) =>
    (
      await api.ask(
        `query ($text: String) { railwayCheck(input: { text: $text }) {
          userErrors { code line } trainCount stations { name } links { to { name } runningSeconds } } }`,
        { text },
      )
    ).railwayCheck;
  expect(await check(branch)).toEqual({
    userErrors: [],
    trainCount: 1,
    stations: [{ name: 'Ashby' }, { name: 'Carr' }],
    links: [{ to: { name: 'Carr' }, runningSeconds: 540 }],
  });
  expect((await check(branch.replace('[Ashby, Carr]', '[Ashby, Car]'))).userErrors).toEqual([
    { code: 'INVALID_FILE', line: 8 },
  ]);
  expect((await check(branch.replace('name: Carr }', 'name: Carr }}'))).userErrors).toEqual([
    { code: 'INVALID_FILE', line: 4 },
  ]);
  expect((await check(passingLoop)).userErrors).toEqual([{ code: 'INVALID_FILE', line: null }]);
  expect(api.s3.requests).toEqual([]);
});
