import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import { describeShared, sharedPath } from '../support/shared-data.js';
import { root, until, useStack, type Json } from '../support/stack.js';
import { clientOf, ERRORS, loopSchedule, nodes } from './planning-support.js';
import { bottleneck, passingLoop } from './scenarios.js';

const stack = useStack();
const { mutate, look, remove, exported } = clientOf(stack);

const loop = JSON.parse(passingLoop);
let networkId: string;
let scenarioId: string;
beforeAll(async () => {
  networkId = (await mutate('networkCreate', { name: 'Loop', ...loop.network, nodes }, 'network { id }'))
    .network.id;
  scenarioId = (await mutate('scenarioCreate', { networkId, name: loop.name, trains: loop.trains })).scenario
    .id;
});

describe('typed inputs', () => {
  it('make the same scenario as the file', async () => {
    const file = JSON.stringify({ ...loop, network: { ...loop.network, nodes } });
    expect(readScenario(JSON.stringify(await exported(scenarioId))).scenario).toEqual(
      readScenario(file).scenario,
    );
  });

  it('give a network its places', async () => {
    expect(
      await look(
        'network',
        networkId,
        'places { nodes { name } } place(name: "Loop") { sections { totalCount } resources { nodes { id } } }',
      ),
    ).toEqual({
      places: { nodes: [{ name: 'West' }, { name: 'Loop' }, { name: 'East' }] },
      place: {
        sections: { totalCount: 4 },
        resources: { nodes: [{ id: 'platform 1' }, { id: 'platform 2' }] },
      },
    });
  });

  it('are refused with the path of the fault', async () => {
    const sections = [{ from: 'a', to: 'b', runningTime: 'soon' }];
    expect((await mutate('networkCreate', { name: 'n', sections }, '')).userErrors).toMatchObject([
      { code: 'INVALID_ARGUMENT', path: ['input', 'sections', '0', 'runningTime'] },
    ]);
    expect(
      await mutate('trainAdd', { scenarioId, train: { id: 'x', sections: ['west in', 'east ou'] } }),
    ).toEqual({
      scenario: null,
      userErrors: [
        {
          code: 'INVALID_ARGUMENT',
          message: expect.stringMatching(/^train.sections\[1\]: unknown section.*east out/),
          path: ['input', 'train', 'sections', '1'],
        },
      ],
    });
  });
});

