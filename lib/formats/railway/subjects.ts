import { quote } from '../../model/findings.js';
import type { JsonPath } from '../text/json-lines.js';
import { isObject, type JsonObject } from '../text/json.js';

/** By the key of the list: what its items are called, and the keys whose values name one. */
const KINDS = new Map<string, readonly [kind: string, ...keys: string[]]>([
  ['stations', ['station', 'name']],
  ['links', ['link', 'from', 'to']],
  ['categories', ['category', 'name']],
  ['services', ['service', 'name']],
  ['calls', ['call', 'at']],
  ['turnarounds', ['turnaround', 'from', 'to']],
  ['connections', ['connection', 'from', 'to']],
  ['joins', ['join', 'from', 'to']],
  ['splits', ['split', 'from', 'to']],
  ['closures', ['closure of', 'station']],
]);

/** What a path in a railway lies in, by its names: `service "S1", call "Carr"`. */
export function subjectInRailway(railway: unknown, path: JsonPath): string | undefined {
  const subjects: string[] = [];
  let value = railway;
  for (const [depth, step] of path.entries()) {
    if (typeof value !== 'object' || value === null) break;
    const [kind, ...keys] = (Array.isArray(value) && KINDS.get(path[depth - 1])) || [];
    const item = (value = (value as JsonObject)[step]);
    if (!kind || !isObject(item)) continue;
    const names: unknown[] = Array.isArray(item.link) ? item.link : keys.map((key) => item[key]);
    if (names.every((name) => typeof name === 'string' && name !== ''))
      subjects.push(`${kind} ${names.map((name) => quote(String(name))).join(' to ')}`);
  }
  return subjects.join(', ') || undefined;
}
