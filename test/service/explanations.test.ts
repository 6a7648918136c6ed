import { expect, it } from 'vitest';
import { platformFile, visit } from '../plan/platform.js';
import { until, useStack } from '../support/stack.js';

const stack = useStack();
const text = platformFile([visit('A', 0, { due: 60 }), visit('B', 10, { due: 70 })]);

async function solved(options: object, fields: string) {
  const { scenarioImport } = await stack.ask(
    'mutation ($text: String) { scenarioImport(input: { text: $text }) { scenario { id } } }',
    { text },
  );
  const { solveStart } = await stack.ask(
    'mutation ($input: SolveStartInput!) { solveStart(input: $input) { solve { id } } }',
    { input: { scenarioId: scenarioImport.scenario.id, ...options } },
  );
  return until(async () => {
    const { solve } = await stack.ask(
      `query ($id: ID!) { solve(id: $id) { state ${fields} } }`,
      solveStart.solve,
    );
    expect(solve.state).toBe('COMPLETED');
    return solve;
  });
}

it('keeps the conflict of an infeasible solve', async () => {
  const { conflict } = await solved(
    { maxDelaySeconds: 20 },
    'conflict { minimal truncated members { nodes { kind trains { id } } } relaxation { seconds limit { seconds } } }',
  );
  expect(conflict).toEqual({
    minimal: true,
    truncated: false,
    members: {
      nodes: [
        { kind: 'TRAIN', trains: [{ id: 'A' }] },
        { kind: 'TRAIN', trains: [{ id: 'B' }] },
        { kind: 'DELAY_LIMIT', trains: [] },
      ],
    },
    relaxation: { seconds: 30, limit: { seconds: 20 } },
  });
});

it('says why a run is late, and offers the timetable and the chart', async () => {
  const { conflict, schedule } = await solved(
    {},
    `conflict { minimal } schedule { timetableUrl tableUrl departures(place: "P") { totalCount } chartUrl other: chartUrl(trainId: "B") run(trainId: "B") {
      lateEvents { dueTime delaySeconds causes { kind seconds train { id } resource { id } } } } }`,
  );
  expect(conflict).toBeNull();
  const cause = { kind: 'RESOURCE', seconds: 50, train: { id: 'A' }, resource: { id: 'platform' } };
  expect(schedule.run.lateEvents).toEqual([{ dueTime: '00:01:10', delaySeconds: 50, causes: [cause] }]);
  expect(await (await fetch(schedule.timetableUrl)).text()).toContain('B,B,P,P,00:01:00,00:02:00,50');
  expect(await (await fetch(schedule.tableUrl)).text()).toContain('Place,Event,A,B');
  // No node has this place, and every train ends there.
  expect(schedule.departures).toEqual({ totalCount: 0 });
  expect(await (await fetch(schedule.chartUrl)).text()).toContain('<title>B +0:50</title>');
  expect(schedule.other).not.toBe(schedule.chartUrl);
});

const TABLE = 'Train,Station,Time\n1,A,6:00\n1,B,6:10\n2,B,6:08\n2,A,6:18';

async function imported(corrections: string) {
  const query = `mutation ($input: ScenarioImportInput!) { scenarioImport(input: $input) { userErrors { code message }
    scenario { id publishedCheck { valid violationsTruncated violations { nodes { rule trains { id } } } } } } }`;
  return (await stack.ask(query, { input: { text: TABLE, corrections } })).scenarioImport;
}

it('corrects a timetable, lists its conflicts, and says where its schedule fills the railway', async () => {
  expect((await imported('links: [{ from: A }]')).userErrors).toEqual([
    { code: 'INVALID_FILE', message: expect.stringContaining('"to" is missing') },
  ]);
  const { scenario } = await imported(
    'links: [{ from: A, to: B, tracks: 1 }]\nstations: [{ name: B, tracks: 2 }]',
  );
  expect(scenario.publishedCheck).toEqual({
    valid: false,
    violationsTruncated: false,
    violations: { nodes: [{ rule: 'resources', trains: [{ id: '2' }, { id: '1' }] }] },
  });
  const { solveStart } = await stack.ask(
    'mutation ($id: ID!) { solveStart(input: { scenarioId: $id }) { solve { id } } }',
    { id: scenario.id },
  );
  const { capacity, delayMinutes } = await until(async () => {
    const { solve } = await stack.ask(
      `query ($id: ID!) { solve(id: $id) { state schedule { delayMinutes capacity {
        stationPeaks stationDelayMinutes linkPeaks linkDelayMinutes
        stations: sites(kind: STATION) { totalCount }
        sites(first: 1, orderBy: DELAY) { nodes { kind link { from { name } } trainCount peak { fromTime occupation } hours { totalCount } } }
        gaps { nodes { first { id } second { id } resource { id } bufferSeconds } } } } } }`,
      solveStart.solve,
    );
    expect(solve.state).toBe('COMPLETED');
    return solve.schedule;
  });
  expect(capacity).toMatchObject({
    stationPeaks: [expect.any(Number), expect.any(Number)],
    stationDelayMinutes: [0, 0],
    linkDelayMinutes: [expect.closeTo(delayMinutes)],
    stations: { totalCount: 2 },
    sites: {
      nodes: [
        {
          kind: 'LINK',
          link: { from: { name: 'A' } },
          trainCount: 2,
          peak: { fromTime: '06:00:00', occupation: capacity.linkPeaks[0] },
        },
      ],
    },
    gaps: {
      nodes: [{ first: { id: '1' }, second: { id: '2' }, resource: { id: 'A – B' }, bufferSeconds: 0 }],
    },
  });
});
