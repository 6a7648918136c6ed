import { NONE } from '../order-graph/layout.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Deadlocks } from './deadlocks.js';
import type { Gaps } from './gaps.js';

export const [FITS, TOO_EARLY, TOO_LATE] = [0, 1, 2];

/** Rules out gaps that are long enough, but would put the train in an order that cannot be or is not wanted. */
export class OrderCheck {
  /** Two areas that must come in this order, the first straight before the second if that is in place. Or `NONE`. */
  first = NONE;
  second = NONE;

  constructor(
    private readonly graph: OrderGraph,
    private readonly gaps: Gaps,
    private readonly deadlocks: Deadlocks,
  ) {}

  /** Whether the last row of gaps has the train pass through another, as far as two edges show, or break the demanded order. */
  readonly judge = (edge: number, from: number, fromRow: number): number => {
    const { gaps } = this;
    const { orders, layout, time } = this.graph;
    const { areas, instantSwaps } = this.graph.problem;
    const { trainOf, party, firstEnd } = layout;
    const { entry, exit, previous } = orders;
    let verdict = FITS;
    for (let use = areas.firstUse[edge], at = gaps.row; use < areas.firstUse[edge + 1]; use++, at++) {
      if (!gaps.isChosenHere(at)) continue;
      const area = areas.useArea[use];
      const follower = gaps.followerAt(at, 0);
      const leader = previous[follower];
      const followsAt = follower < firstEnd ? time[entry[follower]] : Infinity;
      if (area === this.first && entry[this.second] !== NONE && follower !== this.second) {
        if (followsAt > time[entry[this.second]]) return TOO_LATE;
        verdict = TOO_EARLY;
      }
      if (area === this.second && entry[this.first] !== NONE && followsAt <= time[entry[this.first]])
        verdict = TOO_EARLY;
      if (leader !== follower && party[leader] === party[follower] && time[exit[leader]] >= followsAt)
        verdict = TOO_EARLY;
      if (from === NONE) continue;
      const awaited = orders.follows(area, leader) ? entry[leader] : exit[leader];
      for (let old = areas.firstUse[from], oldAt = fromRow; old < areas.firstUse[from + 1]; old++, oldAt++) {
        const behind = gaps.followerAt(oldAt, 0);
        const ahead = previous[behind];
        const held = gaps.heldByExit(areas.useArea[old], behind);
        if (behind < firstEnd && leader < firstEnd && time[held] <= time[awaited]) {
          const isSwap =
            instantSwaps &&
            time[held] === time[awaited] &&
            held === entry[behind] &&
            awaited === exit[leader] &&
            orders.release[leader] + areas.useRelease[old] === 0;
          if (!isSwap && party[leader] !== party[area] && this.deadlocks.leadsTo(held, awaited))
            return TOO_LATE;
        }
        if (
          trainOf[ahead] !== NONE &&
          trainOf[ahead] === trainOf[follower] &&
          entry[follower] < exit[ahead] + 1 &&
          party[ahead] !== party[areas.useArea[old]]
        )
          verdict = TOO_EARLY;
      }
    }
    return verdict;
  };
}
