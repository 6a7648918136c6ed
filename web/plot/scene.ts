import type { ScaleLinear } from 'd3-scale';
import { GRADES, GROUP_COLOURS } from '../model/colouring.js';
import type { Area } from '../model/marks.js';
import type { Trial } from '../model/trial.js';

const NAMED = ['surface', 'text', 'muted', 'grid', 'border', 'train', 'accent', 'link', 'danger'] as const;
export const COLOURS = [...NAMED, ...GRADES.map(({ colour }) => colour), ...GROUP_COLOURS];
export type Palette = Record<(typeof NAMED)[number], string> & Partial<Record<string, string>>;
export type Pen = CanvasRenderingContext2D;

/** One of the palette's by its name, or a train's own. */
export function colourIn(palette: Palette, colour: string): string {
  return palette[colour] ?? colour;
}

/** One picture's scales: `x` for time and `y` for position, both to CSS pixels. */
export interface Frame {
  readonly view: Area;
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  /** Those that are named. */
  readonly rows: readonly Row[];
}

export interface Hit {
  readonly text: string;
  readonly trainId?: string;
}

interface Row {
  readonly label: string;
  readonly position: number;
  /** Such as a station's kilometre. */
  readonly note?: string;
}

/** What changes with the pointer, and so is no part of a scene. */
export interface Pointing {
  readonly hovered?: string;
  /** Only while the train is away from its time. */
  readonly trial?: Trial;
}

/** What a `Plot` shows, with time across and positions from 0 to 1 down. */
export interface Scene {
  readonly span: readonly [from: number, to: number];
  /** The part of the span that is shown at first. */
  readonly opening: readonly [from: number, to: number];
  /** The rows to name, given how far apart names must be. */
  rows(room: number): readonly Row[];
  /** A strip between the rows' names and the plot. */
  readonly margin?: { readonly width: number; paint(pen: Pen, frame: Frame, palette: Palette): void };
  paint(pen: Pen, frame: Frame, palette: Palette, pointing: Pointing): void;
  hit(frame: Frame, left: number, top: number): Hit | undefined;
}

export const FONT = '11px system-ui, sans-serif';

export function isInView(area: Pick<Area, 'from' | 'to'>, view: Area): boolean {
  return area.to >= view.from && area.from <= view.to;
}

/** In pixels, and at least `least` of them high. */
export function rectangleOf(area: Area, { x, y }: Frame, least: number): [number, number, number, number] {
  const height = Math.max(least, y(area.bottom) - y(area.top));
  return [x(area.from), y((area.top + area.bottom) / 2) - height / 2, x(area.to) - x(area.from), height];
}

export function isAt(area: Area, frame: Frame, left: number, top: number, slack: number): boolean {
  const [x, y, width, height] = rectangleOf(area, frame, 0);
  return left >= x - slack && left <= x + width + slack && top >= y - slack && top <= y + height + slack;
}

export function hatch(pen: Pen, frame: Frame, area: Area, colour: string): void {
  const [left, top, width, height] = rectangleOf(area, frame, 12);
  pen.save();
  pen.beginPath();
  pen.rect(left, top, width, height);
  pen.strokeStyle = colour;
  pen.lineWidth = 1;
  pen.stroke();
  pen.clip();
  pen.beginPath();
  const end = Math.min(left + width, frame.x.range()[1]);
  for (let at = Math.max(left, left % 7) - Math.ceil(height / 7) * 7; at < end; at += 7) {
    pen.moveTo(at, top + height);
    pen.lineTo(at + height, top);
  }
  pen.globalAlpha = 0.5;
  pen.stroke();
  pen.restore();
}