describe('an edit', () => {
  const connection = {
    id: 'c',
    from: { train: 'Eastbound', stop: 'Loop', event: 'EXIT' },
    to: { train: 'Westbound', stop: 'Loop' },
    minGap: 30,
  };
  const closure = { resource: 'west line', from: '9:00', to: '9:10' };
  async function edited(...edits: [string, object][]) {
    let id = scenarioId;
    for (const [field, input] of edits) {
      const { scenario, userErrors } = await mutate(field, { scenarioId: id, ...input });
      expect(userErrors).toEqual([]);
      id = scenario.id;
    }
    return id;
  }

  it('names its parent, shares the network and leaves the parent alone', async () => {
    const id = await edited(['trainAdd', { train: { ...loop.trains[0], id: '<b>', extent: 'STOPS' } }]);
    expect(
      await look(
        'scenario',
        id,
        'change network { id } train(id: "<b>") { extent } parent { id trains { totalCount } }',
      ),
    ).toEqual({
      change: 'Added train "<b>".',
      network: { id: networkId },
      train: { extent: 'STOPS' },
      parent: { id: scenarioId, trains: { totalCount: 2 } },
    });
  });

  it('changes only the fields that it names', async () => {
    const { trains, connections, closures } = await exported(
      await edited(
        ['trainUpdate', { trainId: 'Eastbound', changes: { maxDelay: 'PT10M', nodeTimings: null } }],
        ['connectionAdd', { connection }],
        ['connectionUpdate', { connectionId: 'c', changes: { maxGap: 90 } }],
        ['closureAdd', { closure }],
        ['closureUpdate', { index: 0, changes: { to: '9:20' } }],
      ),
    );
    expect(trains[0]).toEqual({ ...loop.trains[0], maxDelay: 600, nodeTimings: undefined });
    expect(connections).toMatchObject([{ from: { event: 'exit' }, minGap: 30, maxGap: 90 }]);
    expect(closures).toEqual([{ resource: 'west line', from: '09:00:00', to: '09:20:00' }]);
  });

  it('joins two trains as one, on named tracks', async () => {
    const to = { train: 'Westbound', stop: 'Loop', event: 'ENTRY' };
    const turn = { ...connection, to, minGap: 0, tracks: ['platform 1'], sameTrain: true };
    const id = await edited(['connectionAdd', { connection: turn }]);
    expect(
      await look(
        'scenario',
        id,
        'connections { nodes { sharesTrack tracks { nodes { id } } collisionFree { nodes { resource { id } } } } }',
      ),
    ).toMatchObject({
      connections: {
        nodes: [
          {
            sharesTrack: true,
            tracks: { nodes: [{ id: 'platform 1' }] },
            collisionFree: { nodes: expect.arrayContaining([{ resource: { id: 'platform 1' } }]) },
          },
        ],
      },
    });
  });

  it('is undone by a removal', async () => {
    const id = await edited(
      ['connectionAdd', { connection }],
      ['closureAdd', { closure }],
      ['connectionRemove', { connectionId: 'c' }],
      ['closureRemove', { index: 0 }],
    );
    expect(await exported(id)).toEqual(await exported(scenarioId));
  });

  it("removes a train's connections with it", async () => {
    const id = await edited(['connectionAdd', { connection }], ['trainRemove', { trainId: 'Eastbound' }]);
    expect(await look('scenario', id, 'trains { nodes { id } } connections { totalCount }')).toEqual({
      trains: { nodes: [{ id: 'Westbound' }] },
      connections: { totalCount: 0 },
    });
  });

  it.each([
    ['trainAdd', { train: loop.trains[0] }, 'INVALID_ARGUMENT', 'train'],
    ['trainRemove', { trainId: 'none' }, 'NOT_FOUND', 'trainId'],
    ['connectionRemove', { connectionId: 'none' }, 'NOT_FOUND', 'connectionId'],
    ['closureRemove', { index: -1 }, 'NOT_FOUND', 'index'],
    ['closureAdd', { closure: { ...closure, to: '2030-01-01T10:00:00Z' } }, 'INVALID_ARGUMENT', 'closure'],
  ])('is refused: %s %j', async (field, input, code, argument) => {
    expect((await mutate(field, { scenarioId, ...input })).userErrors).toMatchObject([
      { code, path: ['input', argument] },
    ]);
  });
});

