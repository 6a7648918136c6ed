import { scenarioToDocument, type ScenarioDocument } from '../formats/native/index.js';
import type { ScenarioRecord } from '../store/stored-types.js';
import { addDerivedScenario } from './add-scenario.js';
import type { RequestContext } from './context.js';
import { readDocument } from './documents.js';
import type { UserError, Warning } from './generated/schema.js';
import { checkText, notFound, userError } from './user-errors.js';

type List = 'trains' | 'connections' | 'closures';

export interface Edit {
  /** What differs, in a sentence. */
  readonly change: string;
  /** The lists that replace the document's own. The reader checks them. */
  readonly lists: Partial<Record<List, readonly object[]>>;
  /** The item that came from the caller, and the field of the input that held it. */
  readonly sent?: { readonly list: List; readonly at: number; readonly field: string };
}

export interface EditPayload {
  readonly scenario?: ScenarioRecord;
  readonly warnings: Warning[];
  readonly userErrors: UserError[];
}

export const refusal = (...userErrors: UserError[]): EditPayload => ({ warnings: [], userErrors });

/** Applies an edit to a scenario's native document, checks the whole, and stores it as a new scenario. */
export async function editScenario(
  context: RequestContext,
  { scenarioId, name }: { readonly scenarioId: string; readonly name?: string | null },
  makeEdit: (document: ScenarioDocument) => Edit | UserError,
): Promise<EditPayload> {
  const gone = notFound(['input', 'scenarioId'], 'scenario');
  const parent = await context.find('scenario', scenarioId);
  const faults = [...(parent ? [] : [gone]), ...checkText(['input', 'name'], name)];
  if (!parent || faults.length > 0) return refusal(...faults);

  const document = scenarioToDocument(await context.loadScenario(parent.id));
  const edit = makeEdit(document);
  if ('code' in edit) return refusal(edit);

  const { change, lists, sent } = edit;
  const { scenario, ...findings } = readDocument({ ...document, ...lists }, ([list, at, ...rest]) =>
    sent?.list === list && String(sent.at) === at ? ['input', sent.field, ...rest] : undefined,
  );
  if (!scenario) return findings;
  // The reader takes a missing date or offset from a timestamp, which would move every other train too.
  if (scenario.clock.date !== parent.clock.date || scenario.clock.offset !== parent.clock.offset) {
    const message = `A time has a ${parent.clock.date ? 'UTC offset' : 'date'}, but the scenario has none.`;
    return refusal(userError('INVALID_ARGUMENT', ['input', ...(sent ? [sent.field] : [])], message));
  }

  const record = await addDerivedScenario(context.service.store, parent, scenario, { change, name });
  context.forgetReads();
  return record ? { scenario: record, ...findings } : refusal(gone);
}
