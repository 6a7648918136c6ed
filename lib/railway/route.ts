import type { ServiceCall, Station, Traits } from '../model/railway.js';
import type { NetworkBuilder, StationVisit } from './network-builder.js';
import type { PlannedService } from './plan-services.js';
import { tracksOf, type Topology } from './topology.js';

/** A direction on the network. Its lists are by visit. */
export interface RoutedService extends PlannedService {
  /** The sections of the link by which it comes, and of the station tracks that it may use. */
  readonly onLink: readonly (readonly number[])[];
  readonly atStation: readonly (readonly number[])[];
  /** The position among its trains' stops, or -1. A pass with a wished time is a stop without a dwell. */
  readonly stopAt: readonly number[];
}

export function routeService(
  topology: Topology,
  builder: NetworkBuilder,
  planned: PlannedService,
): RoutedService {
  const { visits, traits, service } = planned;
  const counts = new Map<number, number>();
  const places = visits.map(({ station }): StationVisit => {
    const count = (counts.get(station) ?? 0) + 1;
    counts.set(station, count);
    return { station, count };
  });
  let stops = 0;
  return {
    ...planned,
    onLink: places.map((place, i) => (i > 0 ? builder.onLink(places[i - 1], place, traits) : [])),
    atStation: visits.map(({ station, call }, i) => {
      const sections = builder.atStation(places[i], traits, call?.prefer);
      const allowed = allowedTracks(topology.stations[station], call, traits);
      return allowed ? allowed.map((track) => sections[track]) : sections;
    }),
    stopAt: visits.map((visit) =>
      visit.stops || (visit.call?.depart !== undefined && !service.published) ? stops++ : -1,
    ),
  };
}

/** The positions of the tracks that a train may use at a station, or nothing if it may use all. */
export function allowedTracks(
  station: Station,
  call: ServiceCall | undefined,
  traits: Traits,
): number[] | undefined {
  const needsPlatform = call !== undefined && !call.pass && traits.passengers !== false;
  if (!call?.tracks && (!needsPlatform || typeof station.tracks !== 'object')) return undefined;
  return tracksOf(station).flatMap(({ name, platform = true }, track) =>
    (call?.tracks ? call.tracks.includes(name) : platform) ? track : [],
  );
}
