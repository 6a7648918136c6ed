import type { FeedStop } from '../../../model/feed.js';
import { groupBy } from '../../../model/group-by.js';
import type { Railway, Station } from '../../../model/railway.js';
import { UniqueIds } from '../../../model/unique-ids.js';
import { tracksOf } from '../../../railway/topology.js';
import { sortedById, type Rows } from './zip-tables.js';

/** Where a train stops, as the schedule has it. */
export interface Halt {
  readonly place: string;
  readonly track?: string;
  /** The platform that its service prefers. */
  readonly prefer?: string;
}

/** The stops of the feed that is written: those that were read with the railway, and new ones for the rest. */
export class StopList {
  private readonly ids = new UniqueIds();
  private readonly byId: Map<string, FeedStop>;
  private readonly known: ReadonlySet<string>;
  /** By station: those at which a train can call. */
  private readonly atStation: Map<string, FeedStop[]>;
  private readonly stations: ReadonlyMap<string, Station>;
  private readonly used = new Set<FeedStop>();

  constructor({ stations, gtfs: { stops = [] } = {} }: Railway) {
    this.stations = new Map(stations.map((station) => [station.name, station]));
    this.byId = new Map(stops.map((stop) => [stop.id, stop]));
    this.known = new Set(stops.map(({ station }) => station));
    const parents = new Set(stops.map(({ parent }) => parent));
    this.atStation = groupBy(
      stops.filter(({ id }) => !parents.has(id)),
      ({ station }) => station,
    );
    for (const id of this.byId.keys()) this.ids.take(id);
  }

  get(id: string | undefined): FeedStop | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** The stop of a published call that is not listed, since its station had no other. */
  firstAt(station: string): FeedStop | undefined {
    return this.atStation.get(station)?.[0];
  }

  /** The stop as it was published, unless that is a platform which the train has left. */
  choose(halt: Halt, published: FeedStop | undefined): FeedStop {
    const stop = this.known.has(halt.place) ? this.ofFeed(halt, published) : this.ofRailway(halt);
    this.used.add(stop);
    return stop;
  }

  /** The stations that were chosen and have no coordinates. */
  unplaced(): string[] {
    const lacking = [...this.used].filter((stop) => this.placeOf(stop).lat === undefined);
    return [...new Set(lacking.map(({ station }) => station))];
  }

  rows(): Rows {
    const parents = new Set([...this.used].flatMap(({ parent }) => this.get(parent) ?? []));
    return sortedById([...new Set([...parents, ...this.used])]).map((stop) => ({
      stop_id: stop.id,
      stop_name: stop.name ?? stop.station,
      stop_lat: this.placeOf(stop).lat,
      stop_lon: this.placeOf(stop).lon,
      location_type: Number(parents.has(stop)),
      parent_station: this.get(stop.parent)?.id,
      platform_code: stop.platform,
    }));
  }

  private ofFeed({ place, track, prefer }: Halt, published: FeedStop | undefined): FeedStop {
    if (published && (prefer === undefined || prefer === track || prefer !== published.platform))
      return published;
    const stops = this.atStation.get(place) ?? [];
    const stop =
      stops.find(({ platform }) => platform === track) ??
      stops.find(({ platform }) => platform === undefined);
    return stop ?? this.add(place, track, (published ?? stops.at(0))?.parent);
  }

  /** The platforms also tell a reader that two trains with the same times are not coupled. */
  private ofRailway({ place, track }: Halt): FeedStop {
    const station = this.stations.get(place);
    const platform = station && tracksOf(station).length > 1 ? track : undefined;
    const stops = this.atStation.get(place) ?? [];
    const stop = stops.find((one) => one.platform === platform);
    if (stop || platform === undefined) return stop ?? this.add(place, undefined, undefined);
    return this.add(place, platform, stops.at(0)?.parent ?? this.register({ id: place, station: place }).id);
  }

  private add(station: string, platform: string | undefined, parent: string | undefined): FeedStop {
    const id = platform === undefined ? station : `${parent ?? station} track ${platform}`;
    const stop = this.register({ id, station, platform, parent });
    this.atStation.set(station, [...(this.atStation.get(station) ?? []), stop]);
    return stop;
  }

  private register(wanted: FeedStop): FeedStop {
    const stop = { ...wanted, id: this.ids.take(wanted.id) };
    this.byId.set(stop.id, stop);
    return stop;
  }

  private placeOf(stop: FeedStop): Pick<Station, 'lat' | 'lon'> {
    return stop.lat !== undefined && stop.lon !== undefined ? stop : (this.stations.get(stop.station) ?? {});
  }
}
