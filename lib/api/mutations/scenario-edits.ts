import type { ScenarioRecord } from '../../store/stored-types.js';
import { addDerivedScenario } from '../add-scenario.js';
import type { RequestContext } from '../context.js';
import { applyEdits, type EditRequest } from '../edits/apply-edits.js';
import type { EditKind, InputOf } from '../edits/types.js';
import type { MutationResolvers, ScenarioEditInput, UserError, Warning } from '../generated/schema.js';
import { limits } from '../limits.js';
import { checkText, notFound, refusal, userError } from '../user-errors.js';

type Target = Omit<ScenarioEditInput, 'edits'>;

interface EditPayload {
  readonly scenario?: ScenarioRecord;
  readonly warnings: Warning[];
  readonly userErrors: UserError[];
}

async function editScenario(
  context: RequestContext,
  { scenarioId, name }: Target,
  requests: readonly EditRequest[],
): Promise<EditPayload> {
  const gone = notFound(['input', 'scenarioId'], 'scenario');
  const parent = await context.find('scenario', scenarioId);
  const faults = [...(parent ? [] : [gone]), ...checkText(['input', 'name'], name)];
  if (!parent || faults.length > 0) return refusal(...faults);

  const before = await context.loadScenario(parent.id);
  const { scenario, changes, ...findings } = context.compute(() => applyEdits(before, requests));
  if (!scenario) return findings;
  const record = await addDerivedScenario(context.service.store, parent, scenario, { changes, name });
  context.forgetReads();
  return record ? { scenario: record, ...findings } : refusal(gone);
}

function single<Kind extends EditKind>(kind: Kind) {
  return (
    _: unknown,
    { input }: { input: Target & InputOf<Kind> },
    context: RequestContext,
  ): Promise<EditPayload> => editScenario(context, input, [{ kind, input, path: ['input'] }]);
}

export const scenarioEdits: MutationResolvers = {
  trainAdd: single('trainAdd'),
  trainUpdate: single('trainUpdate'),
  trainRemove: single('trainRemove'),
  connectionAdd: single('connectionAdd'),
  connectionUpdate: single('connectionUpdate'),
  connectionRemove: single('connectionRemove'),
  closureAdd: single('closureAdd'),
  closureUpdate: single('closureUpdate'),
  closureRemove: single('closureRemove'),

  scenarioEdit(_, { input }, context) {
    if (input.edits.length < 1 || input.edits.length > limits.edits)
      return refusal(
        userError('INVALID_ARGUMENT', ['input', 'edits'], `edits must have 1 to ${limits.edits} items.`),
      );
    const requests: EditRequest[] = [];
    for (const [at, edit] of input.edits.entries()) {
      const path = ['input', 'edits', String(at)];
      const given = (Object.keys(edit) as EditKind[]).flatMap((kind) =>
        edit[kind] ? { kind, input: edit[kind], path: [...path, kind] } : [],
      );
      if (given.length !== 1)
        return refusal(userError('INVALID_ARGUMENT', path, `edits[${at}] must have exactly one field.`));
      requests.push(...given);
    }
    return editScenario(context, input, requests);
  },
};
