import type { Box, Mark } from '../model/marks.js';
import type { Labels } from './labels.js';
import { FONT, hatch, rectangleOf, type Frame, type Palette, type Pen } from './scene.js';

export function fillBox(pen: Pen, frame: Frame, box: Box): void {
  if (!box.corners) return pen.fillRect(...rectangleOf(box, frame, box.top === box.bottom ? 6 : 1));
  pen.beginPath();
  for (const [time, position] of box.corners) pen.lineTo(frame.x(time), frame.y(position));
  pen.fill();
}

/** The sign of a violation or a conflict. Labels keep clear of it. */
export function paintAlert(pen: Pen, palette: Palette, labels: Labels, left: number, top: number): void {
  labels.claim(left, top, 14, 0, 14);
  pen.beginPath();
  pen.fillStyle = palette.danger;
  pen.arc(left, top, 8, 0, 2 * Math.PI);
  pen.fill();
  Object.assign(pen, { fillStyle: palette.surface, textAlign: 'center', font: `bold ${FONT}` });
  pen.fillText('!', left, top + 1);
  pen.font = FONT;
}

/** A connection is a low, dotted arrow. A turnaround is a solid bracket, on the side away from the corridor's middle. */
export function paintMark(pen: Pen, frame: Frame, palette: Palette, labels: Labels, mark: Mark): void {
  const [from, to, top] = [frame.x(mark.from), frame.x(mark.to), frame.y(mark.top)];
  if (mark.kind === 'closure') return hatch(pen, frame, mark, palette.danger);
  if (mark.kind === 'violation') return paintAlert(pen, palette, labels, from, top);
  pen.beginPath();
  pen.moveTo(from, top);
  if (mark.kind === 'turnaround') {
    // A longer one is higher, so that it does not merge with those within it.
    const level = top + (mark.top > 0.5 ? 1 : -1) * Math.min(13, 4 + (mark.to - mark.from) / 400);
    Object.assign(pen, { strokeStyle: palette.muted, lineWidth: 1.25 });
    pen.lineTo(from, level);
    pen.lineTo(to, level);
    pen.lineTo(to, top);
    return pen.stroke();
  }
  Object.assign(pen, { strokeStyle: palette.link, fillStyle: palette.link, lineWidth: 1.5 });
  pen.quadraticCurveTo((from + to) / 2, top - 14, to, top);
  pen.setLineDash([2, 2]);
  pen.stroke();
  pen.setLineDash([]);
  pen.beginPath();
  for (const [across, down] of [
    [1, 1],
    [-6, -1],
    [-2, -6],
  ])
    pen.lineTo(to + across, top + down);
  pen.fill();
}
