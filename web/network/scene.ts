import type { ZoomTransform } from 'd3-zoom';
import type { Colouring } from './colouring.js';
import type { Graph, Site } from './graph.js';
import { byImportance, LABEL_HEIGHT, placeLabels, type Label } from './labels.js';
import { fitted, type Layout, type Point } from './layout.js';

export const FONT = '12px system-ui, sans-serif';
/** How many junctions' names may cover other stations, in a crowded picture that is not zoomed. */
const ESSENTIAL_LABELS = 12;
/** The pixels between stations below which they merge. */
const CROWDED_SPACING = 8;

export interface Marks {
  readonly colouring?: Colouring;
  readonly selected?: Site;
  /** The links of the chosen corridor. */
  readonly corridor?: readonly number[];
}

/** A network fitted to a canvas: what is where, at any zoom. */
export class Scene {
  readonly layout: Layout;
  /** The median length of a link in pixels, before zooming. */
  readonly spacing: number;
  private readonly widths: number[];
  private readonly order: number[];
  private placed?: { key: string; labels: Label[] };

  constructor(
    readonly graph: Graph,
    layout: Layout,
    readonly size: Point,
    context: CanvasRenderingContext2D,
  ) {
    this.layout = fitted(layout, ...size);
    context.font = FONT;
    this.widths = graph.stations.map(({ name }) => context.measureText(name).width);
    this.order = byImportance(graph);
    const { points } = this.layout;
    const lengths = graph.links.map(({ from, to }) =>
      Math.hypot(points[to][0] - points[from][0], points[to][1] - points[from][1]),
    );
    this.spacing = lengths.sort((one, other) => one - other).at(lengths.length / 2) ?? Infinity;
  }

  /** Where nine in ten stations lie, if a few far ones leave the rest too small to read. */
  core(): { centre: Point; zoom: number } | undefined {
    const { points, kind } = this.layout;
    if (kind === 'diagram' || this.spacing > CROWDED_SPACING) return undefined;
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const sorted = points.map((point) => point[axis]).sort((one, other) => one - other);
      return [0.05, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
    });
    const zoom = 0.8 * Math.min(this.size[0] / (right - left), this.size[1] / (bottom - top));
    return zoom > 1.8 ? { centre: [(left + right) / 2, (top + bottom) / 2], zoom } : undefined;
  }

  stationsOf({ kind, index }: Site): number[] {
    return kind === 'station' ? [index] : [this.graph.links[index].from, this.graph.links[index].to];
  }

  centreOf(site: Site): Point {
    const points = this.stationsOf(site).map((station) => this.layout.points[station]);
    const [[x, y], [toX, toY]] = [points[0], points[points.length - 1]];
    return [(x + toX) / 2, (y + toY) / 2];
  }

  labelsAt(zoom: number, selected: Site | undefined): readonly Label[] {
    const first = selected ? this.stationsOf(selected) : [];
    const key = [zoom, ...first].join();
    if (this.placed?.key !== key) {
      const { layout, size, widths } = this;
      const order = [...new Set([...first, ...this.order])];
      const spacing = this.spacing * zoom;
      const isEssential = (station: number, rank: number): boolean =>
        rank < first.length ||
        (spacing < 2 * CROWDED_SPACING &&
          rank < ESSENTIAL_LABELS * zoom &&
          this.graph.neighbours[station].length > 2);
      this.placed = { key, labels: placeLabels({ layout, size, zoom, widths, order, spacing, isEssential }) };
    }
    return this.placed.labels;
  }

  /** What lies at a point of the canvas: a station, else a link, else a station's name. */
  siteAt(pointer: Point, view: ZoomTransform): Site | undefined {
    const [x, y] = view.invert([...pointer]);
    const { points, paths } = this.layout;
    // Where stations are close, a link between them must still be within reach.
    const reach = Math.min(12 / view.k, Math.max(this.spacing / 3, 4 / view.k));
    const station = nearest(points, ([atX, atY]) => Math.hypot(atX - x, atY - y), reach);
    if (station !== undefined) return { kind: 'station', index: station };
    const link = nearest(paths, (path) => distanceTo(path, [x, y]), 8 / view.k);
    if (link !== undefined) return { kind: 'link', index: link };
    const [across, down] = [x * view.k, y * view.k];
    const label = this.placed?.labels.find(
      ({ left, top, width }) =>
        across >= left && across <= left + width && down >= top && down <= top + LABEL_HEIGHT,
    );
    return label && { kind: 'station', index: label.station };
  }
}

function nearest<Item>(
  items: readonly Item[],
  distanceOf: (item: Item) => number,
  reach: number,
): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, reach];
  items.forEach((item, index) => {
    const distance = distanceOf(item);
    if (distance < least) [best, least] = [index, distance];
  });
  return best;
}

function distanceTo(path: readonly Point[], [x, y]: Point): number {
  const distances = path.slice(1).map(([toX, toY], at) => {
    const [fromX, fromY] = path[at];
    const [across, down] = [toX - fromX, toY - fromY];
    const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1);
    const share = Math.max(0, Math.min(along, 1));
    return Math.hypot(fromX + share * across - x, fromY + share * down - y);
  });
  return Math.min(...distances);
}
