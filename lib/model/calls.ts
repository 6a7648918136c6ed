/** A run as a timetable shows it: by place, not by section. */
export interface TrainCalls {
  readonly id: string;
  readonly name: string;
  readonly calls: readonly Call[];
}

/** One train at one place, whether it stops or passes. */
export interface Call {
  readonly place: string;
  readonly arrival: number;
  readonly departure: number;
  /** The id of the train's stop there. */
  readonly stop?: string;
  /** The most by which it passes a due time there, or on its way from the place before. */
  readonly delaySeconds: number;
}
