import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { getIntrospectionQuery } from 'graphql';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkSchedule } from '../../lib/check/index.js';
import { readScenario, readSchedule } from '../../lib/formats/index.js';
import { describeShared, sharedPath } from '../support/shared-data.js';
import { root, until, useStack, type Json } from '../support/stack.js';
import { bottleneck, passingLoop } from './scenarios.js';

const stack = useStack();
const download = async (url: string) => (await fetch(url)).text();
const name = 'Zürich/../"Loop"\r\n';

let scenarioId: string;
beforeAll(async () => {
  scenarioId = (await stack.importScenario({ name, text: passingLoop })).scenario.id;
});
const scenario = async (fields: string) =>
  (await stack.ask(`query ($id: ID!) { scenario(id: $id) { ${fields} } }`, { id: scenarioId })).scenario;

describe('a scenario', () => {
  it('shows its network', async () => {
    const { network } = await scenario(`network {
      nodes { totalCount } resources(first: 1) { totalCount nodes { id releaseSeconds } } scenarios { nodes { name } }
      section(id: "2 eastward") { from { id } to { id } runningSeconds penalty uses { resource { id } releaseSeconds } }
    }`);
    expect(network).toEqual({
      nodes: { totalCount: 4 },
      resources: { totalCount: 4, nodes: [{ id: 'west line', releaseSeconds: 30 }] },
      scenarios: { nodes: [{ name }] },
      section: {
        from: { id: 'A' },
        to: { id: 'B' },
        runningSeconds: 45,
        penalty: 1,
        uses: [{ resource: { id: 'platform 2' }, releaseSeconds: 30 }],
      },
    });
  });

  it('shows its trains', async () => {
    const { train } = await scenario(`train(id: "Eastbound") {
      sections { totalCount } stops { nodes { id dwellSeconds sections { nodes { id } } } }
      nodeTimings(first: 1) { nodes { node { id } timing { earliestTime earliestSeconds dueTime weight } } }
    }`);
    const timing = { earliestTime: '08:00:00', earliestSeconds: 28_800, dueTime: null, weight: 1 };
    expect(train).toEqual({
      sections: { totalCount: 4 },
      stops: {
        nodes: [
          { id: 'Loop', dwellSeconds: 30, sections: { nodes: [{ id: '1 eastward' }, { id: '2 eastward' }] } },
        ],
      },
      nodeTimings: { nodes: [{ node: { id: 'West' }, timing }] },
    });
  });

  it('can be downloaded, and uploaded again gzipped', async () => {
    const text = await download((await scenario('downloadUrl')).downloadUrl);
    expect(readScenario(text).scenario).toEqual({ ...readScenario(passingLoop).scenario, name });
    const imported = await stack.importScenario({ uploadId: await stack.upload(gzipSync(text)) });
    expect(imported).toEqual({ scenario: { id: expect.any(String) }, userErrors: [] });
  });

  it('is listed, newest first, page by page', async () => {
    const { id: newest } = (await stack.importScenario({ text: passingLoop })).scenario;
    const query = `query ($after: String) {
      scenarios(first: 2, after: $after) { totalCount nodes { id } pageInfo { hasNextPage endCursor } }
    }`;
    const ids = [];
    let page: Json;
    do {
      page = (await stack.ask(query, { after: page?.pageInfo.endCursor })).scenarios;
      ids.push(...page.nodes.map(({ id }: Json) => id));
    } while (page.pageInfo.hasNextPage);
    expect(ids[0]).toBe(newest);
    expect(ids).toContain(scenarioId);
    expect([ids.length, new Set(ids).size]).toEqual([page.totalCount, page.totalCount]);
  });
});

