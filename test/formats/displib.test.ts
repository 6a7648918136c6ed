import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  readScenario,
  readSchedule,
  solve,
  validate,
  writeSchedule,
  type Scenario,
} from '../../lib/index.js';
import { describeShared, sharedPath } from '../support/shared-data.js';
import { errorsOf } from './support.js';

const read = (problem: object) => readScenario(JSON.stringify(problem)).scenario;
const on = (resource: string, successors: number[], more = {}) => ({
  min_duration: 5,
  resources: [{ resource }],
  successors,
  ...more,
});
const exit = { min_duration: 0, successors: [] };

function verdict(scenario: Scenario, solution: string | Uint8Array) {
  const { schedule, violations, warnings } = readSchedule(solution, scenario);
  const checked = validate(scenario, schedule);
  return {
    rules: [...violations, ...checked.violations].map(({ rule }) => rule),
    objective: checked.score.objective,
    warnings,
  };
}

function solution(objective: number, ...events: number[][]) {
  return JSON.stringify({
    objective_value: objective,
    events: events.map(([time, train, operation]) => ({ time, train, operation })),
  });
}

/** Train 1 takes the track at the instant that train 0 leaves it. */
const handOver = read({
  trains: [
    [on('track', [1], { start_ub: 0 }), exit],
    [on('track', [1]), exit],
  ],
  objective: [{ type: 'op_delay', train: 1, operation: 1, threshold: 8, coeff: 3, increment: 100 }],
});

describe('DISPLIB', () => {
  it('accepts a hand-over at one instant, and adds up the components', () => {
    const events = solution(106, [0, 0, 0], [5, 0, 1], [5, 1, 0], [10, 1, 1]);
    expect(verdict(handOver, events)).toEqual({ rules: [], objective: 106, warnings: [] });
  });

  it('rejects simultaneous events in the wrong order', () => {
    expect(verdict(handOver, solution(106, [0, 0, 0], [5, 1, 0], [5, 0, 1], [10, 1, 1])).rules).toEqual([
      'instant-swaps',
    ]);
  });

  it('rejects events out of time order, and warns of a wrong value', () => {
    expect(verdict(handOver, solution(7, [0, 0, 0], [5, 0, 1], [11, 1, 1], [6, 1, 0]))).toMatchObject({
      rules: expect.arrayContaining(['ordering']),
      warnings: [{ place: 'objective_value' }],
    });
  });

  it('lets no two trains swap resources at one instant', async () => {
    const trains = [
      [on('a', [1], { start_ub: 0 }), on('b', [2]), exit],
      [on('b', [1], { start_ub: 0 }), on('a', [2]), exit],
    ];
    expect((await solve(read({ trains, objective: [] }))).status).toBe('INFEASIBLE');
  });

  it('keeps the resources of an exit for good', async () => {
    const trains = [
      [on('track', [], { start_lb: 1, start_ub: 1 })],
      [on('track', [1], { start_lb: 50 }), exit],
    ];
    expect((await solve(read({ trains, objective: [] }))).status).toBe('INFEASIBLE');
  });

  it('writes and reads a route through an operation that two different nodes lead to', async () => {
    const train = [
      on('a', [1, 2]),
      on('b', [2, 3], { min_duration: 1 }),
      on('c', [3], { start_lb: 6 }),
      exit,
    ];
    const scenario = read({
      trains: [train],
      objective: [{ type: 'op_delay', train: 0, operation: 3, coeff: 1 }],
    });
    const written = writeSchedule((await solve(scenario)).schedule!, scenario);
    expect(JSON.parse(written)).toEqual(JSON.parse(solution(6, [0, 0, 0], [5, 0, 1], [6, 0, 3])));
    expect(verdict(scenario, solution(11, [0, 0, 0], [5, 0, 1], [6, 0, 2], [11, 0, 3])).rules).toEqual([]);
  });

  it.each([
    [
      [[on('a', [0, 1]), exit]],
      [],
      'trains[0][0].successors[0]: expected a later operation of the train, which has 2, found 0',
    ],
    [
      [[on('a', [2]), on('b', [2]), exit]],
      [],
      'trains[0][1]: no operation leads here, but a train has only one entry',
    ],
    [
      [[exit]],
      [{ type: 'op_delay', train: 4, operation: 0 }],
      'objective[0]: there is no operation 0 of train 4',
    ],
    [[[exit]], [{ type: 'op_delay', train: 0 }], 'objective[0]: "operation" is missing'],
    [[[exit]], [{ type: 'other' }], 'objective[0].type: expected "op_delay", found "other"'],
  ])('names the place and the cause of a fault (%#)', (trains, objective, message) => {
    expect(errorsOf({ trains, objective }).join('\n')).toBe(message);
  });
});

describeShared("DISPLIB's published files", () => {
  const file = (name: string) => readFileSync(sharedPath(`data/displib/${name}`));
  const problem = (name: string) => readScenario(file(name)).scenario;

  it('has 30 solutions that are valid at their values', () => {
    const rows = file('best-known.csv').toString().trim().split('\n').slice(1);
    expect(rows).toHaveLength(30);
    for (const [name, , , value] of rows.map((row) => row.split(','))) {
      const { rules, objective } = verdict(problem(`${name}.json.gz`), file(`solutions/${name}.json.gz`));
      expect([name, rules, objective]).toEqual([name, [], Number(value)]);
    }
  });

  it.each([
    ['small/example_problem.json', 'small/example_solution.json'],
    ...['headway1', 'swapping1', 'swapping2'].map((name) => [
      `small/displib_testinstances_${name}.json`,
      `small/displib_solution_testinstances_${name}.json`,
    ]),
    ...['smi_close_6', 'smi_headway_7', 'nor1_critical_0', 'nor1_full_0', 'swi_2'].map((name) => [
      `${name}.json.gz`,
      `solutions/${name}.json.gz`,
    ]),
  ])('%s is solved to the value of its solution', async (name, published) => {
    const scenario = problem(name);
    const { status, schedule } = await solve(scenario);
    expect(status).toBe('OPTIMAL');
    expect(verdict(scenario, writeSchedule(schedule!, scenario))).toEqual(verdict(scenario, file(published)));
  });

  it.each([1, 2])('proves infeasible%i so', async (number) => {
    expect((await solve(problem(`small/displib_testinstances_infeasible${number}.json`))).status).toBe(
      'INFEASIBLE',
    );
  });
});
