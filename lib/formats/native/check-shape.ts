import * as z from 'zod/mini';
import { quote, refuse, type Findings } from '../../model/findings.js';
import { didYouMean, nearest } from '../../model/suggest.js';
import { isObject } from '../text/json.js';
import { describeValue, pathTo } from '../values.js';
import { NATIVE_VERSION } from './schema-parts.js';
import { definitionOf, keysAt, withStandIn } from './stand-ins.js';

const MANY_FAULTS = 1000;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  object: 'an object',
  string: 'text',
  boolean: 'true or false',
};

/**
 * Adds the document's faults of shape to `errors`, to come with the rest. The document that is returned has stand-ins
 * in their place. Throws if there are too many to read on.
 */
export function checkShape<Document>(
  schema: z.ZodMiniType<Document>,
  document: unknown,
  errors: Findings,
): Document {
  if (isObject(document) && typeof document.version === 'number' && document.version > NATIVE_VERSION) {
    refuse('version', `this Signalbox reads version ${NATIVE_VERSION}, and the file is newer`);
  }
  if (z.validate(schema, document)) return document as Document;
  const budget = { left: MANY_FAULTS };
  const head = upToManyFaults(schema, document, budget);
  const issues = z.safeParse(schema, head, { reportInput: true }).error?.issues ?? [];
  for (const issue of issues) report(issue, schema, errors);
  if (budget.left === 0) errors.giveUp();
  if (errors.isFull) errors.throwIfAny();
  const lost = issues.flatMap((issue) => pathsLostTo(issue, schema));
  return lost.reduce<unknown>((rest, path) => withStandIn(schema, rest, path), document) as Document;
}

/** Cuts lists short once enough items have failed. zod would keep an issue for each of millions. */
function upToManyFaults(schema: z.core.$ZodType, value: unknown, budget: { left: number }): unknown {
  const def = definitionOf(schema);
  if (def.type === 'object' && isObject(value)) {
    const known = Object.keys(def.shape).filter((key) => Object.hasOwn(value, key));
    return {
      ...value,
      ...Object.fromEntries(known.map((key) => [key, upToManyFaults(def.shape[key], value[key], budget)])),
    };
  }
  if (def.type !== 'array' || !Array.isArray(value)) return value;
  const items: unknown[] = [];
  for (let at = 0; at < value.length && budget.left > 0; at++) {
    const before = budget.left;
    const isSound = z.validate(def.element, value[at]);
    items.push(isSound ? value[at] : upToManyFaults(def.element, value[at], budget));
    if (!isSound && budget.left === before) budget.left--;
  }
  return items;
}

/** The values that an issue leaves unread. For a misspelt key, that is the one that was meant. */
function pathsLostTo(issue: z.core.$ZodIssue, schema: z.ZodMiniType): (readonly PropertyKey[])[] {
  if (issue.code !== 'unrecognized_keys') return [issue.path];
  const absent = keysAt(schema, issue.path).filter((key) => issue.input?.[key] == null);
  return issue.keys.flatMap((unknown) => nearest(unknown, absent) ?? []).map((key) => [...issue.path, key]);
}

function report(issue: z.core.$ZodIssue, schema: z.ZodMiniType, errors: Findings): void {
  const place = formatPath(issue.path);
  const key = issue.path.at(-1);
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, issue.path);
    for (const unknown of issue.keys) {
      const hint = didYouMean(unknown, known) || `; the keys here are ${known.join(', ')}`;
      errors.add(place, `unknown key ${quote(unknown)}${hint}`, unknown);
    }
  } else if (issue.input === undefined && typeof key === 'string') {
    const hint = key === 'version' ? `: add "version": ${NATIVE_VERSION}` : '';
    errors.add(formatPath(issue.path.slice(0, -1)), `"${key}" is missing${hint}`);
  } else {
    errors.add(place, `expected ${expectation(issue)}, found ${describeValue(issue.input)}`);
  }
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_value') return issue.values.map(describeValue).join(' or ');
  return issue.code === 'invalid_type' ? (TYPE_NAMES[issue.expected] ?? issue.expected) : 'text or a number';
}

function formatPath(path: readonly PropertyKey[]): string {
  return path.reduce<string>(
    (text, step) => (typeof step === 'number' ? `${text}[${step}]` : pathTo(text, String(step))),
    '',
  );
}
