import { MAX_FINDINGS, quote, refuse } from '../model/findings.js';
import { checkCount } from '../model/invariants/sizes.js';
import { MAX_TRAINS } from '../model/limits.js';
import { didYouMean } from '../model/suggest.js';
import { isRailwayYaml } from './railway/is-railway.js';
import { ENGLISH, GERMAN } from './sbb/keys.js';
import { isSurelyTable, mayBeTable } from './spreadsheet/is-table.js';
import { isObject, parseJson, type JsonObject } from './text/json.js';

type JsonFormat = 'native' | 'sbb' | 'displib';

export type Content =
  | { readonly holds: 'scenario'; readonly format: 'facts'; readonly text: string }
  | { readonly holds: 'scenario'; readonly format: 'railway'; readonly text: string }
  | { readonly holds: 'scenario'; readonly format: 'table'; readonly text: string }
  | { readonly holds: 'scenario'; readonly format: 'Netzgrafik'; readonly document: JsonObject }
  | { readonly holds: 'scenario'; readonly format: JsonFormat; readonly document: JsonObject }
  | { readonly holds: 'schedule'; readonly format: JsonFormat; readonly document: JsonObject }
  | { readonly holds: 'schedule'; readonly format: 'submission'; readonly document: readonly unknown[] };

const SBB_INSTANCE_KEYS = [ENGLISH.instance.trains, ...Object.values(GERMAN.instance)];
const SBB_SOLUTION_KEYS = [...Object.values(ENGLISH.solution), ...Object.values(GERMAN.solution)];
const TELLING_KEYS = [
  'railway',
  'network',
  'trains',
  'runs',
  'events',
  ...SBB_INSTANCE_KEYS,
  ...SBB_SOLUTION_KEYS,
];
/** A comment, a directive or a rule, or a name and then what may follow it in a program. */
const FACTS_START = /^\s*(%|#[a-z]|:-|:~|\{\s*[a-z]\w*\(|\d+\s*\{|-?_*[a-z][\w']*\s*(\(|\.|:-|%))/;

/** Tells from the content alone what a file holds, and in which format. */
export function recognise(text: string): Content {
  if (isRailwayYaml(text)) return { holds: 'scenario', format: 'railway', text };
  if (isTable(text)) return { holds: 'scenario', format: 'table', text };
  if (FACTS_START.test(text)) return { holds: 'scenario', format: 'facts', text };
  if (!/^\s*([{[]|\/[/*])/.test(text)) refuse('', describeOtherText(text));
  const document = parseJson(text);
  if (Array.isArray(document) && document.some(isSbbSolution))
    return { holds: 'schedule', format: 'submission', document };
  if (!isObject(document)) refuse('', 'expected a JSON object, found a list');
  for (const key of [ENGLISH.instance.trains, GERMAN.instance.trains, 'trains']) {
    const trains = document[key];
    if (Array.isArray(trains)) checkCount('the scenario', trains.length, 'trains', MAX_TRAINS);
  }

  const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(document, key));
  // The text is read again, since JSON.parse has turned the name 1.10 into 1.1.
  if (has('railway') || (has('stations') && has('services')))
    return { holds: 'scenario', format: 'railway', text };
  if (has('trainrunSections', 'trainruns')) return { holds: 'scenario', format: 'Netzgrafik', document };
  if (has('network')) return { holds: 'scenario', format: 'native', document };
  if (isSbbSolution(document)) return { holds: 'schedule', format: 'sbb', document };
  if (has(...SBB_INSTANCE_KEYS)) return { holds: 'scenario', format: 'sbb', document };
  if (has('runs')) return { holds: 'schedule', format: 'native', document };
  if (has('objective_value', 'events')) return { holds: 'schedule', format: 'displib', document };
  if (
    Array.isArray(document.objective) ||
    (Array.isArray(document.trains) && Array.isArray(document.trains[0]))
  ) {
    return { holds: 'scenario', format: 'displib', document };
  }
  if (has('trains')) return { holds: 'scenario', format: 'native', document };
  if (has('routes') && has('resources')) return { holds: 'scenario', format: 'sbb', document };
  return refuse('', describeOtherJson(document));
}

function isTable(text: string): boolean {
  if (/^\s*(<|"?\s*\{|\[(?!\p{L})|\/[/*])/u.test(text.slice(0, 1000))) return false;
  return FACTS_START.test(text) || /^\s*\[/.test(text) ? isSurelyTable(text) : mayBeTable(text);
}

function isSbbSolution(value: unknown): boolean {
  return isObject(value) && SBB_SOLUTION_KEYS.some((key) => Object.hasOwn(value, key));
}

function describeOtherText(text: string): string {
  const line = text.trimStart().split(/[\r\n]/, 1)[0];
  const start = `it begins with ${quote(line)}`;
  if (/^"\s*\{/.test(line)) return `the file is JSON that was put in quotes once more: ${start}`;
  if (line.startsWith('<'))
    return `the file is HTML or XML; a timetable is read from CSV, as a spreadsheet saves it: ${start}`;
  return `the file is no railway file, table (CSV), JSON or facts: ${start}`;
}

function describeOtherJson(document: JsonObject): string {
  if (isObject(document.data) || Array.isArray(document.errors))
    return 'the file is a GraphQL response, not a scenario or a schedule: fetch the file from its "downloadUrl"';
  if ('status' in document && 'stopReason' in document)
    return 'the file is the report of "solve --json", not a scenario or a schedule: "--out" writes the schedule';
  if ('$schema' in document && 'properties' in document)
    return 'the file is a JSON Schema, not a scenario or a schedule';
  for (const key of Object.keys(document).slice(0, MAX_FINDINGS)) {
    const hint = didYouMean(key, TELLING_KEYS);
    if (hint) return `the JSON is in no known format: it has the key ${quote(key)}${hint}`;
  }
  return 'the JSON is in no known format: a scenario has "trains" or "service_intentions", a schedule "runs" or "train_runs"';
}
