import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  applyChanges,
  compareSchedules,
  readScenario,
  solve,
  type Change,
  type InputError,
  type Scenario,
} from '../../lib/index.js';
import { VALLEY } from '../cli/signalbox.js';
import { describeShared, sharedPath } from '../support/shared-data.js';
import { changed } from './lines.js';

const read = (path: string) => readScenario(readFileSync(path)).scenario;
const valley = read(VALLEY);

async function alone(scenario: Scenario, id: string) {
  const trains = scenario.trains.filter((train) => train.id === id);
  const { schedule, score } = await solve({ ...scenario, trains, connections: [] }, { threads: 1 });
  return { passages: schedule!.runs[0].passages, delayMinutes: score!.delayMinutes };
}

describe('a change', () => {
  it('copies a train to another time', () => {
    const { trains } = changed(
      valley,
      { kind: 'copyTrain', train: 'V1', shift: 1800 },
      { kind: 'copyTrain', train: 'V5', departure: 6.5 * 3600 },
    );
    const { stops } = trains.find(({ id }) => id === 'V3')!;
    expect(trains.slice(-2)).toMatchObject([
      { id: 'extra-1', stops },
      { id: 'extra-2', stops },
    ]);
  });

  it('adds a train that has a choice of platforms, and is on time when alone', async () => {
    const scenario = changed(valley, {
      kind: 'addTrain',
      id: 'E',
      from: 'Aldermere',
      via: ['Withy Cross', 'Corrow Bridge'],
      to: 'Dunhallow',
      departure: 30_000,
    });
    const stops = scenario.trains
      .at(-1)!
      .stops.map(({ sections }) => sections.map((at) => scenario.network.sections[at].id).sort());
    expect(stops).toEqual([
      ['ALD1 down', 'ALD2 down', 'ALD3 down'],
      [expect.stringContaining('WIT')],
      ['COR1 down', 'COR2 down'],
      ['DUN1 down', 'DUN2 down'],
    ]);
    const { passages, delayMinutes } = await alone(scenario, 'E');
    expect([passages[0].exit, passages.at(-1)!.entry, delayMinutes]).toEqual([30_000, 31_300, 0]);
  });

  it('cancels a train with its connections, and keeps the others on their trains', () => {
    const ends = ({ connections, trains }: Scenario) =>
      connections.map(({ from, to }) => [trains[from.train].id, trains[to.train].id]);
    expect(ends(changed(valley, { kind: 'cancelTrain', train: 'V1' }))).toEqual(
      ends(valley).filter((ids) => !ids.includes('V1')),
    );
  });

  it('makes a train start late, or holds it at a stop', async () => {
    const late = await alone(changed(valley, { kind: 'delayTrain', train: 'V1', delay: 300 }), 'V1');
    expect(late.passages[0].entry).toBeGreaterThanOrEqual(6 * 3600 + 180);
    expect(late.passages[0].exit).toBe(6 * 3600 + 300);
    const held = await alone(
      changed(valley, { kind: 'delayTrain', train: 'V1', delay: 300, stop: 'Dunhallow' }),
      'V1',
    );
    expect(held.passages[0].exit).toBe(6 * 3600);
    expect(held.passages.at(-2)!.entry).toBe(6 * 3600 + 31 * 60);
  });

  it.each<[Change, string]>([
    [{ kind: 'cancelTrain', train: 'V11' }, 'train: the scenario has no train "V11"; did you mean "V1"?'],
    [{ kind: 'copyTrain', train: 'V1', shift: 60, id: 'V2' }, 'id: the scenario already has a train "V2"'],
    [
      { kind: 'copyTrain', train: 'V1', shift: -86_400 },
      "shift: would move the train before the start of the scenario's clock",
    ],
    [
      { kind: 'delayTrain', train: 'V1', delay: 0.5 },
      'delay: must be whole seconds from 1 to 100000000, not 0.5',
    ],
    [
      { kind: 'closeResource', resource: 'BRA points', from: 60, to: 60 },
      "to: must be after the closure's start, 00:01:00",
    ],
    [
      { kind: 'addTrain', from: 'Aldermeer', to: 'Dunhallow', departure: 0 },
      'from: the network has no place "Aldermeer"; did you mean "Aldermere"?',
    ],
    [
      { kind: 'addTrain', from: 'Elverhead', to: 'Fennick Mill', departure: 0 },
      'to: no track leads from "Elverhead" to "Fennick Mill"',
    ],
  ])('is refused with its place: %j', (change, message) => {
    expect(() => applyChanges(valley, [change])).toThrow(
      expect.objectContaining<Partial<InputError>>({ message: `changes[0].${message}` }),
    );
  });
});

