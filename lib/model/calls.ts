/** A run as a timetable shows it: by place, not by section. */
export interface TrainCalls {
  readonly id: string;
  readonly name: string;
  /** Its line, or else its service. Only a railway's trains have these. */
  readonly line?: string;
  readonly category?: string;
  readonly colour?: string;
  readonly calls: readonly Call[];
  /** The most by which the train passes a due time, at a place or between two. */
  readonly delaySeconds: number;
}

/**
 * One train at one place, whether it stops or passes. Two stops at one place are two calls. The times are those on
 * its track, not on the points. Where a train begins, it arrives as it departs, unless the scenario gives it a dwell
 * or times its entry there. Where it ends, the same holds for its departure.
 */
export interface Call {
  readonly place: string;
  readonly arrival: number;
  readonly departure: number;
  /** The resource, or else the section, on which it stands or passes. A place that is only a node has none. */
  readonly track?: string;
  /** Whether it begins or ends there, or has a dwell, a timed departure, or a stop that is no mere timing point. */
  readonly stops: boolean;
  /** The id of the train's stop there, which may be a timing point. */
  readonly stop?: string;
  readonly dueArrival?: number;
  readonly dueDeparture?: number;
  /** The most by which it passes a due time at this place or, on a railway, its planned departure. */
  readonly delaySeconds: number;
}

/** Where in a run a call lies. Step `i` is the entry into passage `i`, and the last step is the last exit. */
export interface CallSteps {
  readonly arrivalStep: number;
  readonly departureStep: number;
}

export interface RunCalls extends TrainCalls {
  readonly calls: readonly (Call & CallSteps)[];
}
