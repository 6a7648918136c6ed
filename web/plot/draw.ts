import { scaleLinear } from 'd3-scale';
import { timeTicks } from '../../lib/chart/axes.js';
import { timeText, type Clock } from '../model/format.js';
import type { Area } from '../model/marks.js';
import { COLOURS, FONT, type Frame, type Palette, type Pen, type Pointing, type Scene } from './scene.js';

const AXIS_HEIGHT = 26;
const DAY = 86_400;
const INSET = 16;
const ROW_ROOM = 17;
/** A narrower plot has no room for the rows' notes. */
const NOTES_FROM = 600;

export function paletteOf(element: Element): Palette {
  const style = getComputedStyle(element);
  return Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Palette;
}

export function shortened(pen: Pen, text: string, room: number): string {
  const { width } = pen.measureText(text);
  if (width <= room) return text;
  let length = Math.floor((text.length * room) / width);
  while (length > 1 && pen.measureText(`${text.slice(0, length)}…`).width > room) length--;
  return `${text.slice(0, length)}…`;
}

interface Picture extends Pointing {
  readonly scene: Scene;
  readonly view: Area;
  readonly clock: Clock;
  readonly palette: Palette;
}

/** Draws the axes and the scene, and returns the scales that it used. */
export function draw(
  canvas: HTMLCanvasElement,
  { scene, view, clock, palette, ...pointing }: Picture,
): Frame | undefined {
  const { clientWidth: width, clientHeight: height } = canvas;
  const pen = canvas.getContext('2d', { alpha: false });
  if (!pen || width === 0 || height === 0) return undefined;
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  Object.assign(pen, { font: FONT, textBaseline: 'middle', fillStyle: palette.surface });
  pen.fillRect(0, 0, width, height);

  const y = scaleLinear([view.top, view.bottom], [AXIS_HEIGHT + INSET, height - INSET]);
  const rows = scene.rows((ROW_ROOM * (view.bottom - view.top)) / (height - AXIS_HEIGHT - 2 * INSET));
  const widest = Math.max(0, ...rows.map(({ label }) => pen.measureText(label).width));
  const names = Math.round(Math.min(Math.max(scene.margin ? 0 : 96, widest + 20), width * 0.26, 200));
  const noted = rows.flatMap(({ note }) =>
    note && width >= NOTES_FROM ? pen.measureText(note).width + 4 : [],
  );
  const notes = Math.ceil(Math.max(0, ...noted));
  const gutter = names + notes + (scene.margin?.width ?? 0);
  const x = scaleLinear([view.from, view.to], [gutter, width]);

  pen.textAlign = 'right';
  for (const { label, position, note } of rows) {
    const top = Math.round(y(position));
    if (top < AXIS_HEIGHT + 6 || top > height - 6) continue;
    pen.fillStyle = palette.grid;
    pen.fillRect(gutter, top, width, 1);
    pen.fillStyle = palette.text;
    pen.fillText(shortened(pen, label, names - 12), names - 8, top + 1);
    pen.fillStyle = palette.muted;
    if (note && notes > 0) pen.fillText(note, names + notes - 2, top + 1);
  }
  if (notes > 0) pen.fillText('km', names + notes - 2, 13);
  pen.textAlign = 'center';
  const ticks = timeTicks(view.from, view.to, (width - gutter) / (clock.date && view.to >= DAY ? 88 : 64));
  for (const time of ticks) {
    const left = Math.round(x(time));
    if (left < gutter) continue;
    pen.fillStyle = time % 3600 === 0 ? palette.border : palette.grid;
    pen.fillRect(left, AXIS_HEIGHT - 4, 1, height);
    pen.fillStyle = time % 3600 === 0 ? palette.text : palette.muted;
    if (left < width - 18) pen.fillText(timeText(time, clock, ticks[1] - ticks[0] < 60), left, 13);
  }
  pen.fillStyle = palette.border;
  pen.fillRect(gutter, AXIS_HEIGHT, 1, height);
  pen.fillRect(0, AXIS_HEIGHT, width, 1);

  const frame = { view, x, y, rows };
  const clipped = (left: number, right: number, paint: () => void): void => {
    pen.save();
    pen.beginPath();
    pen.rect(left, AXIS_HEIGHT + 1, right - left, height);
    pen.clip();
    paint();
    pen.restore();
  };
  clipped(0, gutter, () => scene.margin?.paint(pen, frame, palette));
  clipped(gutter + 1, width, () => scene.paint(pen, frame, palette, pointing));
  return frame;
}
