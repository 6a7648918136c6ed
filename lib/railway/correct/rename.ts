import type { Feed, TripPart } from '../../model/feed.js';
import type { Meeting, Service, ServiceCall, Station } from '../../model/railway.js';
import type { Timetable } from '../derive/index.js';
import { definedOf } from '../directions.js';
import { MEETING_LISTS } from './corrections.js';

/** Stations that get one name become one, and a train that ran only between them is left out. */
export function withStationsRenamed(timetable: Timetable, names: ReadonlyMap<string, string>): Timetable {
  if (names.size === 0) return timetable;
  const rename = (name: string): string => names.get(name) ?? name;
  const stations = new Map<string, Station>();
  for (const station of timetable.stations ?? []) {
    const name = rename(station.name);
    const first = stations.get(name);
    // The tracks of one part are not those of the whole.
    stations.set(name, first ? definedOf({ ...station, ...first, tracks: undefined }) : { ...station, name });
  }
  const links = timetable.links
    ?.map((link) => ({ ...link, from: rename(link.from), to: rename(link.to) }))
    .filter(({ from, to }) => from !== to);
  const renamed = timetable.services.map((service): Service => ({
    ...service,
    calls: merged(service.calls.map((call) => ({ ...call, at: rename(call.at) }))),
  }));
  const gone = new Set(renamed.flatMap(({ name, calls }) => (calls.length < 2 ? name : [])));
  const meetings = MEETING_LISTS.flatMap((key) => {
    const list = timetable[key]
      ?.filter(({ from, to }) => !gone.has(from) && !gone.has(to))
      .map((one: Meeting) =>
        definedOf({
          ...one,
          at: rename(one.at),
          comingFrom: one.comingFrom && rename(one.comingFrom),
          towards: one.towards && rename(one.towards),
        }),
      );
    return list ? [[key, list] as const] : [];
  });
  return {
    ...timetable,
    ...Object.fromEntries(meetings),
    stations: [...stations.values()],
    links,
    ...(timetable.gtfs && { gtfs: renamedInFeed(timetable.gtfs, rename) }),
    services: renamed.filter(({ calls }) => calls.length > 1),
  };
}

function renamedInFeed(feed: Feed, rename: (name: string) => string): Feed {
  const renamePart = (part: TripPart): TripPart =>
    definedOf({ ...part, from: part.from && rename(part.from), to: part.to && rename(part.to) });
  return definedOf({
    ...feed,
    stops: feed.stops?.map((stop) => ({ ...stop, station: rename(stop.station) })),
    trips: feed.trips?.map((trip) => (trip.parts ? { ...trip, parts: trip.parts.map(renamePart) } : trip)),
  });
}

/** Calls in a row at one station become one, from the first arrival to the last departure. */
function merged(calls: readonly ServiceCall[]): ServiceCall[] {
  const kept: ServiceCall[] = [];
  for (const call of calls) {
    const before = kept.at(-1);
    if (before?.at !== call.at) kept.push(call);
    // The repeats and ids of a service count from its first departure, which therefore stays.
    else if (kept.length > 1)
      kept[kept.length - 1] = definedOf({
        ...before,
        pass: before.pass && call.pass,
        arrive: before.arrive ?? before.depart ?? call.arrive,
        depart: call.depart ?? before.depart,
      });
  }
  return kept;
}
