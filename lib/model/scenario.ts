// Everything here is plain, immutable JSON data. A field that names a node, section, resource, train or
// stop holds its position in the list that defines it.

import type { Infrastructure, Traffic } from './railway.js';

/** Whole seconds: a duration, or a time on the scenario's clock, which may pass 24:00. */
export type Seconds = number;

export type Objective = 'lexicographic' | 'weighted';

/** One scheduling problem: a network and the trains wanted on it. */
export interface Scenario {
  readonly name: string;
  readonly clock: Clock;
  readonly network: Network;
  readonly trains: readonly Train[];
  readonly connections: readonly Connection[];
  readonly closures: readonly Closure[];
  /** The objective of a solve that names none. */
  readonly objective: Objective;
  /** The weighted seconds of delay that cost as much as one unit of penalty under the weighted objective. */
  readonly delayUnit: Seconds;
  /** Whether trains may swap or rotate resources at one instant, where release times are 0. */
  readonly instantSwaps: boolean;
  readonly origin: Origin;
  /** The services that it was compiled from, if it came from a railway. */
  readonly traffic?: Traffic;
}

/** With a date (`YYYY-MM-DD`), second 0 is that day's midnight at the offset (`+02:00`, `Z`, or none). */
export interface Clock {
  readonly date?: string;
  readonly offset?: string;
}

/** The format that a scenario was read from, and what that format's solutions must repeat. */
export interface Origin {
  readonly format: 'native' | 'sbb' | 'facts' | 'displib';
  readonly label?: string;
  readonly hash?: number;
}

export interface Network {
  readonly nodes: readonly NetworkNode[];
  readonly sections: readonly Section[];
  readonly resources: readonly Resource[];
  /** The stations and links that it was compiled from, if it came from a railway. */
  readonly infrastructure?: Infrastructure;
}

export interface NetworkNode {
  readonly id: string;
  /** The station or timing point at which the node lies, for display. */
  readonly place?: string;
}

/** A directed piece of track. Two sections may join the same nodes. */
export interface Section {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly runningTime: Seconds;
  /** Paid by each train that uses the section. Never negative. */
  readonly penalty: number;
  /** Held from entry to exit. No resource stands twice. */
  readonly uses: readonly ResourceUse[];
  /** The SBB route path that lists the section, which an SBB solution repeats. */
  readonly routePath?: string;
  /** The name of the station track that it lies on, for display. */
  readonly track?: string;
}

export interface ResourceUse {
  readonly resource: number;
  /** Replaces the resource's own release time for this use. */
  readonly releaseTime?: Seconds;
  readonly following?: Following;
}

/**
 * Two trains whose uses have the same direction may hold the resource together. They keep their order: the second
 * enters, and exits, at least the first's headway after it. Between any other two uses the release time applies.
 * None of a train's sections that use the resource may end where another of them begins.
 */
export interface Following {
  readonly direction: 'up' | 'down';
  /** At least 1. */
  readonly headway: Seconds;
}

export interface Resource {
  readonly id: string;
  /** How long after one train's exit the next may enter. */
  readonly releaseTime: Seconds;
}

/** No blocking time (entry to exit plus release time) may overlap the span. `from` is less than `to`. */
export interface Closure {
  readonly resource: number;
  readonly from: Seconds;
  readonly to: Seconds;
  /** Whether a change made it. Only explanations read this. */
  readonly whatIf?: boolean;
}

export interface Train {
  readonly id: string;
  readonly name: string;
  /** The acyclic subgraph that the train may use. Trains with the same route may share this array. */
  readonly sections: readonly number[];
  /**
   * Where a route begins and ends. `graph`: at a node that none of the train's sections enters, and at one
   * that none leaves. `stops`: on a section of the first stop, and on one of the last.
   */
  readonly extent: 'graph' | 'stops';
  /** A route passes exactly one section of each stop, in this order. No section belongs to two stops. */
  readonly stops: readonly Stop[];
  /** These apply where the route passes the node. Several for one node all apply. */
  readonly nodeTimings: readonly NodeTiming[];
  /** These apply where the route uses the section. Several for one section all apply, and dwells add up. */
  readonly sectionTimings: readonly SectionTiming[];
  /** Makes each of the train's due times plus this a hard limit, whatever its weight. */
  readonly maxDelay?: Seconds;
  /** Whether a change added or copied it. Only explanations read this. */
  readonly whatIf?: boolean;
  /** Whether a change moved its times, so that it may run earlier than in a baseline. */
  readonly moved?: boolean;
  /** Its sections in the published timetable, where a change to other trains would now give it other tracks. */
  readonly publishedRoute?: readonly number[];
  /** The name of the service that it belongs to, and that service's line, category and colour, for display. */
  readonly service?: string;
  readonly line?: string;
  readonly category?: string;
  readonly colour?: string;
  readonly repeat?: Repeat;
}

