import { TRUE, type Literal } from '../../asp/literals.js';
import { mayFollow } from '../../preprocess/following.js';
import type { Part, Workspace } from './part.js';
import type { Slot } from './part-areas.js';
import type { PartTiming } from './part-timing.js';

/** An area that the train holds together with another, or straight before or after it. */
interface Neighbour {
  readonly area: number;
  readonly side: 'before' | 'together' | 'after';
  /** The route literals on which that rests. None if it holds whenever either area is used. */
  readonly conditions: readonly Literal[];
}

/** Two trains that are in one order on one pair of areas are in the same order on this pair. */
export interface Joint {
  readonly one: number;
  readonly other: number;
  readonly conditions: readonly Literal[];
}

/** Two trains cannot swap places between areas that overlap or adjoin on both their routes. */
export class Corridors {
  constructor(
    private readonly workspace: Workspace,
    private readonly part: Part,
    private readonly timing: PartTiming,
    private readonly slotOf: (area: number) => Slot | undefined,
  ) {}

  /** On the routes as now chosen. Neither area may be a closure. */
  jointsOf(one: number, other: number): Joint[] {
    const { areas, capacity } = this.workspace.problem;
    const { resource } = areas;
    if (capacity[resource[one]] > 1) return [];
    const follows = mayFollow(areas, one, other);
    const swaps = this.allowsSwap(one) || this.allowsSwap(other);
    const joints: Joint[] = [];
    const others = this.neighboursOf(other);
    for (const near of this.neighboursOf(one)) {
      for (const otherNear of others) {
        if (resource[near.area] !== resource[otherNear.area] || capacity[resource[near.area]] > 1) continue;
        // A headway orders two trains at one end of a section, so both must pass from area to area there.
        const keepsOrder =
          follows || mayFollow(areas, near.area, otherNear.area)
            ? near.side === otherNear.side
            : !swaps && !this.allowsSwap(near.area) && !this.allowsSwap(otherNear.area);
        if (!keepsOrder) continue;
        joints.push({
          one: near.area,
          other: otherNear.area,
          conditions: [...near.conditions, ...otherNear.conditions],
        });
      }
    }
    return joints;
  }

  private allowsSwap(area: number): boolean {
    const { areas, instantSwaps } = this.workspace.problem;
    if (!instantSwaps) return false;
    for (let i = areas.uses.start[area]; i < areas.uses.start[area + 1]; i++) {
      if (areas.useRelease[areas.uses.items[i]] === 0) return true;
    }
    return false;
  }

  private neighboursOf(area: number): Neighbour[] {
    const { graph, areas } = this.workspace.problem;
    const slot = this.slotOf(area);
    const isUsed = (edge: number): boolean =>
      slot ? this.timing.isUsed(edge) : this.part.fixed.used[edge] === 1;
    const found: Neighbour[] = [];
    const visit = (own: number, edge: number, side: Neighbour['side']): void => {
      if (!isUsed(edge)) return;
      for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
        const near = areas.useArea[use];
        if (near === area) continue;
        const known = found.findIndex((neighbour) => neighbour.area === near);
        if (known >= 0 && found[known].conditions.length === 0) continue;
        const together =
          !slot || (slot.soleLiteral !== 0 && slot.soleLiteral === this.slotOf(near)?.soleLiteral);
        const literals = together ? [] : [this.timing.literalOf(own), this.timing.literalOf(edge)];
        const conditions = literals.filter(
          (literal, i) => literal !== TRUE && literals.indexOf(literal) === i,
        );
        if (known < 0) found.push({ area: near, side, conditions });
        else if (conditions.length < found[known].conditions.length)
          found[known] = { area: near, side, conditions };
      }
    };
    for (let i = areas.uses.start[area]; i < areas.uses.start[area + 1]; i++) {
      const edge = areas.useEdge[areas.uses.items[i]];
      if (!isUsed(edge)) continue;
      const [from, to] = [graph.from[edge], graph.to[edge]];
      visit(edge, edge, 'together');
      for (let k = graph.edgesIn.start[from]; k < graph.edgesIn.start[from + 1]; k++)
        visit(edge, graph.edgesIn.items[k], 'before');
      for (let next = graph.firstOut[to]; next < graph.firstOut[to + 1]; next++) visit(edge, next, 'after');
    }
    return found;
  }
}
