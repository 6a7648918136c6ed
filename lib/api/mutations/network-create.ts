import { NATIVE_VERSION } from '../../formats/native/index.js';
import { readDocument } from '../documents.js';
import type { MutationResolvers } from '../generated/schema.js';
import { checkText } from '../user-errors.js';

export const networkCreate: MutationResolvers['networkCreate'] = async (_, { input }, context) => {
  const { name, ...network } = input;
  const read = readDocument({ version: NATIVE_VERSION, network, trains: [] }, (steps) => [
    'input',
    ...steps.slice(1),
  ]);
  const userErrors = [...checkText(['input', 'name'], name), ...read.userErrors];
  if (!read.scenario || userErrors.length > 0) return { warnings: [], userErrors };

  const record = await context.service.store.addNetwork(name, read.scenario.network);
  context.forgetReads();
  return { network: record, warnings: read.warnings, userErrors };
};
