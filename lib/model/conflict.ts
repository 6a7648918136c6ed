import type { Seconds, SectionEvent } from './scenario.js';

/** Why a scenario has no schedule: things that cannot hold together. */
export interface Conflict {
  readonly members: readonly ConflictMember[];
  /** Whether it is proven that without any one member the others can hold. False where time ran out. */
  readonly minimal: boolean;
  /** Missing where no time limit is among the members, or where time ran out. */
  readonly relaxation?: Relaxation;
}

/** Trains, connections, resources, stops, sections and nodes are named by id. */
export interface ConflictMember {
  readonly kind: 'train' | 'latest' | 'delayLimit' | 'connection' | 'pin' | 'closure' | 'late' | 'clockFace';
  readonly message: string;
  /** Empty for a closure, a clock-face, and for the solve's own delay limit, which holds for every train. */
  readonly trains: readonly string[];
  readonly connection?: string;
  readonly resource?: string;
  /** Where a latest time applies: at a node, or at the entry or exit of a stop or section. */
  readonly node?: string;
  readonly stop?: string;
  readonly section?: string;
  readonly event?: SectionEvent;
  /** A latest time, a delay limit, the time before which a run is pinned, a closure's start, or a what-if delay. */
  readonly seconds?: Seconds;
}

/** The least by which one time limit must be put off. */
export interface Relaxation {
  readonly limit: ConflictMember;
  readonly seconds: Seconds;
  /** Whether the whole scenario then has a schedule. Otherwise it ends this conflict, and others may remain. */
  readonly sufficient: boolean;
  readonly message: string;
}
