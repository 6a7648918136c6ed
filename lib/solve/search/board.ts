import type { Path } from '../timetable/path.js';

/** Where the searches of all threads post what they find, and read what the others have found. */
export interface Board {
  /** The cheapest schedule known, by train. */
  readonly best: readonly Path[] | undefined;
  /** Its cost, or infinity. */
  readonly bestCost: number;
  /** No schedule costs less. Infinity means that there is none. */
  readonly bound: number;
  /**
   * Takes a path for every train, in their order, and keeps them if they are the cheapest so far. The cost is
   * theirs, unless the search approximates it.
   */
  offer(paths: readonly Path[], cost?: number): void;
  raiseBound(bound: number): void;
  /** Brings in what other threads have posted. */
  refresh(): void;
  /** Whether the search is to end, proven or not. */
  isOver(): boolean;
}
