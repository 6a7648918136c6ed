/** Where a schedule fills the railway. Times are seconds on the scenario's clock. */
export interface CapacityReport {
  /** Every station and link of a railway, or else every resource that is used. The fullest comes first. */
  readonly sites: readonly SiteCapacity[];
  /** For each two trains that follow each other somewhere, their tightest gap. The 1,000 tightest, in that order. */
  readonly gaps: readonly Gap[];
}

export interface SiteCapacity {
  readonly kind: 'station' | 'link' | 'resource';
  readonly name: string;
  /** Its position among the railway's stations or links, or the network's resources. */
  readonly index: number;
  /** Of a resource: the place in which it lies, if that is known. */
  readonly place?: string;
  readonly tracks: number;
  /** How often a train takes it. */
  readonly trains: number;
  /** The first of its fullest hours. None if no train comes. */
  readonly peak?: HourOccupation;
  /** Those in which it is used, in order. */
  readonly hours: readonly HourOccupation[];
  /** The part of the schedule's weighted delay that comes from waiting for it. */
  readonly delayMinutes: number;
  readonly tightestGap?: Gap;
}

export interface HourOccupation {
  /** When the hour begins. */
  readonly from: number;
  /** From 0 to 1. A station's is the mean of its tracks, and a link's that of its fullest track. */
  readonly occupation: number;
  /** How many trains take it within the hour. */
  readonly trains: number;
}

/** Two trains, one after the other on one track. */
export interface Gap {
  /** The kind and name of the site, and the id of its track. */
  readonly kind: SiteCapacity['kind'];
  readonly site: string;
  readonly resource: string;
  /** The trains' ids. */
  readonly first: string;
  readonly second: string;
  /** When the second takes the track. */
  readonly time: number;
  /** How late the first may be before it holds up the second. */
  readonly bufferSeconds: number;
}
