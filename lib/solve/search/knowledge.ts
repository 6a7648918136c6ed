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
  readonly proof?: Proof;
}

/** What a window's trains cost at least, even with the network to themselves. Each field only ever gains. */
export interface WindowBound {
  readonly cost: number;
  /** Whether no more can be proven of it. */
  readonly isFinal: boolean;
  /** What the last attempt took. */
  readonly work: number;
}

/** All that the searches of a solve tell each other. It can be heard late, twice or never, at no harm. */
export interface Knowledge {
  /** The cheapest schedule known, by train. */
  readonly incumbent: readonly Path[] | undefined;
  /** Its cost, or infinity. */
  readonly upperBound: number;
  /** No schedule costs less. Infinity means that there is none. */
  readonly lowerBound: number;
  /** By region. One of which nothing is known may be missing. */
  readonly regions: ReadonlyMap<number, RegionState>;
  /** By the key that `WindowTable` gives a window. */
  readonly windows: ReadonlyMap<number, WindowBound>;
}

export const NOTHING: Knowledge = {
  incumbent: undefined,
  upperBound: Infinity,
  lowerBound: 0,
  regions: new Map(),
  windows: new Map(),
};

export function snapshot({ incumbent, upperBound, lowerBound, regions, windows }: Knowledge): Knowledge {
  return { incumbent, upperBound, lowerBound, regions, windows };
}

/** Returns `known` itself if `heard` adds nothing. */
export function joinRegions(known: RegionState | undefined, heard: RegionState): RegionState {
  if (!known) return heard;
  if (heard.turns <= known.turns && heard.bound <= known.bound && (known.proof || !heard.proof)) return known;
  return {
    turns: Math.max(known.turns, heard.turns),
    bound: Math.max(known.bound, heard.bound),
    proof: known.proof ?? heard.proof,
  };
}

/** Returns `known` itself if `heard` adds nothing. */
export function joinWindows(known: WindowBound | undefined, heard: WindowBound): WindowBound {
  if (!known) return heard;
  if (heard.cost <= known.cost && heard.work <= known.work && (known.isFinal || !heard.isFinal)) return known;
  return {
    cost: Math.max(known.cost, heard.cost),
    isFinal: known.isFinal || heard.isFinal,
    work: Math.max(known.work, heard.work),
  };
}

/** Returns `known` itself if `heard` adds nothing. */
export function joinAll<Value>(
  known: ReadonlyMap<number, Value>,
  heard: Iterable<readonly [number, Value]>,
  join: (known: Value | undefined, heard: Value) => Value,
): ReadonlyMap<number, Value> {
  let joined: Map<number, Value> | undefined;
  for (const [key, value] of known === heard ? [] : heard) {
    const both = join((joined ?? known).get(key), value);
    if (both !== known.get(key)) (joined ??= new Map(known)).set(key, both);
  }
  return joined ?? known;
}
