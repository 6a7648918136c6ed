import { load } from 'js-yaml';
import { expect, it } from 'vitest';
import { fromJSONSchema } from 'zod';
import { STARTER_RAILWAY } from '../../../lib/cli/starter-railway.js';
import { readScenario } from '../../../lib/formats/index.js';
import { EVERY_KEY, fromRoot, LINE } from './support.js';

const MOORLAND = fromRoot('examples/moorland.yaml');
const schema = fromJSONSchema(JSON.parse(fromRoot('schemas/railway.schema.json')));

it.each([
  ['the Moorland line', MOORLAND],
  ['the file to start from', STARTER_RAILWAY],
  ['that file with its comments tried', STARTER_RAILWAY.replace(/^# (?=\w+:$| {2}-)/gm, '')],
  ['every key', EVERY_KEY],
])('reads %s without a warning, and so does an editor', (_, text) => {
  expect(readScenario(text).warnings).toEqual([]);
  expect(schema.safeParse(load(text)).error).toBeUndefined();
});

it.each([
  ['time', 'tme'],
  ['5 min', '5'],
])('lets an editor mark %s typed as %s', (right, wrong) => {
  expect(schema.safeParse(load(LINE.replace(right, wrong))).success).toBe(false);
});

it("has the Moorland line's 87 trains on one screen", () => {
  const lines = MOORLAND.trimEnd().split('\n');
  expect(readScenario(MOORLAND).scenario.trains).toHaveLength(87);
  expect(lines.length).toBeLessThanOrEqual(40);
  expect(lines.filter(({ length }) => length > 100)).toEqual([]);
});