it('compares the runs and the costs of two schedules', async () => {
  const schedule = (await solve(valley)).schedule!;
  const run = (id: string) => schedule.runs.find(({ train }) => train === id)!;
  const earlier = run('V1').passages.map((passage) => ({
    ...passage,
    entry: passage.entry - 30,
    exit: passage.exit - 30,
  }));
  const rerouted = run('V3').passages.map((passage) => ({
    ...passage,
    section: passage.section.replace('COR1', 'COR2'),
  }));
  const runs = [
    { train: 'V1', passages: earlier },
    { train: 'V3', passages: rerouted },
    run('V5'),
    run('V7'),
  ];
  const comparison = compareSchedules(
    { scenario: valley, schedule: { runs: ['V1', 'V3', 'V5', 'V9'].map(run) } },
    { scenario: valley, schedule: { runs } },
  );
  expect(comparison).toMatchObject({
    change: { routePenalty: 1 },
    unchangedTrains: 1,
    trains: [
      {
        train: 'V1',
        kind: 'RETIMED',
        startShiftSeconds: -30,
        endShiftSeconds: -30,
        greatestShiftSeconds: -30,
        departureShiftSeconds: -30,
      },
      { train: 'V3', kind: 'REROUTED', greatestShiftSeconds: 0, routePenaltyChange: 1 },
      { train: 'V7', kind: 'ADDED' },
      { train: 'V9', kind: 'REMOVED' },
    ],
  });
});

describeShared('changes to published instances', () => {
  it('add a train between places that no one route joins', async () => {
    const original = read(sharedPath('data/sbb/02.json.gz'));
    const scenario = changed(original, {
      kind: 'addTrain',
      id: 'E',
      from: 'ZEN',
      to: 'SA',
      departure: 25_200,
    });
    expect(scenario.network.sections.length).toBeGreaterThan(original.network.sections.length);
    const { passages, delayMinutes } = await alone(scenario, 'E');
    const placeAfter = (id: string) =>
      scenario.network.nodes[scenario.network.sections.find((section) => section.id === id)!.to].place;
    expect([placeAfter(passages[0].section), placeAfter(passages.at(-1)!.section), delayMinutes]).toEqual([
      'ZEN',
      'SA',
      0,
    ]);
  });

  // test/solve/published.test.ts proves that a full solve has these weighted seconds. bench/ does the same for tl1e.
  it.each([['tse', 20]])(
    'let %s, re-planned from itself without its extra train, reach the delay of a full solve',
    async (name, seconds) => {
      const scenario = read(sharedPath(`data/sbb-2019/${name}.json.gz`));
      const { schedule: baseline } = await solve(
        applyChanges(scenario, [{ kind: 'cancelTrain', train: '10015' }]),
      );
      // The proof of the fewest trains changed takes longest, and is not the point here.
      const delayProven = new AbortController();
      const replanned = await solve(scenario, {
        baseline,
        timeLimitSeconds: 150,
        signal: delayProven.signal,
        onProgress: ({ bound }) => {
          if (bound.changedTrains !== undefined) delayProven.abort();
        },
      });
      expect(60 * replanned.score!.delayMinutes).toBeCloseTo(seconds, 6);
      const { trains } = compareSchedules(
        { scenario, schedule: baseline! },
        { scenario, schedule: replanned.schedule! },
      );
      expect(trains.filter(({ kind }) => kind !== 'ADDED')).toHaveLength(replanned.changedTrains!);
    },
  );
});
