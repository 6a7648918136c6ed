import type { TrainLine } from '../../lib/chart/geometry.js';
import type { Frame, Pen } from './scene.js';

/** How near a pointer must come, in pixels. A finger is less exact. */
export const REACH = matchMedia('(pointer: coarse)').matches ? 14 : 7;

export function strokeLine(
  pen: Pen,
  { x, y, view }: Frame,
  { strokes }: TrainLine,
  colour: string,
  width: number,
): void {
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' });
  // One path for each stroke: a single path that crosses itself thousands of times is far slower to fill.
  for (const points of strokes) {
    if (points[0].time > view.to || points[points.length - 1].time < view.from) continue;
    pen.beginPath();
    points.forEach(({ time, position }, index) => {
      if (index > 0 && time === points[index - 1].time && position === points[index - 1].position) return;
      pen.lineTo(x(time), y(position));
    });
    pen.stroke();
  }
}

export function shiftedLine(line: TrainLine, shift: number): TrainLine {
  const strokes = line.strokes.map((points) =>
    points.map((point) => ({ ...point, time: point.time + shift })),
  );
  return { ...line, strokes, delaySeconds: 0 };
}

export function distanceTo({ strokes }: TrainLine, { x, y }: Frame, left: number, top: number): number {
  let least = Infinity;
  for (const points of strokes) {
    for (let index = 1; index < points.length; index++) {
      const [x1, x2] = [x(points[index - 1].time), x(points[index].time)];
      if (x1 > left + REACH) break;
      if (x2 < left - REACH) continue;
      const [y1, y2] = [y(points[index - 1].position), y(points[index].position)];
      const along =
        ((left - x1) * (x2 - x1) + (top - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1);
      const share = Math.max(0, Math.min(1, along));
      least = Math.min(least, Math.hypot(left - x1 - share * (x2 - x1), top - y1 - share * (y2 - y1)));
    }
  }
  return least;
}
