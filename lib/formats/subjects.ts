import { quote } from '../model/findings.js';
import { sectionId } from './displib/section-id.js';
import { ENGLISH, GERMAN } from './sbb/keys.js';
import type { JsonPath } from './text/json-lines.js';
import { isObject, type JsonObject } from './text/json.js';

/** Names an item of a list, given the objects that it lies in. What has no readable id has no name. */
type Namer = (item: JsonObject, outer: readonly JsonObject[]) => (string | undefined)[];

function idOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value !== '') || Number.isSafeInteger(value)
    ? String(value)
    : undefined;
}

function named(kind: string, value: unknown): string | undefined {
  const id = idOf(value);
  return id && `${kind} ${quote(id)}`;
}

/** An id that a reader makes of two others. */
function joined(one: unknown, separator: string, other: unknown): string | undefined {
  return idOf(one) && idOf(other) && `${one}${separator}${other}`;
}

function by(kind: string, key = 'id'): Namer {
  return (item) => [named(kind, item[key])];
}

const byOperation: Namer = ({ train, operation }) => [
  named('train', train),
  named(
    'section',
    typeof train === 'number' && typeof operation === 'number' && sectionId(train, operation, 1),
  ),
];

const trainOf = (end: unknown): unknown => (isObject(end) ? end.train : undefined);

/** By the key of the list, in any of the JSON formats. */
const NAMERS = new Map<string, Namer>([
  ['trains', by('train')],
  ['stops', by('stop')],
  ['nodes', by('node')],
  ['nodeTimings', by('node', 'node')],
  ['sectionTimings', by('section', 'section')],
  ['sections', ({ id, from, to }) => [named('section', id ?? joined(from, '-', to))]],
  ['connections', ({ id, from, to }) => [named('connection', id ?? joined(trainOf(from), '-', trainOf(to)))]],
  ['closures', by('resource', 'resource')],
  ['runs', by('train', 'train')],
  ['passages', by('section', 'section')],
  ['events', byOperation],
  ['objective', byOperation],
  ...[ENGLISH, GERMAN].flatMap((keys): [string, Namer][] => [
    [keys.instance.trains, by('train')],
    [keys.instance.routes, by('route')],
    [keys.instance.resources, by('resource')],
    [keys.train.requirements, by('stop', keys.requirement.marker)],
    [
      keys.path.sections,
      (item, outer) => [named('section', joined(outer.at(-2)?.id, '#', item[keys.section.number]))],
    ],
    [keys.solution.runs, by('train', keys.run.train)],
    [keys.run.passages, by('section', keys.passage.section)],
  ]),
]);

/** What a path in a file lies in, by the ids that a planner knows: `train "IC 1", stop "Berg"`. */
export function subjectAt(document: unknown, path: JsonPath): string | undefined {
  const names: (string | undefined)[] = [];
  const outer: JsonObject[] = [];
  let value = document;
  for (const [depth, step] of path.entries()) {
    if (!isObject(value) && !Array.isArray(value)) break;
    if (isObject(value)) outer.push(value);
    const isItem = Array.isArray(value);
    value = (value as JsonObject)[step];
    if (!isItem) continue;
    // DISPLIB's trains are lists, and have only their positions for names.
    if (path[0] === 'trains' && depth === 1 && Array.isArray(value)) {
      const train = Number(step);
      names.push(...byOperation({ train, operation: path.length > 2 ? Number(path[2]) : undefined }, outer));
      break;
    }
    if (isObject(value)) names.push(...(NAMERS.get(path[depth - 1])?.(value, outer) ?? []));
  }
  return names.filter(Boolean).join(', ') || undefined;
}
