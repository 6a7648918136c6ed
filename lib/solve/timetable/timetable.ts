import type { Problem } from '../../preprocess/problem.js';
import type { Path } from './path.js';

export const UNUSED = -1;

/**
 * The paths placed so far, and what they occupy. An occupation is a used area, or a closure, which is numbered
 * after the areas.
 */
export class Timetable {
  readonly paths: (Path | undefined)[];
  /** By edge. */
  readonly used: Uint8Array;
  /** By node, where a placed path passes it. */
  readonly time: Int32Array;
  /** By occupation: when it begins, or `UNUSED`, and when the resource is free again. */
  readonly enter: Int32Array;
  readonly free: Int32Array;
  /** By used area: when the train leaves it. */
  readonly exit: Int32Array;
  /** By resource: its occupations in order. */
  readonly occupations: number[][];
  /** Above every rank in use. */
  nextRank = 0;
  /** Of the placed paths. */
  cost = 0;

  private readonly enterRank: Int32Array;
  /** By resource on which occupations can overlap: the longest that it has had, with its headway. Else -1. */
  private readonly longest: Int32Array;

  constructor(
    readonly problem: Problem,
    hasClashes = false,
  ) {
    const { graph, areas, closures, exemptions } = problem;
    const areaCount = areas.resource.length;
    this.paths = new Array<undefined>(graph.trainCount).fill(undefined);
    this.used = new Uint8Array(graph.from.length);
    this.time = new Int32Array(graph.firstOut.length);
    this.enter = new Int32Array(areaCount + closures.length).fill(UNUSED);
    this.free = new Int32Array(this.enter.length);
    this.exit = new Int32Array(areaCount);
    this.enterRank = new Int32Array(this.enter.length);
    this.occupations = Array.from(problem.resourceUsed, () => []);
    this.longest = new Int32Array(this.occupations.length).fill(hasClashes ? 0 : -1);
    for (const [tie] of exemptions.ties) this.longest[areas.resource[tie.areas[0]]] = 0;
    for (let area = 0; area < areaCount; area++)
      if (areas.direction[area] !== 0) this.longest[areas.resource[area]] = 0;
    closures.forEach(({ resource, from, to }, index) => {
      this.longest[resource] = Math.max(this.longest[resource], 0);
      this.enter[areaCount + index] = from;
      this.free[areaCount + index] = to;
      this.occupy(resource, areaCount + index);
    });
  }

  /** The train of an occupation, or -1 for a closure. */
  trainOf(occupation: number): number {
    const { trainOf } = this.problem.areas;
    return occupation < trainOf.length ? trainOf[occupation] : -1;
  }

  /**
   * When a newcomer must have freed the resource. Where swaps are forbidden that is a second before a train
   * enters, so that the newcomer's events can all be ranked last.
   */
  blockedFrom(occupation: number): number {
    return this.enter[occupation] - (this.problem.instantSwaps || this.trainOf(occupation) < 0 ? 0 : 1);
  }

  /**
   * By how many seconds a passage through the area keeps the headway with an occupation in its direction. It is
   * negative if neither follows the other far enough behind.
   */
  headwayMargin(area: number, entry: number, exit: number, other: number): number {
    const { headway } = this.problem.areas;
    const [atEntry, atExit] = [entry - this.enter[other], exit - this.exit[other]];
    return Math.max(Math.min(atEntry, atExit) - headway[other], -Math.max(atEntry, atExit) - headway[area]);
  }

  place(path: Path): void {
    const { graph, areas } = this.problem;
    const { edges, times, ranks, train } = path;
    const { enter, free } = this;
    this.remove(train);
    this.paths[train] = path;
    this.cost += path.cost;
    this.time[graph.from[edges[0]]] = times[0];
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i];
      this.used[edge] = 1;
      this.time[graph.to[edge]] = times[i + 1];
      if (ranks[i] >= this.nextRank) this.nextRank = ranks[i] + 1;
      for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
        const area = areas.useArea[use];
        if (enter[area] === UNUSED) {
          enter[area] = free[area] = times[i];
          this.enterRank[area] = ranks[i];
        }
        this.exit[area] = times[i + 1];
        free[area] = Math.max(free[area], times[i + 1] + areas.useRelease[use]);
      }
    }
    this.nextRank = Math.max(this.nextRank, ranks[edges.length] + 1);
    for (let area = areas.firstArea[train]; area < areas.firstArea[train + 1]; area++) {
      if (enter[area] !== UNUSED) this.occupy(areas.resource[area], area);
    }
  }

  /** Places the paths together, so that none meets another's old occupations. */
  placeAll(paths: readonly Path[]): void {
    const changed = paths.filter((path) => path !== this.paths[path.train]);
    for (const path of changed) this.remove(path.train);
    for (const path of changed) this.place(path);
  }

  remove(train: number): Path | undefined {
    const { graph, areas } = this.problem;
    const path = this.paths[train];
    if (!path) return undefined;
    this.paths[train] = undefined;
    this.cost -= path.cost;
    this.used.fill(0, graph.firstEdge[train], graph.firstEdge[train + 1]);
    for (let area = areas.firstArea[train]; area < areas.firstArea[train + 1]; area++) {
      if (this.enter[area] === UNUSED) continue;
      const list = this.occupations[areas.resource[area]];
      list.splice(list.indexOf(area, this.firstFrom(list, this.enter[area])), 1);
      this.enter[area] = UNUSED;
    }
    return path;
  }

  /** A position in the resource's occupations before which all are over at `time`. */
  firstNotOver(resource: number, time: number): number {
    const list = this.occupations[resource];
    const longest = this.longest[resource];
    if (longest >= 0) return this.firstFrom(list, time - longest);
    // One train's own occupations may overlap each other.
    let at = this.firstFrom(list, time);
    const train = at > 0 ? this.trainOf(list[at - 1]) : -1;
    while (at > 0 && this.trainOf(list[at - 1]) === train) at--;
    return at;
  }

  private firstFrom(list: readonly number[], time: number): number {
    let low = 0;
    for (let high = list.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.enter[list[middle]] < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private occupy(resource: number, occupation: number): void {
    const { enter, free, enterRank } = this;
    const list = this.occupations[resource];
    let at = this.firstFrom(list, enter[occupation] + 1);
    for (; at > 0 && enter[list[at - 1]] === enter[occupation]; at--) {
      const other = list[at - 1];
      if ((free[other] - free[occupation] || enterRank[other] - enterRank[occupation]) <= 0) break;
    }
    if (at === list.length) list.push(occupation);
    else list.splice(at, 0, occupation);
    if (this.longest[resource] >= 0) {
      const followed =
        this.trainOf(occupation) < 0 ? 0 : this.exit[occupation] + this.problem.areas.headway[occupation];
      const length = Math.max(free[occupation], followed) - enter[occupation];
      this.longest[resource] = Math.max(this.longest[resource], length);
    }
  }
}
