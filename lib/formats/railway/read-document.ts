import type { Findings } from '../../model/findings.js';
import type {
  Link,
  Meeting,
  Railway,
  RailwayClosure,
  Service,
  Station,
  Turnaround,
} from '../../model/railway.js';
import { isObject } from '../text/json.js';
import { pathTo } from '../values.js';
import { defined, Fields, type Read } from './fields.js';
import {
  CATEGORY,
  CLOSURE,
  knownKey,
  LINK,
  MEETING,
  RAILWAY,
  RULES,
  STATION,
  TABLE,
  TRACK,
  TURNAROUND,
} from './keys.js';
import { afterMidnight } from './next-day.js';
import { readService } from './read-service.js';
import { DAY } from './scalars.js';
import { withDeclaredSpelling } from './spelling.js';

/** Where a service stands in the document, and the table that it comes from, if any. */
export interface ServiceSource {
  readonly place: string;
  readonly table?: string;
}

export interface Reading {
  readonly errors: Findings;
  readonly warnings: Findings;
  /** Reports its own faults. */
  readonly servicesOfTable: (file: string, place: string) => readonly Service[];
}

/** Stands in for a running time that could not be read, so that the compiler can still find the other faults. */
const SOME_TIME = 60;

/** Reads the form of a railway document, which may be anything. What it means is for the compiler to check. */
export function railwayFromDocument(
  document: unknown,
  path: string,
  reading: Reading,
): { railway: Railway; sources: ServiceSource[] } {
  const fields = new Fields(reading.errors);
  const read = fields.object(document, path, RAILWAY, ['railway', 'stations', 'links']);
  const list = <Item>(
    key: keyof typeof RAILWAY,
    readItem: (value: unknown, path: string, fields: Fields) => Item,
  ): Item[] | undefined =>
    read[key] === undefined
      ? undefined
      : fields[key === 'stations' ? 'commaList' : 'list'](read[key], pathTo(path, key), (item, place) =>
          readItem(item, place, fields),
        );
  const sources: ServiceSource[] = [];
  const railway: Railway = defined({
    name: read.railway ?? '',
    date: read.date,
    defaults:
      read.defaults === undefined ? undefined : fields.object(read.defaults, pathTo(path, 'defaults'), RULES),
    stations: list('stations', readStation) ?? [],
    links: list('links', readLink) ?? [],
    categories: list('categories', (item, place) => ({
      name: '',
      ...fields.object(item, place, CATEGORY, ['name'], 'name'),
    })),
    services:
      list('services', (item, place) => readServices(item, place, fields, reading, sources))?.flat() ?? [],
    turnarounds: list('turnarounds', readTurnaround),
    connections: list('connections', readMeeting),
    joins: list('joins', readMeeting),
    splits: list('splits', readMeeting),
    closures: list('closures', readClosure),
  });
  return { railway: withDeclaredSpelling(railway), sources };
}

function readStation(value: unknown, path: string, fields: Fields): Station {
  const { name = '', tracks, ...rest } = fields.object(value, path, STATION, ['name'], 'name');
  return defined({ name, tracks: readTracks(tracks, `${path}.tracks`, fields), ...rest });
}

function readTracks(value: unknown, path: string, fields: Fields): Station['tracks'] {
  if (value === undefined) return undefined;
  if (typeof value !== 'object' && !String(value).includes(',')) return fields.scalar(value, path, 'number');
  return fields.commaList(value, path, (track, place) => ({
    name: '',
    ...fields.object(track, place, TRACK, ['name'], 'name'),
  }));
}

function readLink(value: unknown, path: string, fields: Fields): Link {
  return { from: '', to: '', time: SOME_TIME, ...fields.object(value, path, LINK, ['from', 'to', 'time']) };
}

/** One service, or all those of a table. */
function readServices(
  value: unknown,
  place: string,
  fields: Fields,
  { warnings, servicesOfTable }: Reading,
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
  return (table === undefined ? [] : servicesOfTable(table, place)).map((service) => {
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
function readEnds(value: Read<typeof CLOSURE>['link'], path: string, fields: Fields): RailwayClosure['link'] {
  if (value === undefined) return undefined;
  const ends = typeof value === 'string' ? value.split(/ [-–—] |[–—,]/) : value;
  if (!Array.isArray(ends) || ends.length !== 2)
    return fields.wrong(value, 'two stations, as in [Ashby, Carr]', path);
  const [from = '', to = ''] = ends.map((end, at) => fields.scalar(end, `${path}[${at}]`, 'name'));
  return [from, to];
}
