import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { Text } from '@codemirror/state';
import railwaySchema from '../../schemas/railway.schema.json?raw';

/** As much of JSON Schema as the railway file's has. */
interface Schema {
  readonly description?: string;
  readonly $ref?: string;
  readonly properties?: Record<string, Schema>;
  readonly definitions?: Record<string, Schema>;
  readonly items?: Schema;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
}

const RAILWAY = JSON.parse(railwaySchema) as Schema;
/** The keys whose values are stations, except in the lists where `from` and `to` are services. */
const STATION_KEYS = ['calls', 'via', 'at', 'comingFrom', 'towards', 'link', 'station'];

/** The keys of an object, or of a list's objects. */
function keysOf({ $ref, properties = {}, items, allOf = [], anyOf = [] }: Schema): [string, Schema][] {
  const inner = [...allOf, ...anyOf, items, $ref && RAILWAY.definitions?.[$ref.replace(/.*\//, '')]];
  return [...Object.entries(properties), ...inner.flatMap((schema) => (schema ? keysOf(schema) : []))];
}

/** The key of the first level under which a line stands. */
function listAt(doc: Text, line: number): string | undefined {
  for (let above = line; above > 0; above--) {
    const key = /^(\w+):/.exec(doc.line(above).text)?.[1];
    if (key) return key;
  }
  return undefined;
}

/** What stands before the word within its innermost open bracket, or else on its line, and that bracket's key. */
function placeOf(before: string): { bracket?: string; owner?: string; entry: string } {
  let open = before;
  for (let closed = ''; closed !== open;)
    [closed, open] = [open, open.replace(/\[[^[\]{}]*\]|\{[^[\]{}]*\}/, '')];
  const [, owner, bracket, entry] = /(?:(\w+): *)?([[{])([^[{]*)$/.exec(open) ?? [];
  return bracket
    ? { bracket, owner, entry: entry.replace(/.*,/, '') }
    : { entry: open.replace(/.*,|^ *-/, '') };
}

function stationOption(name: string): Completion {
  return { label: name, apply: /^[\p{L}\d][\p{L}\d .'()/-]*$/u.test(name) ? name : JSON.stringify(name) };
}

/** Offers the keys that may stand here, with what they mean, or the stations. */
export function complete(context: CompletionContext, stations: readonly string[]): CompletionResult | null {
  const { doc } = context.state;
  const line = doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  if (before.includes('#')) return null;
  const { bracket, owner, entry } = placeOf(before);
  const [, key, word] = /^ *(?:(\w+): +)?(.*)$/.exec(entry) ?? [];
  if (word === '' && !context.explicit) return null;
  const from = context.pos - word.length;
  const list = from === line.from ? undefined : listAt(doc, line.number);

  const valueOf = key ?? (bracket === '[' ? (owner ?? '') : undefined);
  if (valueOf !== undefined) {
    const isStation =
      STATION_KEYS.includes(valueOf) || (list === 'links' && ['from', 'to'].includes(valueOf));
    return isStation ? { from, options: stations.map(stationOption), validFor: /^[^,\]}]*$/ } : null;
  }
  if (!/^\w*$/.test(word)) return null;
  const keys = new Map(keysOf(list === undefined ? RAILWAY : (new Map(keysOf(RAILWAY)).get(list) ?? {})));
  const options = [...keys].map(([label, { description }]) => ({
    label,
    apply: `${label}: `,
    info: description,
  }));
  return { from, options: options.filter(({ label }) => label !== '$schema'), validFor: /^\w*$/ };
}
