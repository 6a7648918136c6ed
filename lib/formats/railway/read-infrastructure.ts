import type { Infrastructure, Link, Station } from '../../model/railway.js';
import { defined, pathTo } from '../values.js';
import type { Fields, Read } from './fields.js';
import { LINK, RULES, STATION, TRACK, type INFRASTRUCTURE } from './keys.js';

/** Stands in for a running time that could not be read, so that the compiler can still find the other faults. */
const SOME_TIME = 60;

export function readInfrastructure(
  { defaults, stations, links }: Read<typeof INFRASTRUCTURE>,
  path: string,
  fields: Fields,
): Infrastructure {
  return {
    ...(defaults !== undefined && { defaults: fields.object(defaults, pathTo(path, 'defaults'), RULES) }),
    stations: fields.commaList(stations, pathTo(path, 'stations'), (item, place) =>
      readStation(item, place, fields),
    ),
    links: fields.list(links, pathTo(path, 'links'), (item, place) => readLink(item, place, fields)),
  };
}

function readStation(value: unknown, path: string, fields: Fields): Station {
  const { name = '', tracks, ...rest } = fields.object(value, path, STATION, ['name'], 'name');
  return defined({ name, tracks: readTracks(tracks, `${path}.tracks`, fields), ...rest });
}

export function readTracks(value: unknown, path: string, fields: Fields): Station['tracks'] {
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
