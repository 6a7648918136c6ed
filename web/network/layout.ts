import type { Graph, Station } from './graph.js';
import { routeMap, type Point } from './route-map.js';

export type { Point };

export interface Layout {
  readonly kind: 'coordinates' | 'drawing' | 'diagram';
  /** By station. */
  readonly points: readonly Point[];
  /** By link: its ends, with any bends between them. */
  readonly paths: readonly (readonly Point[])[];
}

/** Mercator's projection, which keeps angles. */
function projected({ lat, lon }: Station): Point | undefined {
  // Feeds give 0, 0 for a position that they do not know.
  if (lat == null || lon == null || (lat === 0 && lon === 0)) return undefined;
  const north = Math.asinh(Math.tan((Math.max(-85, Math.min(lat, 85)) * Math.PI) / 180));
  return [lon, (-north * 180) / Math.PI];
}

function drawn({ x, y }: Station): Point | undefined {
  return x == null || y == null ? undefined : [x, y];
}

/** A station with no position goes between its neighbours. Undefined where too few have one. */
function completed({ neighbours }: Graph, known: readonly (Point | undefined)[]): Point[] | undefined {
  const given = known.filter((point) => point !== undefined);
  if (new Set(given.map(String)).size < Math.max(2, known.length / 2)) return undefined;
  const points = known.map((point) => point ?? mean(given));
  const unknown = known.flatMap((point, station) =>
    point || neighbours[station].length === 0 ? [] : station,
  );
  const { size } = boundsOf(given);
  const aside = Math.max(...size) / Math.max(10, known.length);
  for (let round = 0; round < 100; round++)
    for (const station of unknown) {
      const [x, y] = mean(neighbours[station].map((next) => points[next.station]));
      // The end of a line would otherwise lie on its neighbour.
      const by = neighbours[station].length === 1 ? aside : 0;
      points[station] = [x + by * Math.cos(station), y + by * Math.sin(station)];
    }
  return points;
}

function mean(points: readonly Point[]): Point {
  const along = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [along(0), along(1)];
}

function boundsOf(points: readonly Point[]): { centre: Point; size: Point } {
  const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) =>
      points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0),
    ),
  );
  return { centre: [(left + right) / 2, (top + bottom) / 2], size: [right - left, bottom - top] };
}

/** A link to another column bends into it. One that skips stations of its own column goes round them. */
function diagramPath(from: Point, to: Point, points: readonly Point[]): Point[] {
  const [inner, outer] = Math.abs(from[0]) <= Math.abs(to[0]) ? [from, to] : [to, from];
  const [x, top, bottom] = [outer[0], Math.min(from[1], to[1]), Math.max(from[1], to[1])];
  const skips = points.some(([column, row]) => column === x && row > top && row < bottom);
  const inset = Math.min(0.6, (bottom - top) * (skips ? 0.3 : 0.6));
  if (inner[0] !== x)
    return skips ? [from, to] : [inner, [x, inner[1] + Math.sign(outer[1] - inner[1]) * inset], outer];
  if (!skips) return [from, to];
  const aside = x - Math.min(0.45, 0.15 + 0.03 * (bottom - top));
  return [
    [x, top],
    [aside, top + inset],
    [aside, bottom - inset],
    [x, bottom],
  ];
}

export function layOut(graph: Graph): Layout {
  for (const [kind, positionOf] of [
    ['coordinates', projected],
    ['drawing', drawn],
  ] as const) {
    const points = completed(graph, graph.stations.map(positionOf));
    if (points) return { kind, points, paths: graph.links.map(({ from, to }) => [points[from], points[to]]) };
  }
  const points = routeMap(graph);
  const paths = graph.links.map(({ from, to }) => diagramPath(points[from], points[to], points));
  return { kind: 'diagram', points, paths };
}

/** The most that a diagram's column and row take, in pixels. */
const CELL: Point = [110, 64];
/** How much more one axis may be stretched than the other. */
const STRETCH = { coordinates: 1, drawing: 1.8 };

/** The same in pixels, filling a box but for a margin for names. */
export function fitted({ kind, points, paths }: Layout, width: number, height: number): Layout {
  const { centre, size } = boundsOf([...points, ...paths.flat()]);
  const room = [width - 2 * Math.min(kind === 'diagram' ? 120 : 60, width / 5), height - 56];
  const most = room.map((pixels, axis) => Math.max(pixels, 1) / size[axis]);
  const scale = most.map((own, axis) =>
    Math.min(own, kind === 'diagram' ? CELL[axis] : STRETCH[kind] * Math.min(...most)),
  );
  const move = ([x, y]: Point): Point => [
    width / 2 + (x - centre[0]) * scale[0],
    height / 2 + (y - centre[1]) * scale[1],
  ];
  return { kind, points: points.map(move), paths: paths.map((path) => path.map(move)) };
}
