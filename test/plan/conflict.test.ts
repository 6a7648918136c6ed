import { describe, expect, it } from 'vitest';
import { solve, type Scenario, type SolveOptions } from '../../lib/index.js';
import { demandsOf } from '../../lib/plan/conflict/demands.js';
import { findConflict } from '../../lib/plan/conflict/find-conflict.js';
import { subsetOf } from '../../lib/plan/conflict/subset.js';
import { mapTimings } from '../../lib/plan/conflict/timings.js';
import type { Selection } from '../../lib/plan/conflict/types.js';
import { exhaustiveSearch } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';
import { platform, visit } from './platform.js';

/** Judged by exhaustive search, not by the solver that found the conflict. */
const holds = (scenario: Scenario, selection: Selection) =>
  selection.trains.length === 0 || exhaustiveSearch(subsetOf(scenario, selection), 'weighted') !== undefined;

const everything = (scenario: Scenario, options: SolveOptions): Selection => ({
  trains: [...scenario.trains.keys()],
  demands: demandsOf(scenario, options),
});

const withDueTimesHard = (scenario: Scenario): Scenario => ({
  ...scenario,
  trains: scenario.trains.map((train) =>
    mapTimings(train, ({ timing }) => ({ ...timing, latest: timing.due })),
  ),
});

const messages = async (scenario: Scenario, options?: SolveOptions) => {
  const { conflict } = await solve(scenario, options);
  return [...conflict!.members, conflict!.relaxation].map((part) => part?.message);
};

describe('on random scenarios', () => {
  it('a conflict is infeasible alone, feasible without any one member, and eased by the least', async () => {
    const kinds = new Set<string>();
    for (let seed = 0; seed < 120; seed++) {
      const scenario = seed % 3 === 0 ? withDueTimesHard(randomScenario(seed)) : randomScenario(seed);
      const options = { threads: 1, maxDelay: seed % 3 === 1 ? seed % 7 : undefined };
      const { status, conflict } = await solve(scenario, options);
      expect(conflict !== undefined, `seed ${seed}`).toBe(status === 'INFEASIBLE');
      if (!conflict) continue;
      const { members, minimal, relaxation } = conflict;
      members.forEach(({ kind }) => kinds.add(kind));
      const whole = everything(scenario, options);
      const demandOf = (member: object) =>
        whole.demands.find((demand) => JSON.stringify(demand.member) === JSON.stringify(member))!;
      const select = (some: typeof members): Selection => ({
        trains: some
          .filter(({ kind }) => kind === 'train')
          .map(({ trains }) => scenario.trains.findIndex(({ id }) => id === trains[0])),
        demands: some.filter(({ kind }) => kind !== 'train').map(demandOf),
      });
      expect([minimal, holds(scenario, select(members))], `seed ${seed}`).toEqual([true, false]);
      for (const member of members) {
        const others = members.filter((other) => other !== member);
        expect(holds(scenario, select(others)), `seed ${seed}: ${member.message}`).toBe(true);
      }
      const hasLimit = members.some(({ kind }) => kind === 'latest' || kind === 'delayLimit');
      expect(relaxation !== undefined, `seed ${seed}`).toBe(hasLimit);
      if (!relaxation) continue;
      const scope = relaxation.sufficient ? whole : select(members);
      const helps = (seconds: number) =>
        holds(scenario, { ...scope, eased: { demand: demandOf(relaxation.limit), seconds } });
      expect([relaxation.seconds - 1, relaxation.seconds].map(helps), `seed ${seed}`).toEqual([false, true]);
    }
    expect([...kinds].sort()).toEqual(['closure', 'connection', 'delayLimit', 'latest', 'train']);
  });

  it('all members together are the scenario, and leaving one out never makes it infeasible', () => {
    for (let seed = 200; seed < 300; seed++) {
      const scenario = randomScenario(seed);
      const { trains, demands } = everything(scenario, {});
      const feasible = exhaustiveSearch(scenario, 'weighted') !== undefined;
      expect(holds(scenario, { trains, demands }), `seed ${seed}`).toBe(feasible);
      if (!feasible) continue;
      const smaller = [
        ...trains.map((out) => ({ trains: trains.filter((train) => train !== out), demands })),
        ...demands.map((out) => ({ trains, demands: demands.filter((demand) => demand !== out) })),
      ];
      for (const selection of smaller) expect(holds(scenario, selection), `seed ${seed}`).toBe(true);
    }
  });
});

describe('a conflict', () => {
  it('keeps the exemption that a third train passes on', async () => {
    const link = (from: string, to: string) => ({
      id: from + to,
      from: { train: from, stop: 'P' },
      to: { train: to, stop: 'P' },
      sharesTrack: true,
    });
    const trains = [
      visit('A', 0, { latest: 60 }),
      visit('C', 0, { latest: 60 }),
      visit('B', 1),
      visit('D', 500, { latest: 550 }),
    ];
    expect(await messages(platform(trains, { connections: [link('A', 'B'), link('B', 'C')] }))).toEqual([
      'Train D must run, at 00:08:20 at the earliest.',
      'Train D must leave P by 00:09:10.',
      "Moving train D's latest time 00:09:10 by 10 s, to 00:09:20, gives a schedule.",
    ]);
  });

  it('names a pin and a closure, which no time limit would mend', async () => {
    const trains = [visit('A', 0), visit('B', 100)];
    const { schedule: baseline } = await solve(platform(trains));
    const closed = platform(trains, { closures: [{ resource: 'platform', from: 120, to: 180 }] });
    expect(await messages(closed, { baseline, pins: { trains: ['A', 'B'] } })).toEqual([
      'Train B must run, at 00:01:40 at the earliest.',
      'Resource platform is closed from 00:02:00 until 00:03:00.',
      'Train B is pinned to the baseline.',
      undefined,
    ]);
  });

  it('says so when there was no time to make it smallest', async () => {
    const conflict = await findConflict(platform([visit('A', 0, { latest: 5 }), visit('B', 100)]), {}, 0);
    expect(conflict.minimal).toBe(false);
    expect(conflict.members.map(({ kind }) => kind)).toEqual(['train', 'train', 'latest']);
  });
});
