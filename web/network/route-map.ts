// A diagram in the manner of a route map: the longest line runs down one column, and each branch down another.
import type { Graph } from './graph.js';

export type Point = readonly [x: number, y: number];

/** By the station that is reached. */
type Ways = Map<number, { steps: number; before?: number }>;

/** By station: its column and its row. */
export function routeMap(graph: Graph): Point[] {
  const map = new RouteMap(graph);
  graph.stations.forEach((_, station) => map.addNetworkOf(station));
  return map.points;
}

class RouteMap {
  /** Sparse until every station has its place. */
  readonly points: Point[] = [];
  /** By column: the spans of rows that its lines take. */
  private readonly taken = new Map<number, [top: number, bottom: number][]>();

  constructor(private readonly graph: Graph) {}

  addNetworkOf(station: number): void {
    if (this.points[station]) return;
    const line = this.longestFrom(this.longestFrom(station).at(-1) ?? station);
    // The station that was written first is at the top.
    if (line[0] > line[line.length - 1]) line.reverse();
    this.addLine(line, this.freeColumn(0, 0, line.length - 1, 0), 0, 1);
    const placed = [...line];
    for (const junction of placed)
      for (const { station: first } of this.graph.neighbours[junction])
        if (!this.points[first]) placed.push(...this.addBranch(junction, first, line.length / 2));
  }

  private addBranch(junction: number, first: number, middle: number): number[] {
    const [column, row] = this.points[junction];
    const ways = this.waysFrom(first);
    const rejoins = (station: number): number | undefined =>
      this.graph.neighbours[station].find(({ station: to }) => to !== junction && this.points[to])?.station;
    const last = [...ways.keys()].find((station) => rejoins(station) !== undefined);
    const line = wayTo(ways, last ?? farthest(ways));
    const end = last === undefined ? undefined : this.points[rejoins(last) ?? junction][1];
    // A line that rejoins lies between its two junctions. A dead end points to the side that has room for it.
    const upwards = row + line.length > 2 * middle && row > middle;
    const step = end === undefined || end === row ? (upwards ? -1 : 1) : (end - row) / (line.length + 1);
    const rows = [row + step, row + step * line.length];
    this.addLine(line, this.freeColumn(column, Math.min(...rows), Math.max(...rows), 1), row + step, step);
    return line;
  }

  private addLine(line: readonly number[], column: number, row: number, step: number): void {
    line.forEach((station, at) => (this.points[station] = [column, row + at * step]));
    const last = row + (line.length - 1) * step;
    this.taken.set(column, [...(this.taken.get(column) ?? []), [Math.min(row, last), Math.max(row, last)]]);
  }

  /** The nearest that is at least `away` from `column`, on the outer side if both are as near. */
  private freeColumn(column: number, top: number, bottom: number, away: number): number {
    const outwards = column < 0 ? -1 : 1;
    for (let distance = away; ; distance++)
      for (const next of [column + outwards * distance, column - outwards * distance])
        if (!this.taken.get(next)?.some(([from, to]) => from < bottom + 1.5 && to > top - 1.5)) return next;
  }

  private longestFrom(station: number): number[] {
    const ways = this.waysFrom(station);
    return wayTo(ways, farthest(ways));
  }

  /** To the stations without a place, nearest first. */
  private waysFrom(start: number): Ways {
    const ways: Ways = new Map([[start, { steps: 0 }]]);
    for (const [station, { steps }] of ways)
      for (const { station: next } of this.graph.neighbours[station])
        if (!ways.has(next) && !this.points[next]) ways.set(next, { steps: steps + 1, before: station });
    return ways;
  }
}

/** Of several as far, the one that was written first. */
function farthest(ways: Ways): number {
  return [...ways].sort(([one, { steps }], [other, way]) => way.steps - steps || one - other)[0][0];
}

function wayTo(ways: Ways, end: number): number[] {
  const way: number[] = [];
  for (let station: number | undefined = end; station !== undefined; station = ways.get(station)?.before)
    way.push(station);
  return way.reverse();
}
