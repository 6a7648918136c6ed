// The texts beside the lines of a time-distance chart.
import type { TrainLine } from '../../lib/chart/geometry.js';
import { nameWithDelay } from '../model/format.js';
import { shortened } from './draw.js';
import type { Labels } from './labels.js';
import { FONT, type Frame, type Pen } from './scene.js';

const NAME_OFFSET = 9;

/** Stretches between halts that are at least `length` pixels long, each as its two ends. */
function stretchesOf(points: readonly number[][], length: number): number[][] {
  const stretches: number[][] = [];
  let [x1, y1] = points[0];
  points.forEach(([x2, y2], index) => {
    const halts = index > 0 && y2 === points[index - 1][1] && x2 - points[index - 1][0] > 4;
    const isLong = !halts && Math.hypot(x2 - x1, y2 - y1) >= length;
    if (isLong) stretches.push([x1, y1, x2, y2]);
    if (isLong || halts) [x1, y1] = [x2, y2];
  });
  return stretches;
}

/** Writes the name along the line, in the pen's colours, at the first place that is free. */
export function paintName(pen: Pen, { x, y }: Frame, labels: Labels, line: TrainLine): void {
  Object.assign(pen, { textAlign: 'center', lineWidth: 3, font: FONT });
  const text = nameWithDelay({ ...line, name: shortened(pen, line.name, 170) });
  const { width } = pen.measureText(text);
  const strokes = line.strokes.map((points) => points.map(({ time, position }) => [x(time), y(position)]));
  // A name that is longer than its stretch would cover the bend after it.
  const stretches = [width + 12, 40].flatMap((length) =>
    strokes.flatMap((points) => stretchesOf(points, length)),
  );
  for (const share of [0.5, 0.25, 0.75]) {
    for (const [x1, y1, x2, y2] of stretches) {
      const angle = Math.atan2(y2 - y1, x2 - x1);
      const left = x1 + share * (x2 - x1) + NAME_OFFSET * Math.sin(angle);
      const top = y1 + share * (y2 - y1) - NAME_OFFSET * Math.cos(angle);
      if (!labels.claim(left, top, width + 4, angle)) continue;
      pen.save();
      pen.translate(left, top);
      pen.rotate(angle);
      pen.strokeText(text, 0, 0);
      pen.fillText(text, 0, 0);
      return pen.restore();
    }
  }
}

/** Writes the minute of each arrival and departure at these positions, in the angle that the line leaves free. */
export function paintMinutes(
  pen: Pen,
  { x, y }: Frame,
  labels: Labels,
  { strokes }: TrainLine,
  positions: ReadonlySet<number>,
): void {
  Object.assign(pen, { textAlign: 'center', font: '9px system-ui, sans-serif' });
  const write = (time: number, position: number, across: number, down: number): void => {
    const [left, top] = [x(time) + 8 * across, y(position) + 7 * down];
    const minute = String(Math.floor(time / 60) % 60).padStart(2, '0');
    if (labels.claim(left, top, 9, 0, 7)) pen.fillText(minute, left, top);
  };
  // A stroke has two points for each call.
  for (const points of strokes) {
    for (let at = 0; at < points.length; at += 2) {
      const [before, arrival, departure, after] = [-1, 0, 1, 2].map((step) => points[at + step]);
      const { position } = arrival;
      if (!positions.has(position)) continue;
      if (after) write(departure.time, position, -1, Math.sign(after.position - position));
      if (before && (!after || departure.time > arrival.time))
        write(arrival.time, position, 1, Math.sign(before.position - position));
    }
  }
}
