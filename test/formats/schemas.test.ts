// The files in schemas/ are generated here: `npx vitest run test/formats/schemas.test.ts --update`.
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import * as z from 'zod/mini';
import { scenarioSchema } from '../../lib/formats/native/scenario-schema.js';
import { scheduleSchema } from '../../lib/formats/native/schedule-schema.js';

it.each([
  ['scenario', scenarioSchema],
  ['schedule', scheduleSchema],
])('publishes the schema that the %s reader uses', async (name, schema) => {
  const filepath = fileURLToPath(new URL(`../../schemas/${name}.schema.json`, import.meta.url));
  const text = JSON.stringify(z.toJSONSchema(schema(), { target: 'draft-7' }));
  await expect(await format(text, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
    filepath,
  );
});
