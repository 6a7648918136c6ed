import { readScenario } from '../../formats/index.js';
import { InputError } from '../../model/input-error.js';
import { fetchFile } from '../fetch-file.js';
import type { MutationResolvers } from '../generated/schema.js';
import { limits } from '../limits.js';
import { checkText, presentFindings } from '../user-errors.js';

export const scenarioImport: MutationResolvers['scenarioImport'] = async (_, { input }, context) => {
  const { store } = context.service;
  const userErrors = checkText(['input', 'name'], input.name);
  if (userErrors.length > 0) return { warnings: [], userErrors };

  const path = ['input', input.text == null ? 'uploadId' : 'text'];
  const file = await fetchFile(store, input);
  if ('error' in file) return { warnings: [], userErrors: [file.error] };

  try {
    const read = readScenario(file.content, { name: input.name ?? undefined });
    const { network, ...rest } = read.scenario;
    // Records are read on every listing, so a file may not fill one with its name.
    const name = input.name ?? rest.name.slice(0, limits.textLength);
    const { id: networkId } = await store.addNetwork(name, network);
    const scenario = await store.addScenario({ ...rest, name }, networkId);
    return { scenario, warnings: presentFindings(read.warnings), userErrors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const findings = presentFindings(error.findings);
    return {
      warnings: [],
      userErrors: findings.map((finding) => ({ ...finding, code: 'INVALID_FILE', path })),
    };
  }
};
