import { describe, expect, it } from 'vitest';
import { checkSchedule, scoreRuns } from '../../lib/check/index.js';
import type { Schedule } from '../../lib/model/schedule.js';
import { brokenRules, faults, run, smallScenario, withSections, withTrain } from './small-scenario.js';

const line = smallScenario(
  { 'a-b': '', 'b-c': '', "b-c'": '', 'c-d': '', 'x-y': '' },
  { A: "a-b b-c b-c' c-d" },
);
const whole = run('A', '0 a-b 10 b-c 20 c-d 30');
const stop = (id: string, ...sections: number[]) => ({ id, sections, dwell: 0 });

describe('routes', () => {
  it('accepts either of two parallel sections', () => {
    expect(faults(line, whole)).toEqual([]);
    expect(faults(line, run('A', "0 a-b 10 b-c' 20 c-d 30"))).toEqual([]);
  });

  it('wants exactly one run for each train', () => {
    expect(faults(line)).toEqual(['one-run-a-train: Train A has no run.']);
    expect(faults(line, run('A', ''))).toEqual(['one-run-a-train: The run of train A has no sections.']);
    expect(faults(line, whole, whole, { ...whole, train: '__proto__' })).toEqual([
      'one-run-a-train: Train A has more than one run.',
      'one-run-a-train: Train __proto__ has a run, but is not in the scenario.',
    ]);
  });

  it("reports a section that is unknown or not the train's, and nothing that follows from it", () => {
    expect(faults(line, run('A', '0 constructor 10 x-y 20 c-d 30'))).toEqual([
      'known-sections: Train A uses section constructor, which is not in the network.',
      'known-sections: Train A uses section x-y, which is not among its sections.',
    ]);
  });

  it('wants a path', () => {
    expect(faults(line, run('A', '0 a-b 10 c-d 20'))).toEqual([
      'path: Train A goes from section a-b to section c-d, which does not begin there.',
    ]);
    expect(faults(line, run('A', '0 a-b 10 a-b 20 b-c 30 c-d 40'))).toEqual([
      'path: Train A passes section a-b more than once.',
    ]);
  });

  it('wants a run from a start of the graph to an end', () => {
    expect(faults(line, run('A', '0 b-c 10'))).toEqual([
      'extent: Train A begins on section b-c, which is not a start of its routes.',
      'extent: Train A ends on section b-c, which is not an end of its routes.',
    ]);
  });

  it('wants a run from the first stop to the last, where the train says so', () => {
    const scenario = withTrain(line, { extent: 'stops', stops: [stop('Mid', 1, 2)] });
    expect(faults(scenario, run('A', '0 b-c 10'))).toEqual([]);
    expect(faults(scenario, whole)).toEqual([
      'extent: Train A begins on section a-b, which is not at its first stop.',
      'extent: Train A ends on section c-d, which is not at its last stop.',
    ]);
  });

  it.each([
    [[stop('P', 2)], 'misses stop P'],
    [[stop('P', 0, 1)], 'passes stop P on more than one section'],
    [[stop('P', 3), stop('Q', 0)], 'passes stop P after stop Q, but must pass it before'],
  ])('wants each stop once and in order (%#)', (stops, fault) => {
    expect(faults(withTrain(line, { stops }), whole)).toEqual([`stops: Train A ${fault}.`]);
  });
});