describe('a solve', () => {
  it("gives a valid schedule with the checker's figures", async () => {
    const { solve } = await stack.startSolve({ scenarioId, objective: 'WEIGHTED', threads: 1, seed: 3 });
    const ended = await stack.ended(
      solve.id,
      `state status stopReason gap bound { objectiveValue } options { objective seed timeLimitSeconds }
      history { nodes { objectiveValue } }
      schedule { delayMinutes routePenalty objectiveValue downloadUrl solve { id }
        runs { nodes { delayMinutes } }
        run(trainId: "Eastbound") { train { id } sections { section { id } entryTime entrySeconds } } }`,
    );
    const problem = readScenario(passingLoop).scenario;
    const { schedule } = readSchedule(await download(ended.schedule.downloadUrl), problem);
    const { valid, score } = checkSchedule(problem, schedule);
    expect(valid).toBe(true);
    expect(ended).toMatchObject({
      state: 'COMPLETED',
      status: 'OPTIMAL',
      stopReason: 'PROVEN',
      gap: 0,
      bound: { objectiveValue: expect.closeTo(score.objective) },
      options: { objective: 'WEIGHTED', seed: 3, timeLimitSeconds: 60 },
      schedule: {
        delayMinutes: score.delayMinutes,
        routePenalty: score.routePenalty,
        solve: { id: solve.id },
      },
    });
    expect(ended.history.nodes.at(-1)).toEqual({ objectiveValue: score.objective });
    const [one, other] = ended.schedule.runs.nodes;
    expect(one.delayMinutes + other.delayMinutes).toBeCloseTo(score.delayMinutes);
    expect(ended.schedule.run.sections[0]).toEqual({
      section: { id: 'west in' },
      entryTime: '08:00:00',
      entrySeconds: 28_800,
    });
  });

  it('gives both delays under an approximation', async () => {
    const options = { method: 'GROUNDED', approximation: 'LINEAR', maxDelaySeconds: 900 };
    const { solve } = await stack.startSolve({ scenarioId, ...options, extras: ['OL2', 'HS', 'HS'] });
    const ended = await stack.ended(
      solve.id,
      `state status stopReason approximateDelayMinutes schedule { delayMinutes }
      options { method approximation extras maxDelaySeconds }`,
    );
    expect(ended).toMatchObject({
      state: 'COMPLETED',
      status: 'FEASIBLE',
      stopReason: 'APPROXIMATED',
      approximateDelayMinutes: expect.closeTo(1 / 60),
      options: { ...options, extras: ['HS', 'OL2'] },
    });
    expect(ended.schedule.delayMinutes).toBeGreaterThanOrEqual(1.5);
  });

  it('proves that a limit on delay cannot be kept', async () => {
    const { solve } = await stack.startSolve({ scenarioId, maxDelaySeconds: 0 });
    const ended = await stack.ended(solve.id, 'state status schedule { id }');
    expect(ended).toEqual({ state: 'COMPLETED', status: 'INFEASIBLE', schedule: null });
  });

  it('shows a schedule while it runs, keeps it when cancelled, and lends it to the next solve', async () => {
    const { id: hardId } = (await stack.importScenario({ text: bottleneck })).scenario;
    const { id } = (await stack.startSolve({ scenarioId: hardId, timeLimitSeconds: 600, threads: 1 })).solve;
    await until(async () => {
      const { solve } = await stack.ask('query ($id: ID!) { solve(id: $id) { state status } }', { id });
      expect(solve).toEqual({ state: 'RUNNING', status: 'FEASIBLE' });
    });
    const { solveCancel } = await stack.ask(
      'mutation ($id: ID!) { solveCancel(id: $id) { solve { state status schedule { id delayMinutes } } } }',
      { id },
    );
    expect(solveCancel.solve).toMatchObject({ state: 'CANCELLED', status: 'FEASIBLE' });

    const { id: startFromScheduleId, delayMinutes } = solveCancel.solve.schedule;
    const next = await stack.startSolve({
      scenarioId: hardId,
      timeLimitSeconds: 1,
      threads: 1,
      startFromScheduleId,
    });
    const ended = await stack.ended(next.solve.id, 'stopReason schedule { delayMinutes }');
    expect(ended.stopReason).toBe('TIME_LIMIT');
    expect(ended.schedule.delayMinutes).toBeLessThanOrEqual(delayMinutes);
  });
});

