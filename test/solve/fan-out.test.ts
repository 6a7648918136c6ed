import { serialize } from 'node:v8';
import { describe, expect, it } from 'vitest';
import { readScenario, type Scenario, type SolveOptions } from '../../lib/index.js';
import { NOTHING } from '../../lib/solve/search/knowledge.js';
import { solve } from '../../lib/solve/solve.js';
import type { Letter } from '../../lib/solve/team/letters.js';
import { updateTo } from '../../lib/solve/team/update.js';
import { bottleneck } from '../service/scenarios.js';
import { valleyCountry } from '../support/country.js';
import { Dice } from '../support/dice.js';

/** One worker's solve. Its letters go on the pile, and `deliver` picks those that it gets. */
function work(
  scenario: Scenario,
  options: SolveOptions,
  worker: number,
  pile: Letter[],
  deliver: () => readonly Letter[],
) {
  const exchange = async (letter: Letter | undefined) => {
    if (letter) pile.push(letter);
    return deliver();
  };
  return solve(
    scenario,
    { threads: 1, ...options },
    { fanOut: { worker, workers: 2, exchange }, regionSizes: { least: 2, greatest: 600 } },
  );
}

describe('workers that exchange letters', () => {
  it("spare the leader a helper's work", async () => {
    const { scenario } = await valleyCountry({ regions: 4 });
    const letters: Letter[] = [];
    const helper = await work(scenario, {}, 1, letters, () => []);
    const leader = await work(scenario, {}, 0, [], () => letters.slice(-1));
    expect([leader.status, leader.score]).toEqual(['OPTIMAL', helper.score]);
    expect(leader.statistics.parts ?? 0).toBeLessThan(helper.statistics.parts / 4);
  });

  it('prove the optimum although letters are lost, late and doubled', async () => {
    const { scenario } = await valleyCountry({ regions: 10, connections: 2 });
    const { score } = await solve(scenario);
    const dice = new Dice(1);
    const [fromLeader, fromHelper]: Letter[][] = [[], []];
    const some = (pile: Letter[]) => () => pile.filter(() => dice.chance(0.4)).reverse();
    const stop = new AbortController();
    const helper = work(scenario, { signal: stop.signal }, 1, fromHelper, some(fromLeader));
    const leader = await work(scenario, {}, 0, fromLeader, some(fromHelper)).finally(() => stop.abort());
    await helper;
    expect([leader.status, leader.score!.routePenalty]).toEqual(['OPTIMAL', score!.routePenalty]);
    expect(leader.score!.delayMinutes).toBeCloseTo(score!.delayMinutes);
  });

  it('share the best schedule of a problem that cannot be divided', async () => {
    const { scenario } = readScenario(bottleneck);
    const letters: Letter[] = [];
    const helper = await work(scenario, { timeLimitSeconds: 3 }, 1, letters, () => []);
    const stop = new AbortController();
    const onProgress: SolveOptions['onProgress'] = ({ score }) =>
      void (score!.delayMinutes <= helper.score!.delayMinutes && stop.abort());
    const leader = await work(scenario, { signal: stop.signal, onProgress }, 0, [], () => letters.slice(-1));
    expect(leader.stopReason).toBe('CANCELLED');
    expect(leader.statistics.annealingWork ?? 0).toBeLessThan(helper.statistics.annealingWork / 2);
  });

  it("go on at once from a predecessor's late round", async () => {
    const { scenario } = await valleyCountry({ regions: 4, connections: 2 });
    const letters: Letter[] = [];
    const stop = new AbortController();
    const slow = { regions: new Map([0, 1, 2, 3].map((region) => [region, { turns: 12, bound: 0 }])) };
    await work(scenario, { signal: stop.signal, onProgress: () => stop.abort() }, 1, letters, () => []);
    const content = serialize({ ...updateTo({ ...NOTHING, ...slow }, NOTHING), leader: 'predecessor' });
    expect((await work(scenario, {}, 0, [], () => [{ ...letters[0], content }])).status).toBe('OPTIMAL');
  });

  it("leave the leader's result independent of a store that hangs", async () => {
    const { scenario } = await valleyCountry({ regions: 2, connections: 2 });
    const fanOut = { worker: 0, workers: 2, exchange: () => new Promise<Letter[]>(() => undefined) };
    expect((await solve(scenario, { threads: 1 }, { fanOut })).status).toBe('OPTIMAL');
  });

  it('ignore a letter about another problem', async () => {
    const letters: Letter[] = [];
    await work((await valleyCountry({ regions: 3 })).scenario, {}, 1, letters, () => []);
    const { scenario, baseScore } = await valleyCountry({ regions: 2 });
    const leader = await work(scenario, {}, 0, [], () => letters);
    expect([letters.length > 0, leader.status]).toEqual([true, 'OPTIMAL']);
    expect(leader.score!.delayMinutes).toBeCloseTo(2 * baseScore.delayMinutes);
  });
});
