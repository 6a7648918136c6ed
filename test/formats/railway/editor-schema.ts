// The source of schemas/railway.schema.json: the reader's keys, with their meanings from the manual. It allows the
// usual forms, and leaves the finer checks to the reader.
import * as keys from '../../../lib/formats/railway/keys.js';
import { fromRoot } from './support.js';

type Schema = Record<string, unknown>;

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const either = (...anyOf: Schema[]): Schema => ({ anyOf });
const listOf = (items: Schema): Schema => ({ type: 'array', items });
const oneOrMore = (item: Schema): Schema => either(item, listOf(item));
const TEXT = { type: 'string' };
const NUMBER = { type: 'number' };

/** An editor reads `1`, `6.05` and `true` by YAML's rules, and the reader by their text. */
const SCALARS: Record<keys.ScalarKind, Schema> = {
  name: either(TEXT, NUMBER, { type: 'boolean' }),
  duration: either({ ...TEXT, examples: ['2 min', '30 s'] }, { const: 0 }),
  time: either({ ...TEXT, examples: ['6:05'] }, NUMBER),
  share: either({ ...TEXT, pattern: '%$' }, { const: 0 }),
  number: either(NUMBER, { ...TEXT, pattern: '^-?[0-9.,]+$' }),
  flag: either({ type: 'boolean' }, { enum: ['yes', 'no', 'Yes', 'No'] }),
  colour: { ...TEXT, examples: ['#cc0000', 'red'] },
  date: { ...TEXT, pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}$' },
};

const SECTIONS = fromRoot('docs/railway-file.md').split(/^#+ /m);

/** From the key's row in the first of these sections that has one. */
function meaningOf(key: string, headings: string[]): string {
  const rows = headings.flatMap((heading) =>
    SECTIONS.find((text) => text.startsWith(`${heading}\n`))!.split('\n'),
  );
  const cells = rows.map((row) => row.split('|')).find(([, first]) => first?.includes(`\`${key}\``));
  if (!cells) throw new Error(`The manual does not describe "${key}" under ${headings[0]}.`);
  return cells
    .at(-2)!
    .trim()
    .replace(/\[(.*?)\]\(.*?\)/g, '$1')
    .replaceAll('`', '"');
}

function object(
  table: keys.Keys,
  headings: string[],
  required: string[],
  nested: Record<string, Schema> = {},
) {
  const properties = Object.entries(table).map(([key, kind]) => [
    key,
    {
      description: meaningOf(key, [...headings, 'Rules']),
      allOf: [kind === 'nested' ? nested[key] : ref(kind)],
    },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export function editorSchema(): Schema {
  const [name, time, names] = [ref('name'), ref('time'), oneOrMore(ref('name'))];
  const departures = { depart: time, except: oneOrMore(time) };
  const byStation = (value: Schema) => ({ type: 'object', additionalProperties: value });
  const meetings = ['Turnarounds, connections, joins and splits'];
  const feed = ['Ids for GTFS'];
  const root = object(keys.RAILWAY, ['The file'], ['railway', 'stations', 'links'], {
    defaults: object(keys.RULES, [], []),
    stations: listOf(either(name, ref('station'))),
    links: listOf(ref('link')),
    categories: listOf(either(name, ref('category'))),
    services: either(TEXT, listOf(either(ref('service'), ref('table'), TEXT))),
    turnarounds: listOf(object(keys.TURNAROUND, meetings, ['at', 'from', 'to'])),
    connections: listOf(ref('meeting')),
    joins: listOf(ref('meeting')),
    splits: listOf(ref('meeting')),
    closures: listOf(object(keys.CLOSURE, ['Closures'], ['from', 'to'], { link: names })),
    gtfs: object(keys.FEED, feed, [], {
      agencies: oneOrMore(object(keys.FEED_AGENCY, feed, [])),
      routes: listOf(object(keys.FEED_ROUTE, feed, ['id'])),
      stops: listOf(object(keys.FEED_STOP, feed, ['id', 'station'])),
      trips: listOf(
        object(keys.FEED_TRIP, feed, ['id', 'route'], {
          calls: listOf(either(name, object(keys.FEED_CALL, feed, ['stop']))),
          parts: listOf(either(name, object(keys.TRIP_PART, feed, ['train']))),
        }),
      ),
    }),
  });
  const definitions = {
    ...SCALARS,
    station: object(keys.STATION, ['Stations'], ['name'], {
      tracks: either(ref('number'), listOf(either(name, object(keys.TRACK, ['Stations'], ['name'])))),
    }),
    link: object(keys.LINK, ['Links'], ['from', 'to', 'time']),
    category: object(keys.CATEGORY, ['Categories'], ['name']),
    table: object(keys.TABLE, ['A table of services', 'Services', 'Categories'], ['table']),
    service: object(keys.SERVICE, ['Services', 'Categories'], ['name', 'calls'], {
      ...departures,
      calls: either(TEXT, listOf(either(name, ref('call'), { ...byStation(time), maxProperties: 1 }))),
      via: names,
      return: either(time, object(keys.RETURN, ['Services'], ['depart'], departures)),
      tracks: byStation(names),
      prefer: byStation(name),
    }),
    call: object(keys.CALL, ['Calls'], [], { pass: name, tracks: names }),
    meeting: object(keys.MEETING, meetings, ['at', 'from', 'to']),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Signalbox railway',
    ...root,
    definitions,
  };
}
