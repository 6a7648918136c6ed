import type { Seconds } from '../../model/scenario.js';

/** One of the usual changes to a scenario. Trains, stops and resources are named by id. */
export type Change = CopyTrain | AddTrain | CancelTrain | DelayTrain | CloseResource;

export interface NewTrain {
  /** The first free one of `extra-1`, `extra-2`, … by default. */
  readonly id?: string;
  /** The id by default. */
  readonly name?: string;
}

/** An extra train like an existing one, without its connections to others. Give `shift` or `departure`. */
export interface CopyTrain extends NewTrain {
  readonly kind: 'copyTrain';
  readonly train: string;
  /** Added to every time. May be negative. */
  readonly shift?: Seconds;
  /** When the copy leaves its first place. */
  readonly departure?: Seconds;
}

/** An extra train over the network. */
export interface AddTrain extends NewTrain {
  readonly kind: 'addTrain';
  readonly from: string;
  readonly to: string;
  /** Places at which it stops on the way, in order. */
  readonly via?: readonly string[];
  /** When it leaves `from`. */
  readonly departure: Seconds;
  /** When it is due at `to`. By default, when it would arrive on an empty network. */
  readonly arrival?: Seconds;
  /** At each place of `via`. 60 by default. */
  readonly dwell?: Seconds;
}

/** Removes a train and its connections. */
export interface CancelTrain {
  readonly kind: 'cancelTrain';
  readonly train: string;
}

/** The train leaves later than it could have, given its connections. Its due times and hard limits stay. */
export interface DelayTrain {
  readonly kind: 'delayTrain';
  readonly train: string;
  readonly delay: Seconds;
  /** The stop or place at which it is held. Without one it starts late. */
  readonly stop?: string;
}

export interface CloseResource {
  readonly kind: 'closeResource';
  readonly resource: string;
  readonly from: Seconds;
  readonly to: Seconds;
}
