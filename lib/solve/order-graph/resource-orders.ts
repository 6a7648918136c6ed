import { isExempt } from '../../preprocess/exemptions.js';
import type { Journal } from './journal.js';
import { NONE, type Layout } from './layout.js';

/**
 * Where swaps are forbidden, a hand-over within one second takes this long. So a swap is a cycle like any other,
 * and the fraction of an event's time is its rank.
 */
export const TICK = 2 ** -24;

/** The order of the occupations on each resource, as a ring through the occupation that ends it. */
export class ResourceOrders {
  static readonly CELLS_PER_OCCUPATION = 5;

  // By occupation.
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** The events at which it begins and ends, or `NONE` while it is in no order. */
  readonly entry: Int32Array;
  readonly exit: Int32Array;
  /** The release time after its exit. */
  readonly release: Int32Array;
  /** The occupation and the event behind the last answer of `freeBefore` or `clearAhead`. */
  holder = NONE;
  holderEvent = NONE;

  private readonly count: number;
  private readonly handOver: number;
  /** By resource: two occupations near the time last asked for. Either may have left the order since. */
  private readonly cursor: Int32Array;
  private readonly spareCursor: Int32Array;
  private freedAt = NONE;
  /** Of the walk of `nextWaiting`. */
  private partiesLeft = 0;

  /** Its cells are the journal's first. `time` is by event. */
  constructor(
    private readonly layout: Layout,
    private readonly journal: Journal,
    private readonly time: Float64Array,
    private readonly isUsed: (edge: number) => boolean,
    private readonly grantsExemption: (edge: number) => boolean,
  ) {
    const count = (this.count = layout.occupationCount);
    const cells = (row: number): Int32Array => journal.ints.subarray(row * count, (row + 1) * count);
    [this.previous, this.next, this.entry, this.exit, this.release] = [0, 1, 2, 3, 4].map(cells);
    this.entry.fill(NONE);
    this.exit.fill(NONE);
    this.handOver = layout.problem.instantSwaps ? 0 : TICK;
    this.cursor = new Int32Array(count - layout.firstEnd);
    for (let end = layout.firstEnd; end < count; end++)
      this.previous[end] = this.next[end] = this.cursor[end - layout.firstEnd] = end;
    this.spareCursor = this.cursor.slice();
    layout.closures.forEach(({ resource, from, to }, index) => {
      const [occupation, event] = [layout.areaCount + index, layout.nodeCount + 2 * index];
      [time[event], time[event + 1]] = [from, to];
      this.setEntry(occupation, event);
      this.setExit(occupation, event + 1, 0);
      this.link(occupation, layout.firstEnd + resource);
    });
  }

  readonly setEntry = (occupation: number, event: number): void => {
    this.journal.set(2 * this.count + occupation, event);
  };

  readonly setExit = (occupation: number, event: number, release: number): void => {
    this.journal.set(3 * this.count + occupation, event);
    if (this.release[occupation] !== release) this.journal.set(4 * this.count + occupation, release);
  };

  readonly link = (occupation: number, follower: number): void => {
    this.join(this.previous[follower], occupation);
    this.join(occupation, follower);
  };

  readonly unlink = (area: number): void => {
    this.cursor[this.layout.problem.areas.resource[area]] = this.next[area];
    this.join(this.previous[area], this.next[area]);
    this.setEntry(area, NONE);
    this.journal.set(3 * this.count + area, NONE);
  };

  readonly swapWithNext = (first: number): void => {
    const second = this.next[first];
    const after = this.next[second];
    this.join(this.previous[first], second);
    this.link(first, after);
  };

  private readonly join = (first: number, second: number): void => {
    this.journal.set(this.count + first, second);
    this.journal.set(second, first);
  };

  /** The first occupation of the resource that begins at this time or later, or else the one that ends its order. */
  readonly firstFrom = (resource: number, from: number): number => {
    const { previous, next, entry, time } = this;
    const { firstEnd } = this.layout;
    let at = this.cursor[resource];
    if (entry[at] === NONE) at = this.spareCursor[resource];
    if (entry[at] === NONE) at = firstEnd + resource;
    while (at < firstEnd && time[entry[at]] < from) at = next[at];
    while (previous[at] < firstEnd && time[entry[previous[at]]] >= from) at = previous[at];
    this.spareCursor[resource] = previous[at];
    return (this.cursor[resource] = at);
  };

