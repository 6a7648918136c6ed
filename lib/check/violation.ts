type RuleName =
  | 'one-run-a-train'
  | 'known-sections'
  | 'readable-times'
  | 'path'
  | 'extent'
  | 'stops'
  | 'continuity'
  | 'earliest'
  | 'latest'
  | 'running-time'
  | 'resources'
  | 'following'
  | 'closures'
  | 'connections'
  | 'shared-track'
  | 'clock-face'
  | 'instant-swaps';

/** One way in which a schedule breaks one rule. Trains, sections and resources are named by id. */
export interface Violation {
  readonly rule: RuleName;
  /** The rule's number in SBB's challenge, where it has one. */
  readonly sbbRule?: number;
  readonly message: string;
  readonly trains: readonly string[];
  readonly section?: string;
  readonly resource?: string;
  /** The times that the message names, in its order, as seconds on the scenario's clock. */
  readonly times: readonly number[];
}
