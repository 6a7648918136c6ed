// What a GTFS feed says that a railway has no other place for. It has no effect on a schedule, and serves only to
// write the feed again.

export interface Feed {
  readonly agencies?: readonly FeedAgency[];
  readonly routes?: readonly FeedRoute[];
  readonly stops?: readonly FeedStop[];
  readonly trips?: readonly FeedTrip[];
}

export interface FeedAgency {
  readonly id?: string;
  readonly name?: string;
  readonly url?: string;
  /** Such as `Europe/Zurich`. */
  readonly timezone?: string;
}

export interface FeedRoute {
  readonly id: string;
  readonly agency?: string;
  readonly shortName?: string;
  readonly longName?: string;
  readonly type: number;
  /** `#rrggbb`. */
  readonly colour?: string;
  readonly textColour?: string;
}

export interface FeedStop {
  readonly id: string;
  /** The railway's station, whose name and coordinates it has unless it gives its own. */
  readonly station: string;
  readonly name?: string;
  readonly lat?: number;
  readonly lon?: number;
  /** The id of its `parent_station`. */
  readonly parent?: string;
  readonly platform?: string;
}

export interface FeedTrip {
  readonly id: string;
  readonly route: string;
  readonly shortName?: string;
  readonly headsign?: string;
  readonly direction?: number;
  readonly block?: string;
  /** In order. Those at a station are left out if it has one stop, where passengers may get on and off. */
  readonly calls?: readonly FeedCall[];
  /** The trains that run it, one after the other. By default the one with its id. */
  readonly parts?: readonly TripPart[];
}

export interface FeedCall {
  readonly stop: string;
  /** Its `pickup_type` and `drop_off_type`. 0 by default. */
  readonly pickup?: number;
  readonly dropOff?: number;
}

export interface TripPart {
  readonly train: string;
  /** Stations. By default where the train begins and ends. */
  readonly from?: string;
  readonly to?: string;
}
