import type { Seconds } from '../../model/scenario.js';

/** One of the usual changes to a scenario. Trains, stops and resources are named by id. */
export type Change =
  CopyTrain | AddTrain | CancelTrain | DelayTrain | MoveTrain | CloseResource | RailwayChange;

/** These name stations and services, and so need a scenario that came from a railway. */
export type RailwayChange = CloseLink | CloseStation | MoveService | CancelService;

export interface NewTrain {
  /** The first free one of `extra-1`, `extra-2`, … by default. */
  readonly id?: string;
  /** The id by default. */
  readonly name?: string;
}

/** A train at another time. Give `shift` or `departure`. */
export interface Retiming {
  readonly train: string;
  /** Added to every time. May be negative. */
  readonly shift?: Seconds;
  /** When it leaves its first place. */
  readonly departure?: Seconds;
}

/** An extra train like an existing one, without its connections to others. */
export interface CopyTrain extends NewTrain, Retiming {
  readonly kind: 'copyTrain';
}

/** Its due times move with it, so it is not late for that. It keeps its connections, and loses a what-if's delay. */
export interface MoveTrain extends Retiming {
  readonly kind: 'moveTrain';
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
  /** At each place of `via`. By default the railway's own, or else 60. */
  readonly dwell?: Seconds;
  /** One of the railway's, whose speed, weight and colour it takes. */
  readonly category?: string;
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

export interface Span {
  readonly from: Seconds;
  readonly to: Seconds;
}

export interface CloseResource extends Span {
  readonly kind: 'closeResource';
  readonly resource: string;
}

export interface CloseLink extends Span {
  readonly kind: 'closeLink';
  /** Two stations. Where they are not neighbours, every link of the quickest way between them is closed. */
  readonly between: readonly string[];
  /** Only between neighbours. All by default. */
  readonly track?: string;
}

export interface CloseStation extends Span {
  readonly kind: 'closeStation';
  readonly station: string;
  /** All by default. */
  readonly track?: string;
}

export interface ServiceChoice {
  /** The name of a service, or else of a line. */
  readonly service: string;
  /** Only the direction that ends at this station. */
  readonly towards?: string;
}

/** Its trains keep their ids. Turnarounds and connections pair them anew, by their new times. */
export interface MoveService extends ServiceChoice {
  readonly kind: 'moveService';
  /** Added to every time. May be negative. */
  readonly shift: Seconds;
}

export interface CancelService extends ServiceChoice {
  readonly kind: 'cancelService';
}
