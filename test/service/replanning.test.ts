import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { VALLEY } from '../cli/signalbox.js';
import { blocksOf } from '../support/manual.js';
import { useStack, type Json } from '../support/stack.js';
import { clientOf } from './planning-support.js';
import { shuttle } from './scenarios.js';

const stack = useStack();
const [changeExample, comparisonExample] = ['delayTrain', 'comparison'].map((field) =>
  blocksOf('docs/api.md', 'graphql').find((code) => code.includes(field))!,
);
let scenarioId: string;
let baselineScheduleId: string;
beforeAll(async () => {
  scenarioId = (await stack.importScenario({ text: readFileSync(VALLEY, 'utf8') })).scenario.id;
  baselineScheduleId = (
    await stack.ended((await stack.startSolve({ scenarioId })).solve.id, 'schedule { id }')
  ).schedule.id;
});

async function change(id: string, changes: object[]) {
  const { scenarioChange } = await stack.ask(
    `mutation ($input: ScenarioChangeInput!) {
      scenarioChange(input: $input) {
        scenario { change parent { id } network { id } trains { totalCount } }
        userErrors { path message }
      }
    }`,
    { input: { scenarioId: id, changes } },
  );
  return scenarioChange;
}

it("re-plans a changed scenario with pins, by the manual's operations", async () => {
  const today = (await stack.ask(changeExample, { id: scenarioId })).scenarioChange.scenario.id;
  const { solve } = await stack.startSolve({
    scenarioId: today,
    baselineScheduleId,
    pinnedTrainIds: ['V4'],
    pinBefore: '6:25',
  });
  const ended = await stack.ended(
    solve.id,
    'status changedTrains baseline { id } bound { changedTrains } options { pinnedTrainIds pinBeforeSeconds }',
  );
  expect(ended).toMatchObject({
    status: 'OPTIMAL',
    baseline: { id: baselineScheduleId },
    bound: { changedTrains: ended.changedTrains },
    options: { pinnedTrainIds: ['V4'], pinBeforeSeconds: 23_100 },
  });
  const { comparison } = (await stack.ask(comparisonExample, { id: solve.id })).solve.schedule;
  const moved = comparison.trains.nodes.map((train: Json) => train.trainId);
  expect(moved).toContain('V3');
  expect(moved).not.toContain('V4');
  expect(comparison.trains.totalCount).toBe(ended.changedTrains);
  expect(comparison.delayMinutesChange).toBeGreaterThan(0);
});

it('makes several changes at once', async () => {
  const { scenario } = await change(scenarioId, [
    { copyTrain: { train: 'V1', shift: '-PT10M', departure: null } },
    { addTrain: { from: 'Aldermere', to: 'Dunhallow', departure: '9:00' } },
    { cancelTrain: { train: 'G1' } },
    { closeResource: { resource: 'BRA points', from: '9:00', to: 33_000 } },
  ]);
  expect(scenario).toMatchObject({ parent: { id: scenarioId }, trains: { totalCount: 21 } });
  expect(scenario.change).toContain('Cancelled train "G1".');
});

it('stores a new network for a train that crosses between routes', async () => {
  const route = (id: string, places: string) => ({
    nodes: [...places].map((place) => ({ id: id + place, place })),
    sections: [0, 1, 2].map((i) => ({
      id: id + i,
      from: id + places[i],
      to: id + places[i + 1],
      runningTime: 60,
      resources: [places.slice(i, i + 2)],
    })),
  });
  const [x, y] = [route('x', 'ABCD'), route('y', 'EBCF')];
  const resources = ['AB', 'BC', 'CD', 'EB', 'CF'].map((id) => ({ id }));
  const network = { resources, nodes: [...x.nodes, ...y.nodes], sections: [...x.sections, ...y.sections] };
  const text = JSON.stringify({ version: 1, network, trains: [{ id: 'T', sections: ['x0'] }] });
  const { id } = (await stack.importScenario({ text })).scenario;
  const { scenario } = await change(id, [{ addTrain: { from: 'A', to: 'F', departure: 600 } }]);
  const stored = await stack.ask(
    'query ($id: ID!) { network(id: $id) { sections { totalCount } } }',
    scenario.network,
  );
  expect(stored.network.sections.totalCount).toBe(7);
});

