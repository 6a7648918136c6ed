import type { Graph } from './graph.js';
import type { Layout, Point } from './layout.js';

export const LABEL_HEIGHT = 14;
const CELL = 48;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Label extends Box {
  readonly station: number;
}

/** Boxes, found by the cells of a grid that they touch. */
class Boxes {
  private readonly cells = new Map<number, Box[]>();

  add(box: Box): void {
    for (const cell of cellsOf(box)) {
      const own = this.cells.get(cell);
      if (own) own.push(box);
      else this.cells.set(cell, [box]);
    }
  }

  meets(box: Box): boolean {
    return cellsOf(box).some((cell) => this.cells.get(cell)?.some((other) => overlap(box, other)));
  }
}

function cellsOf({ left, top, width, height }: Box): number[] {
  const cells: number[] = [];
  for (let x = Math.floor(left / CELL); x * CELL <= left + width; x++)
    for (let y = Math.floor(top / CELL); y * CELL <= top + height; y++) cells.push(x * 65_536 + y);
  return cells;
}

export function overlap(one: Box, other: Box): boolean {
  return (
    one.left < other.left + other.width &&
    other.left < one.left + one.width &&
    one.top < other.top + other.height &&
    other.top < one.top + one.height
  );
}

/** Where a name may lie, seen from its station, the best first. */
const SIDES: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];

function boxAt([x, y]: Point, [across, down]: Point, width: number, room: number): Box {
  const gap = across && down ? room * 0.6 : room;
  return {
    left: x + across * gap + ((across - 1) * width) / 2,
    top: y + down * gap + ((down - 1) * LABEL_HEIGHT) / 2,
    width,
    height: LABEL_HEIGHT,
  };
}

/** The stations in the order in which they get a name: junctions, ends, and then those with most tracks. */
export function byImportance({ stations, neighbours }: Graph): number[] {
  const ranks = stations.map(({ tracks }, station) => {
    const { length } = neighbours[station];
    return (length === 2 ? 0 : 2 + length) + (tracks?.length ?? 0);
  });
  return [...stations.keys()].sort((one, other) => ranks[other] - ranks[one]);
}

/** The stations, and the links near them, as small squares. */
function obstaclesOf({ points, paths }: Layout, zoom: number): { stations: Boxes; links: Boxes } {
  const [stations, links] = [new Boxes(), new Boxes()];
  const add = (obstacles: Boxes, x: number, y: number, size: number): void =>
    obstacles.add({ left: x * zoom - size / 2, top: y * zoom - size / 2, width: size, height: size });
  for (const [x, y] of points) add(stations, x, y, 5);
  for (const path of paths)
    for (let at = 1; at < path.length; at++) {
      const [[x, y], [toX, toY]] = [path[at - 1], path[at]];
      const length = Math.hypot(toX - x, toY - y) * zoom;
      for (let along = 12; along < Math.min(length / 2 + 6, 120); along += 12)
        for (const share of [along / length, 1 - along / length])
          add(links, x + (toX - x) * share, y + (toY - y) * share, 3);
    }
  return { stations, links };
}

export interface LabelRequest {
  /** In pixels before zooming, as is `size`, the picture's. */
  readonly layout: Layout;
  readonly size: Point;
  readonly zoom: number;
  /** By station. */
  readonly widths: readonly number[];
  readonly order: readonly number[];
  /** The pixels between neighbouring stations, when zoomed. */
  readonly spacing: number;
  /** Whether a station's name may cover other stations, if it must. */
  readonly isEssential: (station: number, rank: number) => boolean;
}

/** As many names as fit without touching. They depend on the zoom alone, so they keep still while panning. */
export function placeLabels({
  layout,
  size,
  zoom,
  widths,
  order,
  spacing,
  isEssential,
}: LabelRequest): Label[] {
  const [obstacles, names] = [obstaclesOf(layout, zoom), new Boxes()];
  const gap = Math.max(7, Math.min(spacing / 2, 12));
  // Where stations are close, few names are clearer than many.
  const [across, down] = spacing < 12 ? [24, 12] : [6, 1];
  const isInside = ({ left, top, width, height }: Box): boolean =>
    left >= 0 && top >= 0 && left + width <= size[0] * zoom && top + height <= size[1] * zoom;
  return order.flatMap((station, rank): Label | [] => {
    const [x, y] = layout.points[station];
    const free = SIDES.map((side) => boxAt([x * zoom, y * zoom], side, widths[station], gap)).filter(
      (box) => isInside(box) && !names.meets(box),
    );
    const clear = free.filter((box) => !obstacles.stations.meets(box));
    const box =
      clear.find((box) => !obstacles.links.meets(box)) ??
      clear.at(0) ??
      (isEssential(station, rank) ? free.at(0) : undefined);
    if (!box) return [];
    names.add({
      left: box.left - across,
      top: box.top - down,
      width: box.width + 2 * across,
      height: box.height + 2 * down,
    });
    return { ...box, station };
  });
}
