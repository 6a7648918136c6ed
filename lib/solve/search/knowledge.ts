import type { Path } from '../timetable/path.js';

/** A cheapest schedule of some trains with the network to themselves. */
export interface Proof {
  readonly paths: readonly Path[];
  /** Disjoint groups that cannot cost less than they do here. Every other train costs what it would alone. */
  readonly groups: readonly (readonly number[])[];
}

/** How far one region has come. Each field only ever gains. */
export interface RegionState {
  /** How many turns at proving it have been begun. */
  readonly turns: number;
  /** Its trains cost no less, even with the network to themselves. */
  readonly bound: number;
  /** Some schedule of its trains with the network to themselves. Of use only until the whole has one. */
  readonly draft?: readonly Path[];
  readonly proof?: Proof;
}

/** All that the searches of a solve tell each other. It can be heard late, twice or never, at no harm. */
export interface Knowledge {
  /** The cheapest schedule known, by train. */
  readonly best: readonly Path[] | undefined;
  /** Its cost, or infinity. */
  readonly bestCost: number;
  /** No schedule costs less. Infinity means that there is none. */
  readonly bound: number;
  /** By region. One of which nothing is known may be missing. */
  readonly regions: ReadonlyMap<number, RegionState>;
}

export const NOTHING: Knowledge = { best: undefined, bestCost: Infinity, bound: 0, regions: new Map() };

export function snapshot({ best, bestCost, bound, regions }: Knowledge): Knowledge {
  return { best, bestCost, bound, regions };
}

/** Returns `known` itself if `heard` adds nothing. */
export function joinStates(known: RegionState | undefined, heard: RegionState): RegionState {
  if (!known) return heard;
  const hasNewPaths = (heard.draft && !known.draft) || (heard.proof && !known.proof);
  if (heard.turns <= known.turns && heard.bound <= known.bound && !hasNewPaths) return known;
  return {
    turns: Math.max(known.turns, heard.turns),
    bound: Math.max(known.bound, heard.bound),
    draft: known.draft ?? heard.draft,
    proof: known.proof ?? heard.proof,
  };
}
