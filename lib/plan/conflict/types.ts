import type { ConflictMember } from '../../model/conflict.js';
import type { SectionTiming, Seconds, Timing } from '../../model/scenario.js';

/** Something that is asked of the trains, and could be given up. It holds positions in the scenario. */
export type Demand = { readonly trains: readonly number[]; readonly member: ConflictMember } & (
  | { readonly kind: 'latest'; readonly slot: string }
  /** Without a train, it is the solve's own limit, for all of them. */
  | { readonly kind: 'delayLimit'; readonly seconds: Seconds }
  | { readonly kind: 'connection' | 'closure'; readonly position: number }
  /** It binds whichever of its trains are selected, and so names none. */
  | { readonly kind: 'clockFace'; readonly clockFace: string }
  | { readonly kind: 'pin' | 'late'; readonly timings: readonly SectionTiming[] }
);

/** Some of a scenario's trains, and some of what is asked of them. */
export interface Selection {
  readonly trains: readonly number[];
  readonly demands: readonly Demand[];
  /** One of the time limits among the demands, which is put off. */
  readonly eased?: { readonly demand: Demand; readonly seconds: Seconds };
}

/** One timing of a train, with where it applies. */
export interface PlacedTiming {
  /** Unique within the train. */
  readonly slot: string;
  readonly timing: Timing;
  readonly event?: 'entry' | 'exit';
  readonly stop?: string;
  readonly section?: number;
  readonly node?: number;
}