/**
 * The trains of one clock-face take the same route, and their times less their offsets are the same. They have the
 * same sections, in one order, and the same extent, stop on the same sections, and differ in their offsets.
 */
export interface Repeat {
  readonly clockFace: string;
  readonly offset: Seconds;
  /** Whether a change moved the whole clock-face, which a baseline then no longer describes. */
  readonly moved?: boolean;
}

/** What is asked of one event. No event lies before second 0, or after `MAX_SECONDS`. */
export interface Timing {
  readonly earliest?: Seconds;
  readonly latest?: Seconds;
  /** Each second after this adds `weight` seconds of delay. */
  readonly due?: Seconds;
  /** 1 where missing. Never negative. */
  readonly weight?: number;
  /** An event at `from` or later adds `amount` times the scenario's `delayUnit` to the delay, once. */
  readonly oneOffCost?: { readonly from: Seconds; readonly amount: number };
}

export interface NodeTiming extends Timing {
  readonly node: number;
}

/** What is asked of a train's passage through one section. */
export interface PassageTiming {
  /** Added to the section's running time. */
  readonly dwell: Seconds;
  readonly entry?: Timing;
  readonly exit?: Timing;
}

export interface SectionTiming extends PassageTiming {
  readonly section: number;
  /** Time that the train takes on top where that costs nothing. It binds nothing, and shows only in settled times. */
  readonly supplement?: Seconds;
  /** Set where its earliest times come from a change, and not from the timetable. They bind all the same. */
  readonly whatIf?: WhatIfDelay;
}

/** A change that makes a train late. */
export interface WhatIfDelay {
  readonly delay: Seconds;
  /** The name of the stop at which the train is held. Without one it starts late. */
  readonly heldAt?: string;
}

export interface Stop extends PassageTiming {
  /** Unique within the train. SBB's section marker. */
  readonly id: string;
  /** The alternatives, such as the platforms of a station. All are among the train's sections. */
  readonly sections: readonly number[];
}

export type SectionEvent = 'entry' | 'exit';

export type ConnectionEnd = { readonly train: number; readonly event: SectionEvent } & (
  | { readonly stop: number; readonly section?: undefined }
  | { readonly section: number; readonly stop?: undefined }
);

/** A link between two events, possibly of one train. It applies only where both ends' sections are used. */
export interface Connection {
  readonly id: string;
  readonly from: ConnectionEnd;
  readonly to: ConnectionEnd;
  /** Limits on the time of `to` minus the time of `from`. Either may be negative. */
  readonly minGap?: Seconds;
  readonly maxGap?: Seconds;
  /**
   * The two sections must have a resource in common. On each common resource the two holds (a hold is the
   * unbroken stretch of the route that keeps the resource) are exempt from each other, and so are all holds
   * that a chain of such connections joins on that resource.
   */
  readonly sharesTrack: boolean;
  /** Only with `sharesTrack`, and never empty: one of these must be among the resources in common. */
  readonly tracks?: readonly number[];
  readonly collisionFree: readonly CollisionFreePoint[];
}

/**
 * Exempts the connection's trains from each other on a resource, in both orders. Each side covers its
 * section and every section of that train that is joined to it, end to start in either direction, by
 * sections that all use the resource. A section that does not use it covers nothing.
 * These exemptions do not chain.
 */
export interface CollisionFreePoint {
  readonly resource: number;
  readonly fromSection: number;
  readonly toSection: number;
}
