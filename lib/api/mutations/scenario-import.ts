import { readScenario } from '../../formats/index.js';
import type { Scenario } from '../../model/scenario.js';
import type { ScenarioRecord } from '../../store/stored-types.js';
import { addDerivedScenario, addWithNetwork } from '../add-scenario.js';
import type { RequestContext } from '../context.js';
import { describeRevision } from '../describe-revision.js';
import type { MutationResolvers } from '../generated/schema.js';
import { limits } from '../limits.js';
import { readImport } from '../read-import.js';
import { checkRange, checkText, notFound, presentFindings, refusal } from '../user-errors.js';

export const scenarioImport: MutationResolvers['scenarioImport'] = async (_, { input }, context) => {
  const { store } = context.service;
  const gone = notFound(['input', 'parentId'], 'scenario');
  const parent = input.parentId == null ? undefined : await context.find('scenario', input.parentId);
  const userErrors = [
    ...(input.parentId != null && !parent ? [gone] : []),
    ...(['name', 'defaultName', 'agency', 'hours'] as const).flatMap((key) =>
      checkText(['input', key], input[key]),
    ),
    ...checkRange(['input', 'routes'], input.routes?.length, 1, limits.routes),
  ];
  if (userErrors.length > 0) return { warnings: [], userErrors };

  const read = await readImport(context, input, (content) =>
    readScenario(content, {
      name: input.name ?? input.defaultName ?? undefined,
      date: input.date ?? undefined,
      routes: input.routes ?? undefined,
      agency: input.agency ?? undefined,
      hours: input.hours ?? undefined,
      corrections: input.corrections ?? undefined,
    }),
  );
  if ('userErrors' in read) return { warnings: [], userErrors: read.userErrors };

  // Records are read on every listing, so a file may not fill one with its name.
  const name = input.name ?? parent?.name ?? read.scenario.name.slice(0, limits.textLength);
  const named = { ...read.scenario, name };
  const scenario = await (parent ? addNextVersion(context, parent, named) : addWithNetwork(store, named));
  context.forgetReads();
  return scenario ? { scenario, warnings: presentFindings(read.warnings), userErrors: [] } : refusal(gone);
};

/** It shares its parent's network where the track has stayed the same. */
async function addNextVersion(
  context: RequestContext,
  parent: ScenarioRecord,
  scenario: Scenario,
): Promise<ScenarioRecord | undefined> {
  const { store } = context.service;
  const { name, network } = scenario;
  const before = await context.loadScenario(parent.id);
  const changes = context.compute(() => describeRevision(before, scenario));
  const isSame = JSON.stringify(before.network) === JSON.stringify(network);
  const networkId = isSame ? parent.networkId : (await store.addNetwork(name, network)).id;
  return addDerivedScenario(store, { ...parent, networkId }, scenario, { changes, name });
}
