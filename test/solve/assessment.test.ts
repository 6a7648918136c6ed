import { expect, it } from 'vitest';
import { assess } from '../../lib/model/assessment.js';

const score = { delayMinutes: 10, routePenalty: 4, objective: 14 };
const SINCE = 'The search found it after 3 s of 20 s, and nothing better since.';

it.each([
  [{ delayMinutes: 7.5 }, 'A better one could save at most 2 min 30 s of delay (25.0 %).'],
  [{ objective: 7 }, 'A better one could save at most 7 of the objective (50.0 %).'],
  [
    { delayMinutes: 10, changedTrains: 3 },
    'Its delay is the least possible. A better one could spare at most 2 of the 5 changed trains.',
  ],
  [
    { delayMinutes: 10, changedTrains: 5, routePenalty: 1 },
    'Its delay is the least possible. A better one could save at most 3 of the route penalty.',
  ],
])('says how much room the bound %j leaves', (bound, room) => {
  expect(assess({ score, changedTrains: 5, bound, seconds: 20, foundAtSeconds: 3 })).toBe(
    `The schedule is valid. ${room} ${SINCE}`,
  );
});

it('says when more time may help', () => {
  expect(assess({ score, bound: { delayMinutes: 0 }, seconds: 90, foundAtSeconds: 75 })).toMatch(
    / The search was still improving: it found this one after 1 min 15 s of 1 min 30 s, so more time may help\.$/,
  );
});
