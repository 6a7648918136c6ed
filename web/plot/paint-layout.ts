// A railway's tracks, beside and behind a time-distance chart.
import type { Station } from '../../lib/chart/geometry.js';
import { isLoop, type Line } from '../model/layout.js';
import type { Frame, Palette, Pen } from './scene.js';

export const LAYOUT_WIDTH = 26;
const MOST_LINES = 4;

/** Lines must not cross within these bands. */
export function shadeSingleTrack(
  pen: Pen,
  { x, y }: Frame,
  palette: Palette,
  stations: readonly Station[],
  line: Line,
): void {
  Object.assign(pen, { fillStyle: palette.train, globalAlpha: 0.06 });
  line.links.forEach((link, at) => {
    const [top, bottom] = [stations[at], stations[at + 1]].map(({ position }) => Math.round(y(position)));
    if (link?.tracks.length === 1) pen.fillRect(0, top, x.range()[1], bottom - top);
  });
  pen.globalAlpha = 1;
}

/** A line for each track of a link. A station of several tracks has their number, filled if it is a loop. */
export function paintLayout(
  pen: Pen,
  { x, y, rows }: Frame,
  palette: Palette,
  stations: readonly Station[],
  line: Line,
): void {
  const middle = x.range()[0] - LAYOUT_WIDTH / 2 - 2;
  pen.fillStyle = palette.muted;
  line.links.forEach((link, at) => {
    const [top, bottom] = [y(stations[at].position), y(stations[at + 1].position)];
    const count = Math.min(link?.tracks.length ?? 0, MOST_LINES);
    for (let track = 0; track < count; track++)
      pen.fillRect(middle + 4 * track - 2 * count + 1, top, 2, bottom - top);
  });
  const named = new Set(rows.map(({ position }) => position));
  Object.assign(pen, {
    strokeStyle: palette.muted,
    lineWidth: 1,
    textAlign: 'center',
    font: 'bold 9px system-ui, sans-serif',
  });
  // The small signs come first, and lie under the numbers.
  for (const hasNumber of [false, true]) {
    stations.forEach(({ position }, at) => {
      const count = line.stations[at]?.tracks.length ?? 0;
      if (hasNumber !== (count > 1 && named.has(position))) return;
      const [width, height] = hasNumber ? [18, 12] : [count > 1 ? 12 : 6, named.has(position) ? 6 : 4];
      const [fill, text] = isLoop(line, at)
        ? [palette.muted, palette.surface]
        : [palette.surface, palette.text];
      pen.beginPath();
      pen.roundRect(middle - width / 2, y(position) - height / 2, width, height, 6);
      pen.fillStyle = fill;
      pen.fill();
      pen.stroke();
      pen.fillStyle = text;
      if (hasNumber) pen.fillText(String(count), middle, y(position) + 0.5);
    });
  }
}
