import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkSchedule } from '../../../lib/check/index.js';
import { readScenario } from '../../../lib/formats/index.js';
import { InputError } from '../../../lib/model/input-error.js';
import type { Scenario } from '../../../lib/model/scenario.js';
import { publishedSchedule } from '../../../lib/railway/published/schedule.js';
import { Dice } from '../../support/dice.js';
import { runsOr, seeds } from '../../support/seeds.js';

const CELLS = [
  '',
  '',
  '',
  '|',
  '-',
  '0',
  '605',
  '6.5',
  '(6:20)',
  '0:10',
  '23:59',
  '47:00',
  '0.26',
  '"',
  'arr',
  'dep',
  'Track',
  'Train',
  'km',
  'Zug',
  'Fenwick',
  '__proto__',
  '1900-01-01 06:20',
  '2026-13-01 06:20',
  '1e99',
  '999999',
];

function damaged(text: string, dice: Dice): string {
  const rows = text.split('\n').map((row) => row.split(','));
  for (let edits = dice.between(1, 4); edits > 0; edits--) {
    const row = dice.pick(rows);
    if (dice.chance(0.8)) row[dice.between(0, row.length)] = dice.pick(CELLS);
    else rows.splice(dice.between(0, rows.length), dice.between(0, 2), [...row]);
  }
  return rows.join('\n');
}

it.each(['coast-line.csv', 'coast-line-calls.csv'])(
  'refuses a damaged %s with its place, or runs it as read',
  (name) => {
    const text = readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');
    for (const seed of seeds(runsOr(120))) {
      const table = damaged(text, new Dice(seed));
      let scenario: Scenario;
      try {
        ({ scenario } = readScenario(table));
      } catch (error) {
        if (!(error instanceof InputError)) throw new Error(table, { cause: error });
        for (const { place } of error.findings)
          expect(place, `${error.message}\n${table}`).toMatch(/^(row \d+(, column [A-Z]+)?)?$/);
        continue;
      }
      const { violations, score } = checkSchedule(scenario, publishedSchedule(scenario)!);
      expect([violations, score.delayMinutes], table).toEqual([[], 0]);
    }
  },
  600_000,
);
