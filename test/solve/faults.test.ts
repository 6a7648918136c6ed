import { afterEach, describe, expect, it, vi } from 'vitest';
import { compareSchedules, readScenario, solve, validate } from '../../lib/index.js';
import { solve as search } from '../../lib/solve/solve.js';
import * as updates from '../../lib/solve/team/update.js';
import { bottleneck } from '../service/scenarios.js';
import { scenarioOf, scheduleOf } from './fixture.js';

describe('a baseline', () => {
  it('cannot be pinned for a train that no longer runs so far', async () => {
    const scenario = scenarioOf('pin-curtailed');
    const baseline = scheduleOf('pin-curtailed.baseline', scenario);
    for (const pins of [{ trains: ['T'] }, { before: 9 * 3600 }])
      expect((await solve(scenario, { baseline, pins })).status).toBe('INFEASIBLE');
    expect((await solve(scenario, { baseline, pins: { before: 8 * 3600 + 30 } })).status).toBe('OPTIMAL');
  });

  it('needs no exit ranks', async () => {
    const scenario = scenarioOf('missing-exit-rank');
    const result = await solve(scenario, { baseline: scheduleOf('missing-exit-rank.baseline', scenario) });
    expect(result).toMatchObject({ status: 'OPTIMAL', changedTrains: 0, score: { objective: 0 } });
  });

  it.each([undefined, { trains: ['T'] }])('stays although it has fractions, with pins %j', async (pins) => {
    const scenario = scenarioOf('fraction-baseline');
    const baseline = scheduleOf('fraction-baseline.plan', scenario);
    const { status, changedTrains, schedule } = await solve(scenario, { baseline, pins });
    expect([status, changedTrains, schedule!.runs[0].passages]).toEqual([
      'OPTIMAL',
      0,
      [{ section: 'A-B', entry: 30_600, exit: 30_660 }],
    ]);
    expect(
      compareSchedules({ scenario, schedule: baseline }, { scenario, schedule: schedule! }).trains,
    ).toEqual([]);
  });
});

describe('a fault in the search', () => {
  afterEach(() => vi.restoreAllMocks());

  /** Whatever a thread finds arrives with every event at second 0, as if it cost nothing. */
  function spoilSchedules() {
    const { applyUpdate } = updates;
    vi.spyOn(updates, 'applyUpdate').mockImplementation((base, update) => {
      const heard = applyUpdate(base, update);
      const incumbent = heard.incumbent?.map((path) => ({
        ...path,
        cost: 0,
        times: path.times.map(() => 0),
      }));
      return incumbent ? { ...heard, incumbent, upperBound: 0 } : heard;
    });
  }

  it.each([undefined, () => undefined])(
    'leaves the last sound schedule, and claims nothing',
    async (onProgress) => {
      spoilSchedules();
      const { scenario } = readScenario(bottleneck);
      const result = await search(scenario, { onProgress, threads: 1 });
      expect(result).toMatchObject({ status: 'FEASIBLE', stopReason: 'FAILED', bound: { delayMinutes: 0 } });
      expect(result.fault).toMatch(/^The checker /);
      expect(validate(scenario, result.schedule!)).toMatchObject({ valid: true, score: result.score });
    },
  );

  it("is not what a caller's own error is taken for", async () => {
    const onProgress = () => {
      throw new Error('mine');
    };
    await expect(solve(scenarioOf('kept-order-rank'), { onProgress })).rejects.toThrow('mine');
  });
});

it('orders the hand-overs of a train that passes in no time', async () => {
  const result = await solve(scenarioOf('kept-order-rank'), { threads: 1 });
  expect(result).toMatchObject({ status: 'OPTIMAL', score: { delayMinutes: 39.15 } });
});