it('names the input at fault', async () => {
  expect((await change(scenarioId, [{ cancelTrain: { train: 'V11' } }])).userErrors).toEqual([
    {
      path: ['input', 'changes', '0', 'cancelTrain', 'train'],
      message: 'changes[0].cancelTrain.train: the scenario has no train "V11"; did you mean "V1"?',
    },
  ]);
  expect((await change(scenarioId, [{}])).userErrors).toMatchObject([{ path: ['input', 'changes', '0'] }]);
  for (const [field, input] of Object.entries({
    pinBefore: { pinBefore: '6:00' },
    pinnedTrainIds: { baselineScheduleId, pinnedTrainIds: ['nobody'] },
    baselineScheduleId: { baselineScheduleId: 'gone' },
  })) {
    expect((await stack.startSolve({ scenarioId, ...input })).userErrors).toMatchObject([
      { path: ['input', field] },
    ]);
  }
});

it('solves a railway, and lets only the repeat that must give way leave its clock-face', async () => {
  const { mutate } = clientOf(stack);
  const solved = async (input: object) =>
    stack.ended(
      (await stack.startSolve({ threads: 1, ...input })).solve.id,
      'status schedule { id delayMinutes runs { nodes { trainId leavesClockFace greatestDelaySeconds } } }',
    );
  const railway = (await stack.importScenario({ text: shuttle })).scenario.id;
  const plan = await solved({ scenarioId: railway });
  expect(plan).toMatchObject({ status: 'OPTIMAL', schedule: { delayMinutes: 0 } });

  // The late freight train now has the single line when S 07:00 wants it.
  const changes = [{ delayTrain: { train: 'Stone', delay: 'PT17M' } }];
  const { scenario } = await mutate('scenarioChange', { scenarioId: railway, changes });
  const { status, schedule } = await solved({
    scenarioId: scenario.id,
    baselineScheduleId: plan.schedule.id,
  });
  expect(status).toBe('OPTIMAL');
  expect(
    schedule.runs.nodes.filter((run: Json) => run.leavesClockFace || run.greatestDelaySeconds > 0),
  ).toEqual([
    { trainId: 'S 07:00', leavesClockFace: true, greatestDelaySeconds: 30 },
    { trainId: 'Stone', leavesClockFace: false, greatestDelaySeconds: 1020 },
  ]);
});

it('keeps to the published times of a table, with no baseline named', async () => {
  const text = 'Train,1,2\nAshby,6:00,7:00\nBexley,6:05,7:10\nCarr,6:10,7:20';
  const { solve } = await stack.startSolve({
    scenarioId: (await stack.importScenario({ text })).scenario.id,
  });
  const fields = 'status changedTrains schedule { departures(place: "Bexley") { nodes { departureTime } } }';
  expect(await stack.ended(solve.id, fields)).toMatchObject({
    status: 'OPTIMAL',
    changedTrains: 0,
    schedule: { departures: { nodes: [{ departureTime: '06:05:00' }, { departureTime: '07:10:00' }] } },
  });
});

it('compares a schedule with the published timetable, where its solve named no baseline', async () => {
  const text =
    'Train;Station;Arrival;Departure\nR1;Ashby;;6:00\nR1;Carr;6:10;\nR2;Ashby;;7:00\nR2;Carr;7:10;\n';
  const { scenarioChange } = await stack.ask(
    'mutation ($input: ScenarioChangeInput!) { scenarioChange(input: $input) { scenario { id } } }',
    {
      input: {
        scenarioId: (await stack.importScenario({ text })).scenario.id,
        changes: [{ closeLink: { between: ['Ashby', 'Carr'], from: '5:50', to: '6:05' } }],
      },
    },
  );
  const { solve } = await stack.startSolve({ scenarioId: scenarioChange.scenario.id, threads: 1 });
  const { changedTrains, schedule } = await stack.ended(
    solve.id,
    `changedTrains schedule { comparison { trains { nodes {
      trainId departureShiftSeconds before { lateEvents { message } calls { departureSeconds } }
    } } } }`,
  );
  expect(changedTrains).toBe(1);
  expect(schedule.comparison.trains.nodes).toEqual([
    {
      trainId: 'R1',
      departureShiftSeconds: 300,
      before: { lateEvents: null, calls: { departureSeconds: [21_600, 22_200] } },
    },
  ]);
  const unpublished = await stack.ask(
    'query ($id: ID!) { schedule(id: $id) { comparison { unchangedTrains } } }',
    {
      id: baselineScheduleId,
    },
  );
  expect(unpublished.schedule.comparison).toBeNull();
});
