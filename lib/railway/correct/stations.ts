import { quote, type Findings } from '../../model/findings.js';
import type { ServiceCall, Station } from '../../model/railway.js';
import { didYouMean } from '../../model/suggest.js';
import { allStations, type Timetable } from '../derive/index.js';
import { definedOf } from '../directions.js';
import { tracksOf } from '../topology.js';
import type { StationCorrection } from './corrections.js';
import { withStationsRenamed } from './rename.js';

export function noSuchStation(name: string, names: Iterable<string>, warnings: Findings): string {
  return `this is passed over: the timetable has no station ${quote(name)}${warnings.isFull ? '' : didYouMean(name, names)}`;
}

/** The timetable with all its stations listed: renamed, added, and with their figures. */
export function withStationsCorrected(
  given: Timetable,
  corrections: readonly StationCorrection[],
  warnings: Findings,
): Timetable {
  const listed = { ...given, stations: allStations(given.stations ?? [], given.links ?? [], given) };
  const oldNames = new Set(listed.stations.map(({ name }) => name));
  const newNames = new Map<string, string>();
  corrections.forEach(({ name, was = [] }, at) => {
    for (const old of was) {
      if (oldNames.has(old)) newNames.set(old, name);
      else warnings.add(`stations[${at}].was`, noSuchStation(old, oldNames, warnings));
    }
  });
  const timetable = withStationsRenamed(listed, newNames);

  const stations = new Map(timetable.stations?.map((station) => [station.name, station]));
  const tracks = new Map<string, Tracks>();
  corrections.forEach(({ was, add, ...figures }, at) => {
    const { name } = figures;
    const known = stations.get(name);
    if (known || add) stations.set(name, { ...known, ...figures });
    else if (!was) warnings.add(`stations[${at}]`, noSuchStation(name, stations.keys(), warnings));
    if (figures.tracks !== undefined) tracks.set(name, tracksAt(figures, `stations[${at}].tracks`));
  });
  const services = timetable.services.map((service) => ({
    ...service,
    calls: service.calls.map((call) => onKnownTrack(call, tracks.get(call.at))),
  }));
  for (const { place, lacking } of tracks.values()) {
    if (lacking.size === 0) continue;
    const names = [...lacking].map(quote).join(', ');
    warnings.add(place, `the timetable also names the tracks ${names}. Their trains may take any platform`);
  }
  return { ...timetable, stations: [...stations.values()], services };
}

/** The tracks that a correction gives a station, and those that the timetable names beside them. */
interface Tracks {
  readonly place: string;
  readonly names: ReadonlySet<string>;
  readonly lacking: Set<string>;
}

function tracksAt(station: Station, place: string): Tracks {
  return { place, names: new Set(tracksOf(station).map(({ name }) => name)), lacking: new Set() };
}

function onKnownTrack(call: ServiceCall, tracks: Tracks | undefined): ServiceCall {
  if (!tracks || call.prefer === undefined || tracks.names.has(call.prefer)) return call;
  tracks.lacking.add(call.prefer);
  return definedOf({ ...call, prefer: undefined });
}
