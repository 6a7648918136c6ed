// The files in schemas/ are generated here: `npx vitest run test/formats/schemas.test.ts --update`.
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import * as z from 'zod/mini';
import { scenarioSchema } from '../../lib/formats/native/scenario-schema.js';
import { scheduleSchema } from '../../lib/formats/native/schedule-schema.js';
import { editorSchema } from './railway/editor-schema.js';

it.each([
  ['scenario', () => z.toJSONSchema(scenarioSchema(), { target: 'draft-7' })],
  ['schedule', () => z.toJSONSchema(scheduleSchema(), { target: 'draft-7' })],
  ['railway', editorSchema],
])('publishes the schema that the %s reader uses', async (name, schema) => {
  const filepath = fileURLToPath(new URL(`../../schemas/${name}.schema.json`, import.meta.url));
  const text = JSON.stringify(schema());
  await expect(await format(text, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
    filepath,
  );
});
