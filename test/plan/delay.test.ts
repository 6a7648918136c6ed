import { expect, it } from 'vitest';
import { scoreRuns } from '../../lib/check/index.js';
import {
  applyChanges,
  explainDelays,
  solve,
  validate,
  type DelayCause,
  type Schedule,
} from '../../lib/index.js';
import { exhaustiveSearch } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';
import { platform, visit } from './platform.js';

const total = (causes: readonly DelayCause[]) => causes.reduce((sum, { seconds }) => sum + seconds, 0);
const flat = (causes: readonly DelayCause[]): DelayCause[] =>
  causes.flatMap((cause) => [cause, ...flat(cause.because)]);
const run = (train: string, entry: number, exit = entry + 60, section = 'P') => ({
  train,
  passages: [{ section, entry, exit }],
});

function putOff({ runs }: Schedule, seconds: number): Schedule {
  return {
    runs: runs.map(({ train, passages }) => ({
      train,
      passages: passages.map((passage) => ({
        ...passage,
        entry: passage.entry + seconds,
        exit: passage.exit + seconds,
      })),
    })),
  };
}

it('explains random schedules in parts that add up to the delay', () => {
  const kinds = new Set<string>();
  for (let seed = 0; seed < 400; seed++) {
    const scenario = randomScenario(seed);
    const best = exhaustiveSearch(scenario, scenario.objective)?.schedule;
    if (!best) continue;
    for (const schedule of [best, putOff(best, 2), putOff(best, 7.25)]) {
      if (!validate(scenario, schedule).valid) continue;
      for (const { train, delayMinutes } of scoreRuns(scenario, schedule)) {
        const [{ lateEvents, ...explained }] = explainDelays(scenario, schedule, { train });
        expect(explained.delayMinutes, `seed ${seed}`).toBeCloseTo(delayMinutes, 6);
        expect(lateEvents.reduce((sum, event) => sum + event.delayMinutes, 0)).toBeCloseTo(delayMinutes, 6);
        for (const { causes, seconds, time, due } of lateEvents) {
          expect([total(causes), time - due], `seed ${seed}`).toEqual([seconds, seconds]);
          for (const cause of flat(causes)) {
            kinds.add(cause.kind);
            expect(cause.seconds).toBeGreaterThan(0);
            expect(total(cause.because)).toBeLessThanOrEqual(cause.seconds);
          }
        }
      }
    }
  }
  expect([...kinds].sort()).toEqual(['closure', 'connection', 'resource', 'route', 'timetable', 'unforced']);
});

it('finds an obstacle for every wait of a solved schedule, also with a what-if delay', async () => {
  let named = 0;
  for (let seed = 0; seed < 300; seed++) {
    const original = randomScenario(seed);
    const scenario =
      seed % 2 ? original : applyChanges(original, [{ kind: 'delayTrain', train: 't0', delay: 4 }]);
    const { schedule } = await solve(scenario, { threads: 1 });
    if (!schedule) continue;
    const events = explainDelays(scenario, schedule).flatMap(({ lateEvents }) => lateEvents);
    const causes = events.flatMap((event) => flat(event.causes));
    expect(
      causes.filter(({ kind }) => kind === 'unforced'),
      `seed ${seed}`,
    ).toEqual([]);
    for (const { causes: own, seconds } of events) expect(total(own), `seed ${seed}`).toBe(seconds);
    named += causes.filter(({ kind }) => kind === 'late').length;
  }
  expect(named).toBeGreaterThan(50);
});

it('follows a chain through a resource and a connection to a closure', () => {
  const feeder = { id: 'F', sections: ['Q'], stops: [{ id: 'Q' }] };
  const scenario = platform([feeder, visit('A', 0), visit('B', 60, { due: 120 })], {
    connections: [
      {
        id: 'change',
        from: { train: 'F', stop: 'Q', event: 'entry' },
        to: { train: 'A', stop: 'P', event: 'exit' },
        minGap: 70,
      },
    ],
    closures: [{ resource: 'siding', from: 0, to: 30 }],
  });
  const schedule = { runs: [run('F', 30, 120, 'Q'), run('A', 0, 100), run('B', 100, 165)] };
  const [{ lateEvents }] = explainDelays(scenario, schedule);
  expect(flat(lateEvents[0].causes).map(({ seconds, message }) => `${seconds} ${message}`)).toEqual([
    '40 waited at P for train A to clear platform',
    '40 waited at P for train F, to keep connection change',
    '30 waited at Q for siding to reopen',
    '5 waited at P with nothing in its way',
  ]);
});

it('blames a train that passes during an idle wait only for the time that it was there', () => {
  const scenario = platform([visit('A', 0, { due: 60 }), visit('B', 300)]);
  const [{ lateEvents }] = explainDelays(scenario, { runs: [run('A', 600), run('B', 300)] });
  expect(lateEvents[0].causes).toMatchObject([
    { kind: 'resource', train: 'B', seconds: 60 },
    { kind: 'unforced', seconds: 540 },
  ]);
});

it('refuses an unknown train and an invalid schedule', () => {
  const scenario = platform([visit('A', 0)]);
  expect(() => explainDelays(scenario, { runs: [run('A', 0)] }, { train: 'Z' })).toThrow(
    'train: the scenario has no train "Z"',
  );
  expect(() => explainDelays(scenario, { runs: [] })).toThrow(
    'schedule: only a valid schedule can be explained.',
  );
});
