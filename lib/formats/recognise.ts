import { quote, refuse } from '../model/findings.js';
import { ENGLISH, GERMAN } from './sbb/keys.js';
import { isObject, parseJson, type JsonObject } from './text/json.js';

export type Content =
  | { readonly holds: 'scenario'; readonly format: 'facts'; readonly text: string }
  | {
      readonly holds: 'scenario' | 'schedule';
      readonly format: 'native' | 'sbb' | 'displib';
      readonly document: JsonObject;
    };

const SBB_INSTANCE_KEYS = [ENGLISH.instance.trains, ...Object.values(GERMAN.instance)];
const SBB_SOLUTION_KEYS = [...Object.values(ENGLISH.solution), ...Object.values(GERMAN.solution)];
/** A comment, a directive or a rule, or a name and then what may follow it in a program. */
const FACTS_START = /^\s*(%|#[a-z]|:-|:~|\{\s*[a-z]\w*\(|\d+\s*\{|-?_*[a-z][\w']*\s*(\(|\.|:-|%))/;

/** Tells from the content alone what a file holds, and in which format. */
export function recognise(text: string): Content {
  if (FACTS_START.test(text)) return { holds: 'scenario', format: 'facts', text };
  if (!/^\s*([{[]|\/[/*])/.test(text)) {
    const start = quote(text.trimStart().split(/[\r\n]/, 1)[0]);
    refuse('', `the file is neither JSON nor facts: it begins with ${start}`);
  }
  const document = parseJson(text);
  if (!isObject(document)) refuse('', 'expected a JSON object, found a list');

  const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(document, key));
  if (has(...SBB_SOLUTION_KEYS)) return { holds: 'schedule', format: 'sbb', document };
  if (has(...SBB_INSTANCE_KEYS)) return { holds: 'scenario', format: 'sbb', document };
  if (has('runs')) return { holds: 'schedule', format: 'native', document };
  if (has('objective_value', 'events')) return { holds: 'schedule', format: 'displib', document };
  if (
    Array.isArray(document.objective) ||
    (Array.isArray(document.trains) && Array.isArray(document.trains[0]))
  ) {
    return { holds: 'scenario', format: 'displib', document };
  }
  if (has('network', 'trains')) return { holds: 'scenario', format: 'native', document };
  if (has('routes') && has('resources')) return { holds: 'scenario', format: 'sbb', document };
  return refuse(
    '',
    'the JSON is in no known format: a scenario has "trains" or "service_intentions", a schedule "runs" or "train_runs"',
  );
}
