import { InputError, type Finding } from '../../model/input-error.js';
import type { Scenario } from '../../model/scenario.js';
import { applyChanges, type Change } from '../../plan/changes/index.js';
import { addDerivedScenario } from '../add-scenario.js';
import type { ChangeInput, MutationResolvers, UserError } from '../generated/schema.js';
import { limits } from '../limits.js';
import { describeChange, kindOf, readChange } from '../read-change.js';
import { checkText, notFound, refusal, userError } from '../user-errors.js';

export const scenarioChange: MutationResolvers['scenarioChange'] = async (_, { input }, context) => {
  const gone = notFound(['input', 'scenarioId'], 'scenario');
  const parent = await context.find('scenario', input.scenarioId);
  const faults = [
    ...(parent ? [] : [gone]),
    ...checkText(['input', 'name'], input.name),
    ...checkSize(input.changes),
  ];
  if (!parent || faults.length > 0) return refusal(...faults);

  const scenario = await context.loadScenario(parent.id);
  const most = mostChanges(scenario);
  if (input.changes.length > most) {
    const message = `A railway of this size takes at most ${most} at once. Send the rest to the new scenario.`;
    return refusal(userError('INVALID_ARGUMENT', ['input', 'changes'], message));
  }
  let changes: Change[];
  let changed: Scenario;
  try {
    changes = input.changes.map((change, position) => readChange(change, position, scenario.clock));
    changed = context.compute(() => applyChanges(scenario, changes));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refusal(...error.findings.map((finding) => asUserError(finding, input.changes)));
  }

  const { store } = context.service;
  // An added train may need new sections, as where it reverses, and a stored network never changes.
  const { id: networkId } =
    changed.network === scenario.network
      ? { id: parent.networkId }
      : await store.addNetwork((await context.get('network', parent.networkId)).name, changed.network);
  const record = await addDerivedScenario(store, { ...parent, networkId }, changed, {
    changes: changes.map(describeChange),
    name: input.name,
  });
  context.forgetReads();
  return record ? { scenario: record, warnings: [], userErrors: [] } : refusal(gone);
};

function checkSize(changes: readonly ChangeInput[]): UserError[] {
  const places = changes.reduce(
    (sum, { addTrain }) => sum + (addTrain ? 2 + (addTrain.via?.length ?? 0) : 0),
    0,
  );
  const message =
    changes.length < 1 || changes.length > limits.changes
      ? `changes must have 1 to ${limits.changes} items.`
      : places > limits.changePlaces &&
        `The added trains may name at most ${limits.changePlaces} places in all.`;
  return message ? [userError('INVALID_ARGUMENT', ['input', 'changes'], message)] : [];
}

function mostChanges({ traffic, trains }: Scenario): number {
  const sections = trains.reduce((sum, train) => sum + train.sections.length, 0);
  return traffic ? Math.max(1, Math.floor(limits.changedSections / sections)) : Infinity;
}

function asUserError({ place, message }: Finding, changes: readonly ChangeInput[]): UserError {
  const [, position, field] = /^changes\[(\d+)\]\.?(.*)$/.exec(place) ?? [];
  const within = [kindOf(changes[Number(position)]) ?? '', field].filter((part) => part !== '');
  const fullPlace = [`changes[${position}]`, ...within].join('.');
  return {
    ...userError('INVALID_ARGUMENT', ['input', 'changes', position, ...within], `${fullPlace}: ${message}`),
    place: fullPlace,
  };
}
