import type { ScenarioDocument } from '../../formats/native/index.js';
import type { EditInput, UserError } from '../generated/schema.js';

export type EditKind = keyof EditInput;
export type InputOf<Kind extends EditKind> = NonNullable<EditInput[Kind]>;

export interface Edit {
  /** What differs, in a sentence. */
  readonly change: string;
  /** The lists that replace the document's own. The reader checks them. */
  readonly lists: Partial<Record<'trains' | 'connections' | 'closures', readonly object[]>>;
  /** The item of a list that came from the caller, and the field of the input that held it. */
  readonly sent?: { readonly item: object; readonly field: string };
}

/** An error's path begins within the edit's input. */
export type Editors<Kinds extends EditKind> = {
  readonly [Kind in Kinds]: (document: ScenarioDocument, input: InputOf<Kind>) => Edit | UserError;
};
