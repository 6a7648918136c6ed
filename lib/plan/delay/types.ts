/** Why one train is late. */
export interface DelayExplanation {
  readonly train: string;
  /** The train's weighted delay: the sum of its late events'. */
  readonly delayMinutes: number;
  /** In the order of the run. Empty for a train that is on time. */
  readonly lateEvents: readonly LateEvent[];
}

/** A due time that the train passes, or a one-off cost that it incurs. */
export interface LateEvent {
  readonly place: string;
  readonly time: number;
  /** For a one-off cost, the last second that is free of it. */
  readonly due: number;
  /** `time` minus `due`, and the sum of the causes' seconds. */
  readonly seconds: number;
  /** What the event adds to the weighted delay. */
  readonly delayMinutes: number;
  readonly message: string;
  /** In the order of the run. */
  readonly causes: readonly DelayCause[];
}

export interface DelayCause {
  /**
   * The train waited for another on a `resource`, for a `connection`, for a `closure` to end, or `unforced`.
   * Or it took a slower `route`, or its `timetable` cannot be kept even alone on the fastest. Or a what-if
   * made it `late`. Or it waited where another repeat of its `clockFace` must.
   */
  readonly kind:
    'resource' | 'connection' | 'closure' | 'unforced' | 'route' | 'timetable' | 'late' | 'clockFace';
  readonly seconds: number;
  readonly message: string;
  /** Where it waited: a place, or on the line the place that it was heading for. */
  readonly place?: string;
  /** The ids of the train that it waited for, and of the resource or connection. */
  readonly train?: string;
  readonly resource?: string;
  readonly connection?: string;
  /** Set where a what-if made the delay, the closure, or the train that it waited for. */
  readonly whatIf?: boolean;
  /** What had held that other train up. These add up to at most `seconds`; the rest is its normal running. */
  readonly because: readonly DelayCause[];
}
