// The document that reads back as a railway, in the short forms that a planner would type.
import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import type { Feed } from '../../model/feed.js';
import type {
  Infrastructure,
  Railway,
  Return,
  Service,
  ServiceCall,
  Station,
  Traffic,
} from '../../model/railway.js';
import { defined } from '../values.js';
import {
  CALL,
  CATEGORY,
  CLOSURE,
  FEED_AGENCY,
  FEED_CALL,
  FEED_ROUTE,
  FEED_STOP,
  FEED_TRIP,
  LINK,
  MEETING,
  RETURN,
  RULES,
  SERVICE,
  STATION,
  TRACK,
  TRIP_PART,
  TURNAROUND,
  type Keys,
} from './keys.js';
import { nextDayOf, RETURN_WITHIN } from './next-day.js';

export type Value = string | number | boolean | readonly Value[] | Part;
export interface Part {
  readonly [key: string]: Value | undefined;
}

export function railwayToDocument(railway: Railway): Part {
  const head = defined({ railway: railway.name, date: railway.date });
  return { ...head, ...infrastructureToDocument(railway), ...trafficToDocument(railway) };
}

export function infrastructureToDocument({ defaults, stations, links }: Infrastructure): Part {
  return defined({
    defaults: defaults && part(defaults, RULES),
    stations: stations.map(writeStation),
    links: links.map((link) => part(link, LINK)),
  });
}

export function trafficToDocument(traffic: Traffic): Part {
  return defined({
    categories: traffic.categories?.map((category) => part(category, CATEGORY)),
    services: traffic.services.map(writeService),
    turnarounds: traffic.turnarounds?.map((turnaround) => part(turnaround, TURNAROUND)),
    connections: traffic.connections?.map((meeting) => part(meeting, MEETING)),
    joins: traffic.joins?.map((meeting) => part(meeting, MEETING)),
    splits: traffic.splits?.map((meeting) => part(meeting, MEETING)),
    closures: traffic.closures?.map((closure) => part(closure, CLOSURE)),
    gtfs: traffic.gtfs && writeFeedIds(traffic.gtfs),
  });
}

function writeFeedIds({ agencies, routes, stops, trips }: Feed): Part {
  return defined({
    agencies: agencies?.map((agency) => part(agency, FEED_AGENCY)),
    routes: routes?.map((route) => part(route, FEED_ROUTE)),
    stops: stops?.map((stop) => part(stop, FEED_STOP)),
    trips: trips?.map((trip) => {
      const calls = trip.calls?.map((call) => bare(part(call, FEED_CALL), 'stop'));
      const parts = trip.parts?.map((own) => bare(part(own, TRIP_PART), 'train'));
      return part({ ...trip, calls, parts }, FEED_TRIP);
    }),
  });
}

function writeStation(station: Station): Part {
  const { tracks } = station;
  if (typeof tracks !== 'object') return part(station, STATION);
  return part({ ...station, tracks: tracks.map((track) => bare(part(track, TRACK), 'name')) }, STATION);
}

function writeService(service: Service): Part {
  const { calls, depart, return: back } = service;
  return part(
    {
      ...service,
      calls: calls.map(writeCall),
      ...departures(service),
      return:
        back && bare(part({ ...back, ...departures(back, depart ?? calls[0]?.depart) }, RETURN), 'depart'),
    },
    SERVICE,
  );
}

function departures({ depart, departBy, except }: Service | Return, outward?: number): Part {
  const times = { except: except?.map(time) };
  if (depart === undefined) return times;
  const mark = outward !== undefined && nextDayOf(depart, outward, RETURN_WITHIN) !== depart ? '+0' : '';
  const end = departBy === undefined ? '' : `-${time(departBy)}`;
  return { ...times, depart: time(depart) + mark + end, departBy: undefined };
}

function writeCall(call: ServiceCall): Value {
  const passing = call.pass && { at: undefined, pass: call.at };
  const track = call.tracks?.length === 1 && { track: call.tracks[0], tracks: undefined };
  return bare(part({ ...call, ...passing, ...track }, CALL), 'at');
}

/** The object's fields in the order of the keys. Nested ones are taken as they are. */
function part(object: object, keys: Keys): Part {
  const written: Record<string, Value> = {};
  for (const key in keys) {
    const value = (object as Part)[key];
    if (value === undefined) continue;
    const format = FORMATS[keys[key]];
    written[key] = format ? format(value as number) : value;
  }
  return written;
}

function bare(object: Part, key: string): Value {
  return (Object.keys(object).length === 1 && object[key]) || object;
}

function time(seconds: number): string {
  return formatTime(seconds, {}).replace(/^0|:00$/g, '');
}

/** Moves the point in the text, since multiplying by 100 would change the last digits. */
function share(fraction: number): string {
  const [digits, exponent] = fraction.toExponential().split('e');
  const exact = `${digits}e${Number(exponent) + 2}`;
  return `${Number(exact).toExponential().startsWith(`${digits}e`) ? Number(exact) : exact} %`;
}

const FORMATS: Partial<Record<Keys[string], (value: number) => string>> = {
  duration: formatDuration,
  time,
  share,
};
