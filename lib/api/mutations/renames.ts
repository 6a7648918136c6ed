import { parseId, type Id } from '../../store/ids.js';
import type { RecordKind } from '../../store/keys.js';
import type { Records } from '../../store/records.js';
import type { RequestContext } from '../context.js';
import type { MutationResolvers, UserError } from '../generated/schema.js';
import { checkText, notFound } from '../user-errors.js';

async function rename<
  Kind extends RecordKind,
  Data extends { readonly id: Id<Kind>; readonly name?: string },
>(
  context: RequestContext,
  records: Records<Kind, Data>,
  { id: text, name }: { readonly id: string; readonly name: string },
): Promise<{ record?: Data; userErrors: UserError[] }> {
  const userErrors = checkText(['name'], name);
  if (userErrors.length > 0) return { userErrors };
  const id = parseId(records.kind, text);
  const record = id && (await records.update(id, (current) => ({ ...current, name })));
  context.forgetReads();
  return { record, userErrors: record ? [] : [notFound(['id'], records.kind)] };
}

export const renames: MutationResolvers = {
  async networkRename(_, input, context) {
    const { record, userErrors } = await rename(context, context.service.store.networks, input);
    return { network: record, userErrors };
  },
  async scenarioRename(_, input, context) {
    const { record, userErrors } = await rename(context, context.service.store.scenarios, input);
    return { scenario: record, userErrors };
  },
  async solveRename(_, input, context) {
    const { record, userErrors } = await rename(context, context.service.store.solves, input);
    return { solve: record, userErrors };
  },
  async scheduleRename(_, input, context) {
    const { record, userErrors } = await rename(context, context.service.store.schedules, input);
    return { schedule: record, userErrors };
  },
};
