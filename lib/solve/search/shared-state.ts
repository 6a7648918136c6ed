import { totalCost, type Path } from '../timetable/path.js';
import {
  joinAll,
  joinRegions,
  joinWindows,
  NOTHING,
  type Knowledge,
  type RegionState,
  type WindowBound,
} from './knowledge.js';

/** Where strategies post what they find, and read what others have found. By itself it knows no other thread. */
export class SharedState implements Knowledge {
  incumbent = NOTHING.incumbent;
  upperBound = NOTHING.upperBound;
  lowerBound = NOTHING.lowerBound;
  regions = NOTHING.regions;
  windows = NOTHING.windows;

  /**
   * Takes a path for every train, in their order, and keeps them if they are the cheapest so far. The cost is
   * theirs, unless the search approximates it.
   */
  offer(paths: readonly Path[], cost = totalCost(paths)): void {
    if (cost >= this.upperBound) return;
    this.incumbent = [...paths];
    this.upperBound = cost;
    this.changed();
  }

  raiseBound(bound: number): void {
    if (bound <= this.lowerBound) return;
    this.lowerBound = bound;
    this.changed();
  }

  /** The regions are disjoint, so their bounds add up. */
  noteRegions(heard: Iterable<readonly [number, RegionState]>): void {
    const regions = joinAll(this.regions, heard, joinRegions);
    if (regions === this.regions) return;
    this.regions = regions;
    this.lowerBound = Math.max(this.lowerBound, this.regionsBound);
    this.changed();
  }

  get regionsBound(): number {
    let sum = 0;
    for (const { bound } of this.regions.values()) sum += bound;
    return sum;
  }

  noteWindows(heard: Iterable<readonly [number, WindowBound]>): void {
    const windows = joinAll(this.windows, heard, joinWindows);
    if (windows === this.windows) return;
    this.windows = windows;
    this.changed();
  }

  learn({ incumbent, upperBound, lowerBound, regions, windows }: Knowledge): void {
    if (incumbent) this.offer(incumbent, upperBound);
    this.raiseBound(lowerBound);
    this.noteRegions(regions);
    this.noteWindows(windows);
  }

  /** Brings in what others have posted. */
  refresh(): void {
    // Nobody else posts here.
  }

  /** Passes a moment in which there is nothing to do but wait for others. */
  rest(): void {
    // Nobody else posts here.
  }

  /** Whether the search is to end, proven or not. */
  isOver(): boolean {
    return this.lowerBound >= this.upperBound;
  }

  protected changed(): void {
    // Nobody else reads this.
  }
}
