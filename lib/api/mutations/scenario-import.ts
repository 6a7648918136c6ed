import { readScenario } from '../../formats/index.js';
import { addWithNetwork } from '../add-scenario.js';
import type { MutationResolvers } from '../generated/schema.js';
import { limits } from '../limits.js';
import { readImport } from '../read-import.js';
import { checkRange, checkText, presentFindings } from '../user-errors.js';

export const scenarioImport: MutationResolvers['scenarioImport'] = async (_, { input }, context) => {
  const { store } = context.service;
  const userErrors = [
    ...(['name', 'agency', 'hours'] as const).flatMap((key) => checkText(['input', key], input[key])),
    ...checkRange(['input', 'routes'], input.routes?.length, 1, limits.routes),
  ];
  if (userErrors.length > 0) return { warnings: [], userErrors };

  const read = await readImport(store, input, (content) =>
    readScenario(content, {
      name: input.name ?? undefined,
      date: input.date ?? undefined,
      routes: input.routes ?? undefined,
      agency: input.agency ?? undefined,
      hours: input.hours ?? undefined,
      corrections: input.corrections ?? undefined,
    }),
  );
  if ('userErrors' in read) return { warnings: [], userErrors: read.userErrors };

  // Records are read on every listing, so a file may not fill one with its name.
  const name = input.name ?? read.scenario.name.slice(0, limits.textLength);
  const scenario = await addWithNetwork(store, { ...read.scenario, name });
  return { scenario, warnings: presentFindings(read.warnings), userErrors: [] };
};
