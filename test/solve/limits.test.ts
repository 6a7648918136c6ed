import { describe, expect, it } from 'vitest';
import { readScenario, solve, stats, validate, writeScenario } from '../../lib/index.js';

/** Trains on a row of places, each with a quick track and a slow one: 2 ** `places` routes. */
function row(
  places: number,
  trains: object[],
  { runningTime = 10, resources = (track: string) => [track] } = {},
) {
  const sections = Array.from({ length: 2 * places }, (_, at) => ({
    id: `s${at}`,
    from: at >> 1,
    to: (at >> 1) + 1,
    runningTime: runningTime + (at % 2),
    resources: resources(`r${at}`),
  }));
  const ids = new Set(sections.flatMap((section) => section.resources));
  return JSON.stringify({
    version: 1,
    network: {
      resources: [...ids].map((id) => ({ id })),
      sections,
      routes: [{ id: 'row', sections: sections.map(({ id }) => id) }],
    },
    trains: trains.map((train, id) => ({ id, route: 'row', ...train })),
  });
}

const read = (text: string) => readScenario(text).scenario;
const dueAt = (node: number, due: number, weight = 1) => ({ nodeTimings: [{ node, due, weight }] });

describe('sizes', () => {
  it.each([
    ['the scenario has 100,001 trains, and the limit is 100,000', () => row(1, Array(100_001).fill({}))],
    [
      'train "0" has 100,002 sections, and the limit is 100,000',
      () => row(50_001, [{}], { resources: () => [] }),
    ],
    [
      'the scenario has 10,002,000 sections, counted for each train, and the limit is 10,000,000',
      () => row(1000, Array(5001).fill({})),
    ],
    [
      'section "s0" has 1,001 resources, and the limit is 1,000',
      () => row(1, [{}], { resources: () => Array.from({ length: 1001 }, (_, at) => `r${at}`) }),
    ],
    ['line 1: the file names more than 100,000 trains', () => 'tl(1..100001).'],
    ['the file has more than 10,000,000 facts', () => 'b(1,1).'.repeat(10_000_001)],
    ['line 2: nested more than 100 deep', () => `{"name":\n${'['.repeat(9_000_000)}`],
    [
      'the file has more than 10,000,000 objects and lists',
      () => `{"trains":[${'{},'.repeat(10_000_000)}{}]}`,
    ],
    [
      'line 1: the key "version" stands twice in one object',
      () => `{"version":1,${row(5000, [{}]).slice(1)}`,
    ],
  ])('refuses: %s', (message, text) => {
    expect(() => read(text())).toThrow(expect.objectContaining({ name: 'InputError', message }));
  });

  it.each([
    ['native', `{"version":1,"trains":[],"network":{"sections":[${'{},'.repeat(200_000)}{}]}}`],
    ['SBB', `{"service_intentions":[],"resources":[],"routes":[${'{},'.repeat(200_000)}{}]}`],
  ])('gives up on a flood of errors in a file: %s', (_, text) => {
    expect(() => read(text)).toThrow(/^\S+\[0\] \(line 1\): "\w+" is missing\n(.+\n){49}and many more$/);
  });

  it('takes brackets in names for text', () => {
    expect(read(row(1, [{ name: `\\"${'[{:'.repeat(200)}` }])).trains[0].name).toHaveLength(602);
  });

  it('refuses to write more facts than a string can hold', () => {
    const scenario = read(row(500, Array(501).fill({}), { resources: () => [] }));
    expect(() => writeScenario(scenario, 'facts')).toThrow('has 501,000 edges, and the limit is 500,000');
  });
});

describe('2 ** 100 routes', () => {
  it('are solved, checked, counted and converted', async () => {
    const scenario = read(row(100, [dueAt(100, 1000), dueAt(100, 1000)]));
    const { status, score, schedule } = await solve(scenario);
    // One train takes the slow track until it is a whole section behind.
    expect([status, 60 * score!.delayMinutes, validate(scenario, schedule!).valid]).toEqual([
      'OPTIMAL',
      10,
      true,
    ]);
    expect(stats(read(writeScenario(scenario, 'facts'))).trains).toBe(2);
  });
});

describe.each(['lazy', 'grounded'] as const)('large numbers under %s', (method) => {
  const oneTrack = { runningTime: 10_000_000, resources: () => ['track'] };

  it('keep a cost beyond 32 bits exact', async () => {
    const scenario = read(row(1, [dueAt(1, 0, 999_999), dueAt(1, 0, 1_000_000)], oneTrack));
    const { status, score } = await solve(scenario, { method });
    expect([status, score!.delayMinutes]).toEqual(['OPTIMAL', (1_000_000 * 1e7 + 999_999 * 2e7) / 60]);
  });

  it('are refused beyond 53 bits', async () => {
    const scenario = read(row(1, [dueAt(1, 0, 999_999_999), dueAt(1, 0, 1_000_000_000)], oneTrack));
    await expect(solve(scenario, { method })).rejects.toMatchObject({ name: 'InputError' });
  });

  it('do not wrap where dwells add up beyond 32 bits', async () => {
    const sectionTimings = ['s0', 's1'].flatMap((section) => Array(43).fill({ section, dwell: 100_000_000 }));
    expect((await solve(read(row(1, [{ sectionTimings }])), { method })).status).toBe('INFEASIBLE');
  });
});

it('reaches a cheap optimum past a first schedule that is too dear to state', async () => {
  const early = { nodeTimings: [{ node: 1, due: 0, weight: 1 }] };
  const weighty = {
    nodeTimings: [
      { node: 0, earliest: 1 },
      { node: 1, due: 20_000_001, weight: 1_000_000_000 },
    ],
  };
  const scenario = read(row(1, [early, weighty], { runningTime: 20_000_000, resources: () => ['track'] }));
  const { status, score } = await solve(scenario, { onProgress: () => undefined });
  expect([status, score!.delayMinutes]).toEqual(['OPTIMAL', 40_000_001 / 60]);
});
