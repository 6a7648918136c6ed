import { MAX_SECONDS } from '../../model/limits.js';
import { NONE } from '../order-graph/layout.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Turnarounds } from './turnarounds.js';

/** A gap is `4 * follower + kind`, where the follower is the occupation that ends it. */
const [CHOSEN_HERE, CHOSEN_BEFORE, GIVEN] = [0, 1, 2];

/**
 * Rows of gaps, in which a train would stand on the resources of one edge: one gap for each use. A row is named
 * by where it begins. The last row is the one being worked on, and is moved to ever later gaps.
 */
export class Gaps {
  /** How far a follower may be pushed. */
  push = 0;
  /** The entry into the edge of the last row. It only rises. */
  entry = 0;
  /** Where the last row begins. */
  row = 0;
  private gaps = new Int32Array(4096);

  constructor(
    private readonly graph: OrderGraph,
    private readonly turnarounds: Turnarounds,
  ) {}

  readonly followerAt = (row: number, position: number): number => {
    return this.gaps[row + position] >> 2;
  };

  readonly isChosenHere = (at: number): boolean => {
    return (this.gaps[at] & 3) === CHOSEN_HERE;
  };

  /** Begins the last row with the first gaps that might do. `from` is the edge before, with its row, or `NONE`. */
  readonly open = (edge: number, entry: number, from: number, fromRow: number): void => {
    const { orders, routes } = this.graph;
    const { firstUse, useArea, useRelease, resource, headway } = this.graph.problem.areas;
    this.reserve(edge);
    this.entry = entry;
    for (let use = firstUse[edge], at = this.row; use < firstUse[edge + 1]; use++, at++) {
      const area = useArea[use];
      let held = from === NONE ? NONE : firstUse[from + 1] - 1;
      while (held !== NONE && held >= firstUse[from] && useArea[held] !== area) held--;
      if (held !== NONE && held >= firstUse[from]) {
        const gap = this.gaps[fromRow + held - firstUse[from]];
        this.gaps[at] = (gap & 3) === CHOSEN_HERE ? gap + CHOSEN_BEFORE : gap;
        continue;
      }
      const placed = orders.entry[area] !== NONE ? area : this.turnarounds.partner[area];
      if (placed !== NONE && orders.entry[placed] !== NONE) this.choose(at, area, orders.next[placed], GIVEN);
      else {
        const free =
          this.entry + Math.min(routes.duration[edge] + useRelease[use], headway[area] || MAX_SECONDS);
        this.choose(at, area, orders.firstFrom(resource[area], free - this.push), CHOSEN_HERE);
      }
    }
  };

  /** Begins the last row as a copy of another. */
  readonly reopen = (edge: number, entry: number, row: number): void => {
    const { firstUse } = this.graph.problem.areas;
    this.reserve(edge);
    this.entry = entry;
    for (let i = firstUse[edge + 1] - firstUse[edge] - 1; i >= 0; i--)
      this.gaps[this.row + i] = this.gaps[row + i];
  };

  /** Keeps the last row, and goes on with a copy of it. Returns the kept one. */
  readonly keep = (edge: number): number => {
    const { firstUse } = this.graph.problem.areas;
    const kept = this.row;
    this.row += firstUse[edge + 1] - firstUse[edge];
    this.reopen(edge, this.entry, kept);
    return kept;
  };

  /** Moves on until every gap is long enough, pushing included. Returns the earliest exit. */
  readonly fit = (edge: number, earliestExit: number): number => {
    const { orders, layout, routes } = this.graph;
    const { firstUse, useArea } = this.graph.problem.areas;
    for (;;) {
      const entry = this.entry;
      let exit = Math.max(entry + routes.duration[edge], earliestExit);
      if (layout.hasHeadway[edge]) exit = Math.max(exit, this.clearAhead(edge));
      let hasMoved = false;
      for (let use = firstUse[edge], at = this.row; use < firstUse[edge + 1]; use++, at++) {
        while ((this.gaps[at] & 3) === CHOSEN_HERE && this.isTooShort(use, this.gaps[at], exit)) {
          this.choose(at, useArea[use], orders.next[this.gaps[at] >> 2], CHOSEN_HERE);
          hasMoved = true;
        }
      }
      if (this.entry === entry && !(hasMoved && layout.hasHeadway[edge])) return exit;
    }
  };

  /** Lets the follower that comes soonest go first. Returns false if none is left, or it comes after `by`. */
  readonly advance = (edge: number, by: number): boolean => {
    const { orders, layout, time } = this.graph;
    const { firstUse, useArea } = this.graph.problem.areas;
    let soonest = NONE;
    for (let i = firstUse[edge + 1] - firstUse[edge] - 1; i >= 0; i--) {
      const gap = this.gaps[this.row + i];
      if ((gap & 3) !== CHOSEN_HERE || gap >> 2 >= layout.firstEnd || time[orders.entry[gap >> 2]] >= by + 1)
        continue;
      by = time[orders.entry[gap >> 2]] - 1;
      soonest = i;
    }
    if (soonest === NONE) return false;
    const at = this.row + soonest;
    this.choose(at, useArea[firstUse[edge] + soonest], orders.next[this.gaps[at] >> 2], CHOSEN_HERE);
    return true;
  };