describe('an imported schedule', () => {
  const imported = async (platform: number, fields: string) =>
    (await mutate('scheduleImport', { scenarioId, text: loopSchedule(platform) }, `schedule { ${fields} }`))
      .schedule;

  it('is scored, and its runs are filtered and sorted', async () => {
    const ids = (filter: string) => `runs(${filter}) { nodes { trainId } }`;
    const { valid, delayMinutes, ...lists } = await imported(
      2,
      `valid delayMinutes named: ${ids('trainIds: ["Eastbound"]')} late: ${ids('minDelaySeconds: 100')} early: ${ids('to: "8:00:30"')} after: ${ids('from: 29640')} sorted: ${ids('orderBy: START_TIME')} worst: ${ids('orderBy: GREATEST_DELAY')}`,
    );
    expect({ valid, delayMinutes }).toEqual({ valid: true, delayMinutes: 3.5 });
    const initials = Object.entries<Json>(lists).map(([name, page]) => [
      name,
      page.nodes.map((run: Json) => run.trainId[0]).join(''),
    ]);
    expect(Object.fromEntries(initials)).toEqual({
      named: 'E',
      late: 'W',
      early: 'E',
      after: 'W',
      sorted: 'EW',
      worst: 'WE',
    });
    await expect(imported(2, ids('from: "noon"'))).rejects.toThrow('from: "noon" is not a time');
  });

  it('gives a departure board in one query', async () => {
    expect(
      await imported(
        2,
        `departures(place: "Loop", stopping: true, first: 1) { nodes { departureTime track destination delaySeconds stops } }
        passing: departures(place: "Loop", stopping: false) { totalCount }`,
      ),
    ).toEqual({
      departures: {
        nodes: [
          {
            departureTime: '08:07:30',
            track: 'platform 1',
            destination: 'East',
            delaySeconds: 0,
            stops: true,
          },
        ],
      },
      passing: { totalCount: 0 },
    });
  });

  it('shows departures, occupations and traces', async () => {
    expect(
      await imported(
        2,
        `departures(place: "Loop", to: "8:09") { nodes { run { trainId } arrivalTime departureTime nextPlace section { id } } }
        terminus: departures(place: "East") { totalCount } nowhere: departures(place: "?") { totalCount }
        occupations(resourceId: "west line", from: "8:05:10") { nodes { entryTime exitTime freeTime } }
        run(trainId: "Eastbound") { trace { toPlaces resourceIds releaseSeconds entrySeconds } }`,
      ),
    ).toEqual({
      departures: {
        nodes: [
          {
            run: { trainId: 'Eastbound' },
            arrivalTime: '08:05:00',
            departureTime: '08:07:30',
            nextPlace: 'East',
            section: { id: 'east out' },
          },
        ],
      },
      terminus: { totalCount: 1 },
      nowhere: null,
      occupations: {
        nodes: [
          { entryTime: '08:00:00', exitTime: '08:05:00', freeTime: '08:05:30' },
          { entryTime: '08:10:00', exitTime: '08:15:00', freeTime: '08:15:30' },
        ],
      },
      run: {
        trace: {
          toPlaces: ['Loop', 'Loop', 'East'],
          resourceIds: [['west line'], ['platform 1'], ['east line']],
          releaseSeconds: [[30], [30], [30]],
          entrySeconds: [28_800, 29_100, 29_250],
        },
      },
    });
  });

  it('is kept with its violations if it is invalid', async () => {
    const { id } = await imported(1, 'id');
    expect(
      await look('schedule', id, 'valid violations { nodes { rule trains { id } resource { id } times } }'),
    ).toEqual({
      valid: false,
      violations: {
        nodes: [
          {
            rule: 'resources',
            trains: [{ id: 'Westbound' }, { id: 'Eastbound' }],
            resource: { id: 'platform 1' },
            times: ['08:07:00', '08:05:00', '08:08:00'],
          },
        ],
      },
    });
  });

  it('is refused if it is no schedule', async () => {
    expect((await mutate('scheduleImport', { scenarioId, text: passingLoop }, '')).userErrors).toMatchObject([
      { code: 'INVALID_FILE', path: ['input', 'text'] },
    ]);
  });
});

