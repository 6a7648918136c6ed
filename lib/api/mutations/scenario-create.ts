import { NATIVE_VERSION, networkToDocument } from '../../formats/native/index.js';
import { addScenarioOn } from '../add-scenario.js';
import { connectionDocument, readDocument, trainDocument } from '../documents.js';
import { fromEnum } from '../enums.js';
import type { MutationResolvers } from '../generated/schema.js';
import { checkText, notFound } from '../user-errors.js';

export const scenarioCreate: MutationResolvers['scenarioCreate'] = async (_, { input }, context) => {
  const { networkId, ...fields } = input;
  const gone = { warnings: [], userErrors: [notFound(['input', 'networkId'], 'network')] };
  const network = await context.find('network', networkId);
  if (!network) return gone;

  const document = {
    ...fields,
    version: NATIVE_VERSION,
    network: networkToDocument(await context.loadNetwork(network.id)),
    objective: fields.objective && fromEnum(fields.objective),
    trains: fields.trains?.map(trainDocument) ?? [],
    connections: fields.connections?.map(connectionDocument),
  };
  const read = context.compute(() =>
    readDocument(document, (steps) => (steps[0] === 'network' ? undefined : ['input', ...steps])),
  );
  const userErrors = [...checkText(['input', 'name'], input.name), ...read.userErrors];
  if (!read.scenario || userErrors.length > 0) return { warnings: [], userErrors };

  const scenario = await addScenarioOn(context.service.store, network.id, read.scenario);
  context.forgetReads();
  return scenario ? { scenario, warnings: read.warnings, userErrors } : gone;
};
