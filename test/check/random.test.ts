import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../lib/check/index.js';
import type { Scenario } from '../../lib/model/scenario.js';
import type { Schedule } from '../../lib/model/schedule.js';
import { Dice } from '../support/dice.js';
import { exhaustiveOptimum, exhaustiveSearch } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';

const scenarios = Array.from({ length: 500 }, (_, seed) => randomScenario(seed));

/** The scenario that allows these routes and times at most. Stops and exemptions stay as they are. */
function pinned(scenario: Scenario, { runs }: Schedule): Scenario {
  const at = (time: number) => ({ earliest: time, latest: time });
  const trains = scenario.trains.map((train, index) => {
    const pins = train.sections.map((section) => {
      const passage = runs[index].passages.find(
        (own) => own.section === scenario.network.sections[section].id,
      );
      const never = { earliest: 1, latest: 0 };
      return {
        section,
        dwell: 0,
        entry: passage ? at(passage.entry) : never,
        exit: passage && at(passage.exit),
      };
    });
    return { ...train, sectionTimings: [...train.sectionTimings, ...pins] };
  });
  return { ...scenario, trains };
}

/** Moves the rest of each run, from some event on, and drops the ranks. */
function shaken({ runs }: Schedule, dice: Dice): Schedule {
  return {
    runs: runs.map(({ train, passages }) => {
      const [from, shift] = [dice.between(0, passages.length), dice.pick([0, 0, 0, -2, -1, 1, 2])];
      return {
        train,
        passages: passages.map(({ section, entry, exit }, index) => ({
          section,
          entry: entry + (index >= from ? shift : 0),
          exit: exit + (index + 1 >= from ? shift : 0),
        })),
      };
    }),
  };
}

describe('on random scenarios', () => {
  it('the checker and exhaustive search agree on which schedules are valid', () => {
    const dice = new Dice(1);
    const verdicts = new Set<string>();
    for (const scenario of scenarios) {
      const best = exhaustiveSearch({ ...scenario, instantSwaps: true }, 'weighted');
      for (let round = 0; best && round < 4; round++) {
        const schedule = shaken(best.schedule, dice);
        const { valid, score, violations } = checkSchedule(scenario, schedule);
        const expected = exhaustiveOptimum(pinned(scenario, schedule), 'weighted');
        expect(valid ? score : undefined, scenario.name).toEqual(expected);
        verdicts.add(violations[0]?.rule ?? 'valid');
      }
    }
    const rules = [
      'earliest',
      'latest',
      'running-time',
      'resources',
      'following',
      'closures',
      'connections',
      'instant-swaps',
    ];
    expect(verdicts).toEqual(new Set(['valid', ...rules]));
  });

  const without = (change: object) => (scenario: Scenario) => ({
    ...scenario,
    connections: scenario.connections.map((connection) => ({ ...connection, ...change })),
  });
  it.each<[string, (scenario: Scenario) => Scenario]>([
    ['closures', (scenario) => ({ ...scenario, closures: [] })],
    ['instant swaps', (scenario) => ({ ...scenario, instantSwaps: true })],
    ['least gaps', without({ minGap: undefined })],
    ['greatest gaps', without({ maxGap: undefined })],
    ['shared tracks', without({ sharesTrack: false })],
    ['collision-free points', without({ collisionFree: [] })],
  ])('%s decide some optimum', (_, change) => {
    const optimum = (scenario: Scenario) => exhaustiveOptimum(scenario, 'weighted')?.objective;
    expect(scenarios.some((scenario) => optimum(scenario) !== optimum(change(scenario)))).toBe(true);
  });
});