  /** By how many seconds an exit at this time pushes the follower. Negative if there is room. */
  readonly overstay = (use: number, follower: number, exit: number): number => {
    const { orders, layout, time } = this.graph;
    if (follower >= layout.firstEnd) return -MAX_SECONDS;
    const { useArea, useRelease, headway } = this.graph.problem.areas;
    const { partner, blockedFor, blockedUntil } = this.turnarounds;
    const area = useArea[use];
    // The train that this one becomes will need the track too.
    if (partner[area] !== NONE && orders.entry[partner[area]] === NONE)
      exit = Math.max(exit + blockedFor[area], blockedUntil[area]);
    if (orders.follows(area, follower)) return exit + headway[area] - Math.floor(time[orders.exit[follower]]);
    return exit + useRelease[use] - Math.floor(time[orders.entry[follower]]);
  };

  /** The same for an entry at this time, which pushes only a follower in the same direction. */
  readonly crowding = (area: number, follower: number, entry: number): number => {
    const { orders, time, problem } = this.graph;
    if (!orders.follows(area, follower)) return -MAX_SECONDS;
    return entry + problem.areas.headway[area] - Math.floor(time[orders.entry[follower]]);
  };

  /** The follower's event that waits for the area's exit. */
  readonly heldByExit = (area: number, follower: number): number => {
    const { orders } = this.graph;
    return orders.follows(area, follower) ? orders.exit[follower] : orders.entry[follower];
  };

  /** The latest exit that the followers of a row can be pushed to allow. */
  readonly latestExit = (edge: number, row: number, exit: number): number => {
    const { firstUse, useArea } = this.graph.problem.areas;
    let latest = this.graph.problem.bounds.latest[2 * edge + 1];
    for (let use = firstUse[edge], at = row; use < firstUse[edge + 1]; use++, at++) {
      const follower = this.gaps[at] >> 2;
      const give = this.give(this.gaps[at], this.heldByExit(useArea[use], follower));
      latest = Math.min(latest, exit + give - this.overstay(use, follower, exit));
    }
    return latest;
  };

  /** Tells rows of one edge apart. */
  readonly signature = (edge: number, row: number): number => {
    const { firstUse } = this.graph.problem.areas;
    let signature = 0;
    for (let i = firstUse[edge + 1] - firstUse[edge] - 1; i >= 0; i--)
      signature = (Math.imul(signature, 0x01000193) + (this.gaps[row + i] >> 2)) | 0;
    return signature;
  };

  /** When the trains that the last row follows let it leave. */
  private readonly clearAhead = (edge: number): number => {
    const { orders } = this.graph;
    const { firstUse, useArea } = this.graph.problem.areas;
    let clear = 0;
    for (let use = firstUse[edge], at = this.row; use < firstUse[edge + 1]; use++, at++)
      clear = Math.max(clear, orders.clearAhead(useArea[use], orders.previous[this.gaps[at] >> 2]));
    return clear;
  };

  private readonly isTooShort = (use: number, gap: number, exit: number): boolean => {
    const { orders, problem } = this.graph;
    const area = problem.areas.useArea[use];
    const follower = gap >> 2;
    if (this.overstay(use, follower, exit) > this.give(gap, this.heldByExit(area, follower))) return true;
    return (
      orders.follows(area, follower) &&
      this.crowding(area, follower, this.entry) > this.give(gap, orders.entry[follower])
    );
  };

  /** How far an event of its follower can be pushed. Where the train has no choice of gap, that is to its latest time. */
  private readonly give = (gap: number, event: number): number => {
    const { time, latest } = this.graph;
    if (event === NONE) return 0;
    return Math.min((gap & 3) === GIVEN ? MAX_SECONDS : this.push, latest[event] - Math.floor(time[event]));
  };

  private readonly choose = (at: number, area: number, follower: number, kind: number): void => {
    const { orders, layout } = this.graph;
    while (layout.party[follower] === layout.party[area] && orders.mayOverlap(area, follower))
      follower = orders.next[follower];
    this.gaps[at] = 4 * follower + kind;
    this.entry = Math.max(this.entry, Math.floor(orders.freeBefore(area, orders.previous[follower])));
  };

  private readonly reserve = (edge: number): void => {
    const { firstUse } = this.graph.problem.areas;
    if (this.row + firstUse[edge + 1] - firstUse[edge] <= this.gaps.length) return;
    const { gaps } = this;
    (this.gaps = new Int32Array(2 * gaps.length)).set(gaps);
  };
}
