import { scenarioToDocument, type ScenarioDocument } from '../../formats/native/index.js';
import type { Scenario } from '../../model/scenario.js';
import { readDocument, type Reading } from '../documents.js';
import type { UserError } from '../generated/schema.js';
import { userError } from '../user-errors.js';
import { closureEditors } from './closures.js';
import { connectionEditors } from './connections.js';
import { trainEditors } from './trains.js';
import type { Edit, EditKind, Editors, InputOf } from './types.js';

const editors: Editors<EditKind> = { ...trainEditors, ...connectionEditors, ...closureEditors };

export interface EditRequest<Kind extends EditKind = EditKind> {
  readonly kind: Kind;
  readonly input: InputOf<Kind>;
  /** Where the input stands among the mutation's arguments. */
  readonly path: readonly string[];
}

function makeEdit<Kind extends EditKind>(
  document: ScenarioDocument,
  { kind, input }: EditRequest<Kind>,
): Edit | UserError {
  return editors[kind](document, input);
}

/** Applies the edits in turn to a scenario's native document, and checks only the result. */
export function applyEdits(
  parent: Scenario,
  requests: readonly EditRequest[],
): Reading & { readonly changes: readonly string[] } {
  let document = scenarioToDocument(parent);
  const changes: string[] = [];
  // By item and not by position, which a later edit may shift.
  const sentAt = new Map<unknown, readonly string[]>();
  for (const request of requests) {
    const edit = makeEdit(document, request);
    if ('code' in edit)
      return { changes, warnings: [], userErrors: [{ ...edit, path: [...request.path, ...edit.path] }] };
    document = { ...document, ...edit.lists } as ScenarioDocument;
    changes.push(edit.change);
    if (edit.sent) sentAt.set(edit.sent.item, [...request.path, edit.sent.field]);
  }

  const reading = readDocument(document, ([list, at, ...rest]) => {
    if (list !== 'trains' && list !== 'connections' && list !== 'closures') return undefined;
    const path = sentAt.get(document[list]?.[Number(at)]);
    return path && [...path, ...rest];
  });
  const { clock } = reading.scenario ?? parent;
  if (clock.date === parent.clock.date && clock.offset === parent.clock.offset)
    return { ...reading, changes };
  // The reader takes a missing date or offset from a timestamp, which would move every other train too.
  const message = `A time has a ${parent.clock.date ? 'UTC offset' : 'date'}, but the scenario has none.`;
  const [path] = sentAt.size === 1 ? sentAt.values() : [['input', 'edits']];
  return { changes, warnings: [], userErrors: [userError('INVALID_ARGUMENT', path, message)] };
}
