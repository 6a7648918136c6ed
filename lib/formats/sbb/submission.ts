import { Findings, quote, refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import { plainForm } from '../id-index.js';
import { isObject, type JsonObject } from '../text/json.js';
import { describeValue, Values } from '../values.js';
import { ENGLISH, GERMAN, type Keys } from './keys.js';

const MAX_NAMED = 5;

/** A solution in a submission, with the instance that it says it is for. */
interface Entry {
  readonly solution: JsonObject;
  readonly path: string;
  readonly hash?: number;
  readonly label?: string;
}

export function keysOfSolution(solution: JsonObject): Keys {
  return GERMAN.solution.runs in solution ? GERMAN : ENGLISH;
}

/**
 * A submission to the challenge is a list with a solution for each instance. Takes the scenario's by its hash. The
 * label decides where instances share a hash, or the scenario has none.
 */
export function chooseSolution(
  submission: readonly unknown[],
  { origin, name }: Scenario,
): Pick<Entry, 'solution' | 'path'> {
  const entries = submission.flatMap((item, at) => (item === null ? [] : [readEntry(item, `[${at}]`)]));
  const own = { hash: origin.hash, label: origin.label ?? name };
  const byHash = entries.filter(({ hash }) => own.hash === undefined || hash === own.hash);
  const byLabel = byHash.filter(
    ({ label }) => label !== undefined && plainForm(label) === plainForm(own.label),
  );
  const matching = byLabel.length > 0 || (own.hash === undefined && entries.length > 1) ? byLabel : byHash;
  if (matching.length === 1) return matching[0];
  const wanted = describeInstance(own);
  return refuse(
    '',
    matching.length === 0
      ? `the list has no solution for ${wanted}, only for ${someOf(entries.map(describeInstance))}`
      : `the list has ${matching.length} solutions for ${wanted}, at ${someOf(matching.map(({ path }) => path))}: keep one`,
  );
}

function readEntry(item: unknown, path: string): Entry {
  if (!isObject(item)) refuse(path, `expected a solution, found ${describeValue(item)}`);
  const key = keysOfSolution(item).solution;
  // A fault in the solution for another instance does not matter.
  const values = new Values(new Findings());
  return {
    solution: item,
    path,
    hash: values.number(item, key.hash, path),
    label: values.id(item, key.label, path),
  };
}

function describeInstance({ hash, label }: Pick<Entry, 'hash' | 'label'>): string {
  return `${label === undefined ? 'an instance' : quote(label)} with ${hash === undefined ? 'no hash' : `hash ${hash}`}`;
}

function someOf(names: readonly string[]): string {
  const rest = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