describe('a mistake', () => {
  const faults = ({ userErrors }: Json) =>
    userErrors.map(({ code, path }: Json) => `${code} ${path.join('.')}`);

  it('in an import is named with its code and path', async () => {
    expect(faults(await stack.importScenario({}))).toEqual(['INVALID_ARGUMENT input']);
    expect(faults(await stack.importScenario({ uploadId: '../records' }))).toEqual([
      'NOT_FOUND input.uploadId',
    ]);
    expect(faults(await stack.importScenario({ uploadId: await stack.upload(new Uint8Array()) }))).toEqual([
      'INVALID_FILE input.uploadId',
    ]);
    const broken = await stack.importScenario({
      text: passingLoop.replace('["west line"]', '["west lime"]'),
    });
    expect(faults(broken)).toEqual(['INVALID_FILE input.text']);
    expect(broken.userErrors[0]).toMatchObject({
      place: expect.stringContaining('sections[0]'),
      message: expect.stringContaining('west lime'),
    });
  });

  it('in starting or cancelling a solve is named with its code and path', async () => {
    expect(faults(await stack.startSolve({ scenarioId: 'x', timeLimitSeconds: 0 }))).toEqual([
      'INVALID_ARGUMENT input.timeLimitSeconds',
      'NOT_FOUND input.scenarioId',
    ]);
    expect(faults(await stack.startSolve({ scenarioId, approximation: 'BINARY', extras: [] }))).toEqual([
      'INVALID_ARGUMENT input.approximation',
      'INVALID_ARGUMENT input.extras',
    ]);
    await stack.startSolve({ scenarioId, idempotencyKey: 'k' });
    expect(faults(await stack.startSolve({ scenarioId, idempotencyKey: 'k', seed: 1 }))).toEqual([
      'IDEMPOTENCY_KEY_REUSED input.idempotencyKey',
    ]);
    const { solveCancel } = await stack.ask('mutation { solveCancel(id: "x") { userErrors { code path } } }');
    expect(faults(solveCancel)).toEqual(['NOT_FOUND id']);
  });

  it('in an id finds nothing', async () => {
    const found = await stack.ask(
      `{ solve(id: "../scenarios/${scenarioId}") { id } network(id: "${scenarioId}") { id } }`,
    );
    expect(found).toEqual({ solve: null, network: null });
  });

  it.each([
    ['{ solves(first: 1001) { totalCount } }', 'first must be from 0 to 1000.'],
    ['{ solves(after: "x") { totalCount } }', 'after is not a cursor of this list.'],
    ['{ nonsense }', 'Cannot query field "nonsense"'],
    ['{ solve(', 'Syntax Error'],
    ['subscription { solve(id: "x") { id } }', 'There are no subscriptions'],
    ['query ($id: ID!) { solve(id: $id) { id } }', 'Variable "$id" of required type'],
    [`{ solve(id: "x") { ${'schedule { solve { '.repeat(8)} id ${'} }'.repeat(8)} } }`, 'depth limit of 15'],
    ['{ scenarios(first: 1) { nodes { downloadUrl(format: SBB) } } }', 'written as NATIVE, FACTS or RAILWAY'],
  ])('in the query %s is explained', async (query, message) => {
    await expect(stack.ask(query)).rejects.toThrow(message);
  });
});

it('can be introspected', async () => {
  expect((await stack.ask(getIntrospectionQuery())).__schema.queryType.name).toBe('Query');
});

describeShared("SBB's largest instance", () => {
  it('goes from an upload of 38 MB to a solution that the command accepts', async () => {
    const file = sharedPath('data/sbb/07.json.gz');
    const uploadId = await stack.upload(gunzipSync(readFileSync(file)));
    const imported = await stack.importScenario({ uploadId });
    const { solve } = await stack.startSolve({ scenarioId: imported.scenario.id, timeLimitSeconds: 120 });
    const { state, schedule } = await stack.ended(
      solve.id,
      'state schedule { id delayMinutes downloadUrl(format: SBB) }',
    );
    expect(state).toBe('COMPLETED');

    const query = `query ($id: ID!, $after: String) { schedule(id: $id) { runs(first: 100, after: $after) {
      totalCount pageInfo { hasNextPage endCursor } nodes { train { id } sections { entryTime exitTime } }
    } } }`;
    const runs = [];
    let page: Json;
    do {
      page = (await stack.ask(query, { id: schedule.id, after: page?.pageInfo.endCursor })).schedule.runs;
      runs.push(...page.nodes);
    } while (page.pageInfo.hasNextPage);
    expect([page.totalCount, new Set(runs.map(({ train }) => train.id)).size]).toEqual([467, 467]);
    expect(runs[0].sections[0].entryTime).toMatch(/^\d\d:\d\d:\d\d$/);

    const solution = join(stack.dataFolder, 'solution.json');
    writeFileSync(solution, await download(schedule.downloadUrl));
    expect(JSON.parse(readFileSync(solution, 'utf8')).train_runs).toHaveLength(467);
    // While this process is blocked, it would miss that the server has closed an idle connection.
    const { stdout: verdict } = await promisify(execFile)(process.execPath, [
      join(root, 'dist/cli.js'),
      'validate',
      file,
      solution,
      '--json',
    ]);
    expect(JSON.parse(verdict)).toMatchObject({
      valid: true,
      delayMinutes: schedule.delayMinutes,
    });

    const everything = `query ($id: ID!) { scenario(id: $id) {
      trains(first: 1000) { nodes { sections(first: 1000) { nodes { uses { releaseSeconds } } } } }
    } }`;
    await expect(stack.ask(everything, { id: imported.scenario.id })).rejects.toThrow('too much at once');
  });
});
