/** The groups of costs from `first` up to `end` are known to cost at least this much together. */
export interface Floor {
  readonly first: number;
  readonly end: number;
  readonly cost: number;
}

/** Bounds a sum of costs by disjoint floors, with each group that none of them covers at its present cost. */
export class FloorPacking {
  /** By group: whether the last packing covers it with a floor. */
  readonly isCovered: Uint8Array;
  /** By position: the greatest sum of the groups before it, and the floor that ends there in that sum. */
  private readonly sums: Float64Array;
  private readonly chosen: Int32Array;
  private readonly floors: readonly Floor[];

  constructor(
    private readonly groupCount: number,
    floors: readonly Floor[],
  ) {
    this.floors = floors.toSorted((one, other) => one.end - other.end || one.first - other.first);
    this.isCovered = new Uint8Array(groupCount);
    this.sums = new Float64Array(groupCount + 1);
    this.chosen = new Int32Array(groupCount + 1);
  }

  /** The greatest sum. `costs` is by group. */
  pack(costs: Float64Array): number {
    const { sums, chosen, floors } = this;
    for (let end = 1, at = 0; end <= this.groupCount; end++) {
      sums[end] = sums[end - 1] + costs[end - 1];
      chosen[end] = -1;
      for (; at < floors.length && floors[at].end === end; at++) {
        const sum = sums[floors[at].first] + floors[at].cost;
        if (sum < sums[end] || (sum === sums[end] && chosen[end] >= 0)) continue;
        sums[end] = sum;
        chosen[end] = at;
      }
    }
    return sums[this.groupCount];
  }

  /** Sets `isCovered` from the last packing, and returns the sum of its floors. */
  cover(): number {
    let sum = 0;
    this.isCovered.fill(0);
    for (let end = this.groupCount; end > 0;) {
      if (this.chosen[end] < 0) end--;
      else {
        const { first, cost } = this.floors[this.chosen[end]];
        this.isCovered.fill(1, first, end);
        sum += cost;
        end = first;
      }
    }
    return sum;
  }

  /** By group: the greatest sum of all others. */
  sumsWithout(costs: Float64Array): Float64Array {
    this.pack(costs);
    const after = new Float64Array(this.groupCount + 1);
    for (let first = this.groupCount - 1; first >= 0; first--) {
      after[first] = after[first + 1] + costs[first];
      for (const floor of this.floors)
        if (floor.first === first) after[first] = Math.max(after[first], floor.cost + after[floor.end]);
    }
    return costs.map((_, group) => this.sums[group] + after[group + 1]);
  }
}
