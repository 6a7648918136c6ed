import type { Findings } from '../../model/findings.js';
import type { Category, Meeting, RailwayClosure, Service, Traffic, Turnaround } from '../../model/railway.js';
import { isObject } from '../text/json.js';
import { defined, pathTo } from '../values.js';
import type { Fields, Read } from './fields.js';
import { CATEGORY, CLOSURE, knownKey, MEETING, TABLE, TURNAROUND, type TRAFFIC } from './keys.js';
import { afterMidnight } from './next-day.js';
import { readFeedIds } from './read-feed-ids.js';
import { readService } from './read-service.js';
import { DAY } from './scalars.js';
import type { Tables } from './tables.js';

/** Where a service stands in the document, and the table that it comes from, if any. */
export interface ServiceSource {
  readonly place: string;
  readonly table?: string;
}

interface Reading {
  readonly fields: Fields;
  readonly warnings: Findings;
  readonly tables: Tables;
}

export function readTraffic(
  read: Read<typeof TRAFFIC>,
  path: string,
  reading: Reading,
): { traffic: Traffic; sources: ServiceSource[] } {
  const { fields } = reading;
  const list = <Item>(
    key: keyof typeof TRAFFIC,
    readItem: (value: unknown, path: string, fields: Fields) => Item,
  ): Item[] | undefined =>
    read[key] === undefined
      ? undefined
      : fields.list(read[key], pathTo(path, key), (item, place) => readItem(item, place, fields));
  const sources: ServiceSource[] = [];
  const traffic = defined({
    categories: list('categories', readCategory),
    services: list('services', (item, place) => readServices(item, place, reading, sources))?.flat() ?? [],
    turnarounds: list('turnarounds', readTurnaround),
    connections: list('connections', readMeeting),
    joins: list('joins', readMeeting),
    splits: list('splits', readMeeting),
    closures: list('closures', readClosure),
    gtfs: read.gtfs === undefined ? undefined : readFeedIds(read.gtfs, pathTo(path, 'gtfs'), fields),
  });
  return { traffic, sources };
}

function readCategory(value: unknown, path: string, fields: Fields): Category {
  return { name: '', ...fields.object(value, path, CATEGORY, ['name'], 'name') };
}

/** One service, or all those of a table. */
function readServices(
  value: unknown,
  place: string,
  { fields, warnings, tables }: Reading,
  sources: ServiceSource[],
): Service[] {
  const isTable = isObject(value)
    ? Object.keys(value).some((key) => knownKey(key) === 'table')
    : typeof value === 'string' && /\.[a-z]{2,4}$/i.test(value);
  if (!isTable) {
    sources.push({ place });
    return [readService(value, place, fields, warnings)];
  }
  const { table, ...shared } = fields.object(value, place, TABLE, ['table'], 'table');
  return (table === undefined ? [] : tables.services(table, place)).map((service) => {
    sources.push({ place, table });
    // What the table says of one train stands, but only the entry can say that its times are mere wishes.
    return { ...shared, ...defined(service), ...defined({ published: shared.published }) };
  });
}

const MEETING_NEEDS = ['at', 'from', 'to'] as const;

function readMeeting(value: unknown, path: string, fields: Fields): Meeting {
  return { at: '', from: '', to: '', ...fields.object(value, path, MEETING, MEETING_NEEDS) };
}

function readTurnaround(value: unknown, path: string, fields: Fields): Turnaround {
  return { at: '', from: '', to: '', ...fields.object(value, path, TURNAROUND, MEETING_NEEDS) };
}

function readClosure(value: unknown, path: string, fields: Fields): RailwayClosure {
  const { link, from = 0, to, ...rest } = fields.object(value, path, CLOSURE, ['from', 'to']);
  return defined({
    link: readEnds(link, `${path}.link`, fields),
    ...rest,
    from,
    to: afterMidnight(to, `${path}.to`, from, fields, DAY) ?? from + DAY,
  });
}

/** `[Ashby, Carr]`, or `Ashby - Carr`. */
function readEnds(value: unknown, path: string, fields: Fields): RailwayClosure['link'] {
  if (value === undefined) return undefined;
  const ends = typeof value === 'string' ? value.split(/ [-–—] |[–—,]/) : value;
  if (!Array.isArray(ends) || ends.length !== 2)
    return fields.wrong(value, 'two stations, as in [Ashby, Carr]', path);
  const [from = '', to = ''] = ends.map((end, at) => fields.scalar(end, `${path}[${at}]`, 'name'));
  return [from, to];
}
