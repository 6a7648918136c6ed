import { expect, it } from 'vitest';
import { callsOf } from '../../lib/check/calls.js';
import { applyChanges, readScenario, solve, writeScenario, type Change } from '../../lib/index.js';
import { at, forkedRailway } from './forked-railway.js';

const day = forkedRailway(`
services:
  - { name: S, calls: [Ashby, Bexley, Carr], depart: 6:00, every: 1 h, until: 9:00 }`);

it.each<[object, string]>([
  [{ shift: -600 }, '6:50'],
  [{ shift: 600 }, '7:10'],
  [{ departure: at('6:35') }, '6:35'],
])('re-plans one repeat moved by %j, on time, and leaves its siblings', async (move, departure) => {
  const { schedule: baseline } = await solve(day, { threads: 1 });
  const moved = applyChanges(day, [{ kind: 'moveTrain', train: 'S 07:00', ...move } as Change]);
  const { scenario } = readScenario(writeScenario(moved, 'native'));
  expect(scenario.trains.filter(({ repeat }) => !repeat).map(({ id }) => id)).toEqual(['S 07:00']);
  const { schedule } = await solve(scenario, { baseline, threads: 1 });
  expect(
    callsOf(scenario, schedule!).map(({ calls, delaySeconds }) => [calls[0].departure, delaySeconds]),
  ).toEqual(['6:00', departure, '8:00', '9:00'].map((time) => [at(time), 0]));
});

it('refuses a move with no time, or to before the clock', () => {
  const move = (fields: object) => () =>
    applyChanges(day, [{ kind: 'moveTrain', train: 'S 06:00', ...fields }]);
  expect(move({})).toThrow('give either a shift or a departure time');
  expect(move({ shift: -at('7:00') })).toThrow("before the start of the scenario's clock");
});