  /** When the next train may enter. */
  readonly freeAt = (occupation: number): number => {
    this.freedAt = this.exit[occupation];
    let free = this.afterRelease(this.time[this.freedAt], this.release[occupation]);
    if (!this.layout.hasMixedReleases[occupation]) return free;
    const { areas, graph } = this.layout.problem;
    for (let i = areas.uses.start[occupation]; i < areas.uses.start[occupation + 1]; i++) {
      const use = areas.uses.items[i];
      if (!this.isUsed(areas.useEdge[use])) continue;
      const exit = graph.to[areas.useEdge[use]];
      const own = this.afterRelease(this.time[exit], areas.useRelease[use]);
      if (own <= free) continue;
      free = own;
      this.freedAt = exit;
    }
    return free;
  };

  readonly afterRelease = (time: number, release: number): number => {
    return release > 0 ? Math.floor(time) + release : time + this.handOver;
  };

  /** Whether the two keep a headway, and no release time. */
  readonly follows = (one: number, other: number): boolean => {
    const { direction } = this.layout;
    return direction[one] !== 0 && direction[one] === direction[other];
  };

  /** When the train that follows an area may pass the end at which this event of the area lies. */
  readonly afterHeadway = (area: number, event: number): number => {
    return Math.floor(this.time[event]) + this.layout.problem.areas.headway[area];
  };

  /**
   * When an area that stands straight after `last` may be entered. Occupations of one party may overlap, so this
   * looks through the area's own party and the whole of the next, to its depth. All earlier ones follow from those.
   */
  readonly freeBefore = (area: number, last: number): number => {
    const { party, firstEnd, depth } = this.layout;
    let free = -1;
    let left = depth[area];
    for (let other = last, behind = area; other < firstEnd; behind = other, other = this.previous[other]) {
      if (party[other] !== party[behind] && left-- === 0) break;
      if (party[other] === party[area] && this.mayOverlap(area, other)) continue;
      const own = this.follows(area, other)
        ? this.afterHeadway(other, (this.freedAt = this.entry[other]))
        : this.freeAt(other);
      if (own <= free) continue;
      free = own;
      this.holder = other;
      this.holderEvent = this.freedAt;
    }
    return free;
  };

  /** When such an area may be left, for the trains that it follows. */
  readonly clearAhead = (area: number, last: number): number => {
    const { party, firstEnd, depth } = this.layout;
    let clear = -1;
    let left = depth[area];
    for (let other = last, behind = area; other < firstEnd; behind = other, other = this.previous[other]) {
      if (party[other] !== party[behind] && left-- === 0) break;
      if (!this.follows(area, other) || (party[other] === party[area] && this.mayOverlap(area, other)))
        continue;
      const own = this.afterHeadway(other, this.exit[other]);
      if (own <= clear) continue;
      clear = own;
      this.holder = other;
      this.holderEvent = this.exit[other];
    }
    return clear;
  };

  /** Walks the occupations that wait for an area, as `freeBefore` finds them. It begins with the area itself. */
  readonly nextWaiting = (area: number, last: number): number => {
    const { party, firstEnd, depth } = this.layout;
    if (last === area) this.partiesLeft = depth[area];
    for (let other = this.next[last]; other < firstEnd; last = other, other = this.next[other]) {
      if (party[other] !== party[last] && this.partiesLeft-- === 0) break;
      if (party[other] !== party[area] || !this.mayOverlap(area, other)) return other;
    }
    return NONE;
  };

  /** The seconds to spare between an area and a later one. */
  readonly roomBetween = (first: number, second: number): number => {
    const { time, entry, exit } = this;
    if (!this.follows(first, second)) return time[entry[second]] - time[exit[first]] - this.release[first];
    return Math.min(
      time[entry[second]] - this.afterHeadway(first, entry[first]),
      time[exit[second]] - this.afterHeadway(first, exit[first]),
    );
  };

  readonly mayOverlap = (area: number, other: number): boolean => {
    const { trainOf, exemptionGroup, problem } = this.layout;
    if (trainOf[area] === trainOf[other]) return true;
    if (exemptionGroup[area] === NONE || exemptionGroup[area] !== exemptionGroup[other]) return false;
    return isExempt(problem.exemptions, area, other, this.grantsExemption);
  };
}
