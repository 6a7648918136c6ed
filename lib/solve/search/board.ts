import { totalCost, type Path } from '../timetable/path.js';
import { joinStates, NOTHING, type Knowledge, type RegionState } from './knowledge.js';

/** Where a search posts what it finds, and reads what others have found. By itself it has no others. */
export class Board implements Knowledge {
  best = NOTHING.best;
  bestCost = NOTHING.bestCost;
  bound = NOTHING.bound;
  regions = NOTHING.regions;

  /**
   * Takes a path for every train, in their order, and keeps them if they are the cheapest so far. The cost is
   * theirs, unless the search approximates it.
   */
  offer(paths: readonly Path[], cost = totalCost(paths)): void {
    if (cost >= this.bestCost) return;
    this.best = [...paths];
    this.bestCost = cost;
    this.changed();
  }

  raiseBound(bound: number): void {
    if (bound <= this.bound) return;
    this.bound = bound;
    this.changed();
  }

  /** The regions are disjoint, so their bounds add up. */
  noteRegion(region: number, heard: RegionState): void {
    const state = joinStates(this.regions.get(region), heard);
    if (state === this.regions.get(region)) return;
    this.regions = new Map(this.regions).set(region, state);
    let sum = 0;
    for (const { bound } of this.regions.values()) sum += bound;
    this.bound = Math.max(this.bound, sum);
    this.changed();
  }

  learn({ best, bestCost, bound, regions }: Knowledge): void {
    if (best) this.offer(best, bestCost);
    this.raiseBound(bound);
    for (const [region, state] of regions) this.noteRegion(region, state);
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
    return this.bound >= this.bestCost;
  }

  protected changed(): void {
    // Nobody else reads this.
  }
}