describe('renaming and deleting', () => {
  async function running() {
    const { scenario } = await mutate(
      'scenarioImport',
      { text: bottleneck },
      'scenario { id network { id } }',
    );
    const { id } = (await stack.startSolve({ scenarioId: scenario.id, timeLimitSeconds: 600, threads: 1 }))
      .solve;
    const schedule = await until(
      async () => (await look('solve', id, 'schedule { id }')).schedule.id as string,
    );
    return {
      network: scenario.network.id as string,
      scenario: scenario.id as string,
      solve: id as string,
      schedule,
    };
  }

  it('renames each kind, and keeps the best schedule of a solve deleted while it runs', async () => {
    const ids = await running();
    for (const [kind, id] of Object.entries(ids)) {
      await stack.ask(`mutation ($id: ID!) { ${kind}Rename(id: $id, name: "<new>") { ${ERRORS} } }`, { id });
      expect(await look(kind, id, 'name')).toEqual({ name: '<new>' });
      if (kind !== 'solve') expect((await remove(kind, id)).userErrors).toMatchObject([{ code: 'IN_USE' }]);
    }

    expect(await remove('solve', ids.solve)).toEqual({ deletedId: ids.solve, userErrors: [] });
    expect((await remove('solve', ids.solve)).userErrors).toMatchObject([{ code: 'NOT_FOUND' }]);
    const left = await until(async () => {
      const scenario = await look(
        'scenario',
        ids.scenario,
        'solves { totalCount } schedules { nodes { id solve { id } runs { totalCount } } }',
      );
      expect(scenario).toMatchObject({
        solves: { totalCount: 0 },
        schedules: { nodes: [{ solve: null, runs: { totalCount: 40 } }] },
      });
      return scenario.schedules.nodes[0].id;
    });
    for (const [kind, id] of [
      ['schedule', left],
      ['scenario', ids.scenario],
      ['network', ids.network],
    ]) {
      expect((await remove(kind, id)).deletedId).toBe(id);
      expect(await look(kind, id)).toBeNull();
    }
  });

  it('cascades through a running solve, and touches nothing else', async () => {
    const totals = () =>
      stack.ask(
        '{ networks { totalCount } scenarios { totalCount } solves { totalCount } schedules { totalCount } }',
      );
    const before = await totals();
    const ids = await running();
    expect((await remove('network', ids.network, 'cascade: true')).userErrors).toEqual([]);
    for (const [kind, id] of Object.entries(ids)) expect(await look(kind, id)).toBeNull();
    await until(async () => expect(await totals()).toEqual(before));
  });

  it('keeps the edits of a deleted scenario', async () => {
    const parent = (await mutate('trainRemove', { scenarioId, trainId: 'Eastbound' })).scenario.id;
    const child = (await mutate('trainAdd', { scenarioId: parent, train: loop.trains[0] })).scenario.id;
    await remove('scenario', parent);
    expect(await look('scenario', child, 'parent { id } trains { nodes { id } }')).toEqual({
      parent: null,
      trains: { nodes: [{ id: 'Westbound' }, { id: 'Eastbound' }] },
    });
  });
});

it('runs the example client', async () => {
  const command = ['--import', 'tsx', 'examples/client/main.ts', stack.url];
  const env = {
    AWS_ACCESS_KEY_ID: 'local',
    AWS_SECRET_ACCESS_KEY: 'local',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  const signing = ['--sign', '--region', 'eu-west-1'];
  const { stdout } = await promisify(execFile)(process.execPath, [...command, ...signing], {
    cwd: root,
    env,
  });
  expect(stdout).toBe(
    'OPTIMAL, 2.5 minutes of delay\n08:00:00 Local to Brackwater\n08:05:30 Extra to Brackwater\n',
  );
});

describeShared('a schedule of 467 trains', () => {
  it('reaches a chart in five requests', async () => {
    const file = readFileSync(sharedPath('data/sbb/07.json.gz'));
    const { id } = (await stack.importScenario({ uploadId: await stack.upload(file) })).scenario;
    const solve = (await stack.startSolve({ scenarioId: id, timeLimitSeconds: 600 })).solve.id;
    await until(async () => expect((await look('solve', solve, 'schedule { id }')).schedule).not.toBeNull());
    const { solveCancel } = await stack.ask(
      'mutation ($id: ID!) { solveCancel(id: $id) { solve { schedule { id } } } }',
      { id: solve },
    );

    const runs: Json[] = [];
    let after = null;
    for (let request = 0; request < 5; request++) {
      const { runs: page } = await look(
        'schedule',
        solveCancel.solve.schedule.id,
        `runs(first: 100, after: ${JSON.stringify(after)}) { pageInfo { endCursor } nodes { train { id name } trace { sectionIds entrySeconds exitSeconds fromPlaces toPlaces resourceIds releaseSeconds } } }`,
      );
      runs.push(...page.nodes);
      after = page.pageInfo.endCursor;
    }
    expect(runs).toHaveLength(467);
    expect(runs.flatMap(({ trace }) => trace.resourceIds).length).toBeGreaterThan(30_000);
  });
});