describe('times', () => {
  it('wants each exit to be the next entry', () => {
    const passages = whole.passages.with(2, { section: 'c-d', entry: 21, exit: 31 });
    expect(faults(line, { train: 'A', passages })).toEqual([
      'continuity: Train A leaves section b-c at 00:00:20, but enters section c-d at 00:00:21.',
    ]);
  });

  it('keeps the earliest times of stops, sections and nodes, and second 0', () => {
    const scenario = withTrain(line, {
      stops: [{ ...stop('P', 0), exit: { earliest: 11 } }],
      sectionTimings: [1, 2].map((section) => ({ section, dwell: 0, entry: { earliest: 12 } })),
      nodeTimings: [0, 3].map((node) => ({ node, earliest: 30 })),
    });
    expect(faults(scenario, whole)).toEqual([
      'earliest: Train A leaves section a-b (stop P) at 00:00:10, before its earliest time 00:00:11.',
      'earliest: Train A enters section b-c at 00:00:10, before its earliest time 00:00:12.',
      'earliest: Train A passes node a at 00:00:00, before its earliest time 00:00:30.',
    ]);
    expect(brokenRules(line, run('A', '-1 a-b 10 b-c 20 c-d 30'))).toEqual(['earliest']);
  });

  it("keeps latest times, and names them on the scenario's clock", () => {
    const until = (latest: number) => ({
      ...withTrain(line, { nodeTimings: [{ node: 3, latest }] }),
      clock: { date: '2019-03-04', offset: '+01:00' },
    });
    expect(faults(until(30), whole)).toEqual([]);
    expect(faults(until(29), whole)).toEqual([
      'latest: Train A passes node d at 2019-03-04T00:00:30+01:00, after its latest time 2019-03-04T00:00:29+01:00.',
    ]);
  });

  it("keeps a train's greatest delay, even at weight 0", () => {
    const within = (maxDelay: number) =>
      withTrain(line, { maxDelay, nodeTimings: [{ node: 3, due: 20, weight: 0 }] });
    expect(faults(within(10), whole)).toEqual([]);
    expect(faults(within(9), whole)).toEqual([
      'latest: Train A passes node d at 00:00:30, after its latest time 00:00:29 (it may be 9 s late).',
    ]);
  });

  it('adds every dwell to the running time', () => {
    const scenario = withTrain(line, {
      stops: [{ ...stop('P', 3), dwell: 1 }],
      sectionTimings: [2, 4].map((dwell) => ({ section: 3, dwell })),
    });
    expect(faults(scenario, run('A', '0 a-b 10 b-c 20 c-d 37'))).toEqual([]);
    expect(faults(scenario, run('A', '0 a-b 10 b-c 20 c-d 36'))).toEqual([
      'running-time: Train A is on section c-d from 00:00:20 to 00:00:36, but needs 10 s to run and 7 s to dwell.',
    ]);
  });

  it('takes fractional seconds at their word', () => {
    expect(faults(line, run('A', '1.12 a-b 11.12 b-c 21.12 c-d 31.12'))).toEqual([]);
    expect(brokenRules(line, run('A', '1.13 a-b 11.12 b-c 21.12 c-d 31.12'))).toEqual(['running-time']);
  });
});

describe('malformed schedules', () => {
  it.each([
    [null, 'one-run-a-train'],
    [{ runs: 7 }, 'one-run-a-train'],
    [{ runs: [null, { train: 'A' }] }, 'one-run-a-train'],
    [{ runs: [{ train: 'A', passages: [null] }] }, 'known-sections'],
    [{ runs: [run('A', '0 a-b NaN b-c Infinity c-d 30')] }, 'readable-times'],
    [{ runs: [run('A', '1e300 a-b 10 b-c 20 c-d 30')] }, 'running-time'],
  ])('get a verdict (%#)', (schedule, rule) => {
    const verdict = checkSchedule({ ...line, clock: { date: '2019-03-04' } }, schedule as Schedule);
    expect(verdict.valid).toBe(false);
    expect(verdict.violations[0].rule).toBe(rule);
  });
});

describe('the score', () => {
  it('weighs delay, adds one-off costs from their second on, and skips unused sections', () => {
    const scenario = withTrain(line, {
      nodeTimings: [
        { node: 1, due: 4, weight: 2.5 },
        { node: 2, due: 5 },
        { node: 3, due: 31, oneOffCost: { from: 30, amount: 2 } },
        { node: 3, oneOffCost: { from: 31, amount: 7 } },
      ],
      sectionTimings: [{ section: 2, dwell: 0, exit: { due: 0 } }],
    });
    const score = { delayMinutes: 2.5, routePenalty: 0, objective: 2.5 };
    expect(checkSchedule(scenario, { runs: [whole] }).score).toEqual(score);
    expect(scoreRuns(scenario, { runs: [whole] })).toEqual([
      { train: 'A', ...score, greatestDelaySeconds: 15 },
    ]);
  });

  it('is free of floating-point noise', () => {
    const penalties = withSections(line, ({ id }) => ({ penalty: { 'a-b': 0.1, 'b-c': 0.2 }[id] ?? 0 }));
    const scenario = {
      ...withTrain(penalties, { nodeTimings: [{ node: 3, due: 27, weight: 0.1 }] }),
      delayUnit: 1,
    };
    expect(checkSchedule(scenario, { runs: [whole] }).score).toEqual({
      delayMinutes: 0.005,
      routePenalty: 0.3,
      objective: 0.6,
    });
  });
});
