// Typed inputs have the native file's shape, so the native reader checks them and says where a fault lies.
import {
  scenarioFromDocument,
  type ConnectionDocument,
  type TrainDocument,
} from '../formats/native/index.js';
import { InputError, type Finding } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import { fromEnum } from './enums.js';
import type {
  ConnectionEndInput,
  ConnectionInput,
  TrainInput,
  UserError,
  Warning,
} from './generated/schema.js';
import { presentFindings, stepsOf } from './user-errors.js';

type Path = readonly string[];

/** Finds the argument behind a path in the document. Undefined for a part that the caller did not send. */
export type Locate = (steps: Path) => Path | undefined;

export interface Reading {
  /** Missing if there are errors. */
  readonly scenario?: Scenario;
  readonly warnings: Warning[];
  readonly userErrors: UserError[];
}

// These add no key that the input lacks, since in a change a missing key and null differ.

export function trainDocument(train: {
  readonly [Key in keyof TrainInput]?: TrainInput[Key] | null;
}): Partial<TrainDocument> {
  return { ...train, ...(train.extent && { extent: fromEnum(train.extent) }) } as Partial<TrainDocument>;
}

export function connectionDocument(connection: {
  readonly [Key in keyof ConnectionInput]?: ConnectionInput[Key] | null;
}): Partial<ConnectionDocument> {
  const { from, to } = connection;
  const end = (input: ConnectionEndInput): ConnectionDocument['from'] => ({
    ...input,
    event: input.event && fromEnum(input.event),
  });
  return {
    ...connection,
    ...(from && { from: end(from) }),
    ...(to && { to: end(to) }),
  } as Partial<ConnectionDocument>;
}

/** Reads a document that was put together from inputs and stored parts. Only the inputs get warnings. */
export function readDocument(document: object, locate: Locate): Reading {
  const pathOf = ({ place }: Finding): Path | undefined => locate(stepsOf(place));
  const relocate = (finding: Finding): Finding => ({
    ...finding,
    place: placeOf(pathOf(finding)) ?? finding.place,
  });
  try {
    const { scenario, warnings } = scenarioFromDocument(document);
    return { scenario, warnings: presentFindings(warnings.filter(pathOf).map(relocate)), userErrors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const userErrors = presentFindings(error.findings.map(relocate)).map((finding, at): UserError => ({
      ...finding,
      code: 'INVALID_ARGUMENT',
      path: pathOf(error.findings[at]) ?? ['input'],
    }));
    return { warnings: [], userErrors };
  }
}

/** `train.stops[0]` for `input`, `train`, `stops`, `0`. */
function placeOf(path: Path | undefined): string | undefined {
  return path
    ?.slice(1)
    .map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`))
    .join('')
    .slice(1);
}
