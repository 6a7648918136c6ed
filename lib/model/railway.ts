// A railway as a planner describes it: plain data in which everything is named, never numbered. What is left out
// stays left out, so that it can be written back as it came. Only `lib/railway` knows how it becomes a scenario.
import type { Feed } from './feed.js';

type Seconds = number;

export interface Railway extends Infrastructure, Traffic {
  readonly name: string;
  /** The day whose midnight is second 0, as `YYYY-MM-DD`. */
  readonly date?: string;
}

export interface Infrastructure {
  readonly defaults?: Rules;
  readonly stations: readonly Station[];
  readonly links: readonly Link[];
}

export interface Traffic {
  readonly categories?: readonly Category[];
  readonly services: readonly Service[];
  readonly turnarounds?: readonly Turnaround[];
  readonly connections?: readonly Meeting[];
  /** `from` ends at the station and is coupled to `to`, which calls or begins there. */
  readonly joins?: readonly Meeting[];
  /** `to` begins at the station as a portion of `from`, which calls or ends there. */
  readonly splits?: readonly Meeting[];
  readonly closures?: readonly RailwayClosure[];
  readonly gtfs?: Feed;
}

/**
 * The nearest that is set applies: the service's, its category's, the station's or link's, the railway's defaults.
 * A headway or clearance of a service is what it asks of the train after it.
 */
export interface Rules {
  /** Between trains that follow each other on a link, at both its ends. At least 1 s. */
  readonly headway?: Seconds;
  /** From one train leaving a station track or a single line to the next taking it. */
  readonly clearance?: Seconds;
  /** The least stop between a service's ends. */
  readonly dwell?: Seconds;
  /** The least stop of a train that leaves by the link on which it came. */
  readonly reversal?: Seconds;
  /** The least times from the arrival to the departure of a turnaround, a connection, and a join or split. */
  readonly turnaround?: Seconds;
  readonly change?: Seconds;
  readonly coupling?: Seconds;
  /** The share of the running time that is planned on top of it, and that a late train may use up: 0.05 for 5 %. */
  readonly supplement?: number;
  /** What braking and starting again cost. Half is added to the link before a stop, and half to the link after it. */
  readonly stopLoss?: Seconds;
  /** The most that a train may take on a link beyond its planned running time. */
  readonly maxExtra?: Seconds;
}

export type StationRules = Pick<
  Rules,
  'clearance' | 'dwell' | 'reversal' | 'turnaround' | 'change' | 'coupling' | 'stopLoss'
>;
export type LinkRules = Pick<Rules, 'headway' | 'clearance' | 'supplement' | 'maxExtra'>;

export interface Station extends StationRules {
  readonly name: string;
  /** A count names them 1, 2, 3 and so on. One by default. */
  readonly tracks?: number | readonly StationTrack[];
  readonly km?: number;
  readonly lat?: number;
  readonly lon?: number;
  /** Its place in a diagram of the network, in any unit: to the right, and downwards. */
  readonly x?: number;
  readonly y?: number;
  /** Whether its figures were worked out from a timetable, and so are no facts. */
  readonly derived?: boolean;
}

export interface StationTrack {
  readonly name: string;
  /** True by default. Passengers' trains stop only at a platform. */
  readonly platform?: boolean;
}

/** Joins two stations in both directions. At most one link joins two stations. */
export interface Link extends LinkRules {
  readonly from: string;
  readonly to: string;
  /** The least from departure to arrival. */
  readonly time: Seconds;
  /** One by default. Each direction has half of them, and both share an odd one. */
  readonly tracks?: number;
  /** Its length. */
  readonly km?: number;
  readonly derived?: boolean;
}

/** What a service has of its own, or else takes from its category. */
export interface Traits extends Rules {
  /** What a second of its delay counts. 1 by default. */
  readonly weight?: number;
  /** The share by which it takes longer than a link's time: 0.5 for 50 %. */
  readonly slower?: number;
  /** `#rrggbb`. */
  readonly colour?: string;
  /** True by default. */
  readonly passengers?: boolean;
}

export interface Category extends Traits {
  readonly name: string;
}

/** Several services may have one name, such as the two directions of a line, as long as their trains' ids differ. */
export interface Service extends Traits {
  readonly name: string;
  /** What its trains are called, where that is not their id. */
  readonly label?: string;
  /** The line that it belongs to, where that is not its name. */
  readonly line?: string;
  readonly category?: string;
  /** At least two. The first and the last are stops. */
  readonly calls: readonly ServiceCall[];
  /** Stations that it passes, in order, where the quickest way would not. */
  readonly via?: readonly string[];
  /** It never leaves sooner. May be left to the first call. */
  readonly depart?: Seconds;
  /** A departure up to this time is not late. */
  readonly departBy?: Seconds;
  /** Both or neither. The times of the calls are those of the first repeat. */
  readonly every?: Seconds;
  readonly until?: Seconds;
  /** Departures that are left out. */
  readonly except?: readonly Seconds[];
  /** The former `depart` of a service that was moved. Its repeats keep the ids that they had then. */
  readonly movedFrom?: Seconds;
  /** Whether the repeats keep the same minutes and tracks. True by default. */
  readonly clockFace?: boolean;
  /**
   * Whether the calls' times are a timetable in force. They then also tell how fast the train is: it needs its
   * published running times less the supplement, and no longer stops than the published ones.
   */
  readonly published?: boolean;
  /** The same calls in reverse, without their times. */
  readonly return?: Return;
  /** Whether each train turns into the return direction at both ends or, on a ring, into its own next repeat. */
  readonly turn?: boolean;
}

export interface Return {
  /** By default the service's own, with ` return` added if two trains would otherwise have one id. */
  readonly name?: string;
  readonly depart: Seconds;
  readonly departBy?: Seconds;
  /** By default, it runs as often as the outward direction. */
  readonly until?: Seconds;
  readonly except?: readonly Seconds[];
  readonly movedFrom?: Seconds;
}

export interface ServiceCall {
  readonly at: string;
  /** It does not stop. Its time, if it has one, is `depart`. */
  readonly pass?: boolean;
  /** It comes over the link from the call before, even if another way is quicker. A published service always does. */
  readonly direct?: boolean;
  /** When it is due. */
  readonly arrive?: Seconds;
  /** It never leaves a stop sooner. */
  readonly depart?: Seconds;
  readonly dwell?: Seconds;
  /** The tracks that it may use. */
  readonly tracks?: readonly string[];
  /** Any other track costs one point of route penalty. */
  readonly prefer?: string;
}

/** Trains of the service `from` that arrive at a station, paired with trains of `to` that leave it. */
export interface Meeting {
  readonly at: string;
  readonly from: string;
  readonly to: string;
  /** Tell the directions of a service apart: a station that the one has called at, and one that the other will. */
  readonly comingFrom?: string;
  readonly towards?: string;
  /** The least from the arrival to the departure. */
  readonly time?: Seconds;
  /** The most. */
  readonly within?: Seconds;
}

export interface Turnaround extends Meeting {
  /** Whether the train waits in a siding, and so holds no station track in between. */
  readonly siding?: boolean;
}

/** Either a link, by its two stations, or a station. */
export interface RailwayClosure {
  readonly link?: readonly [string, string];
  readonly station?: string;
  /** One of its tracks. All by default. */
  readonly track?: string;
  readonly from: Seconds;
  readonly to: Seconds;
}
