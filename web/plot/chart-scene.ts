import { labelledStations, timeSpanOf } from '../../lib/chart/axes.js';
import type { Station, TrainLine } from '../../lib/chart/geometry.js';
import { formatShift } from '../../lib/model/durations.js';
import { timeText, type Clock } from '../model/format.js';
import type { Box, Mark } from '../model/marks.js';
import { shortened } from './draw.js';
import {
  FONT,
  hatch,
  isAt,
  isInView,
  openingOf,
  rectangleOf,
  type Frame,
  type Palette,
  type Scene,
} from './scene.js';

/** Blocking times show in a view of at most this many seconds. */
export const BOXES_WITHIN = 3600;
const REACH = 7;

interface Chart {
  readonly stations: readonly Station[];
  readonly lines: readonly TrainLine[];
  /** The earlier runs of the trains that changed. */
  readonly before: readonly TrainLine[];
  /** With a baseline, the trains that differ from it. */
  readonly changed?: ReadonlySet<string>;
  readonly boxes: readonly Box[];
  readonly marks: readonly Mark[];
  readonly selected?: string;
  readonly clock: Clock;
}

type Pen = CanvasRenderingContext2D;

function strokeLines(
  pen: Pen,
  { x, y, view }: Frame,
  lines: readonly TrainLine[],
  colour: string,
  width: number,
): void {
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' });
  // One path for each stroke: a single path that crosses itself thousands of times is far slower to fill.
  for (const points of lines.flatMap(({ strokes }) => strokes)) {
    if (points[0].time > view.to || points[points.length - 1].time < view.from) continue;
    pen.beginPath();
    points.forEach(({ time, position }, index) => {
      if (index > 0 && time === points[index - 1].time && position === points[index - 1].position) return;
      pen.lineTo(x(time), y(position));
    });
    pen.stroke();
  }
}

function nameOf({ name, delaySeconds }: TrainLine): string {
  return delaySeconds > 0 ? `${name}  ${formatShift(delaySeconds)}` : name;
}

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

/** Writes each name along its line, where it covers no name before it. */
function paintNames(
  pen: Pen,
  { x, y }: Frame,
  palette: Palette,
  lines: readonly TrainLine[],
  colourOf: (line: TrainLine) => string,
): void {
  const taken: number[][] = [];
  const [[left, right], [top, bottom]] = [x.range(), y.range()];
  Object.assign(pen, { textAlign: 'center', lineWidth: 3, strokeStyle: palette.surface, font: FONT });
  for (const line of lines) {
    const text = nameOf({ ...line, name: shortened(pen, line.name, 170) });
    const half = pen.measureText(text).width / 2;
    const points = line.strokes[0].map(({ time, position }) => [x(time), y(position)]);
    // A name that is longer than its stretch would cover the bend after it.
    for (const [x1, y1, x2, y2] of [...stretchesOf(points, 2 * half + 12), ...stretchesOf(points, 70)]) {
      const angle = Math.atan2(y2 - y1, x2 - x1);
      const [cx, cy, dx, dy] = [
        (x1 + x2) / 2,
        (y1 + y2) / 2,
        half * Math.abs(Math.cos(angle)) + 8,
        half * Math.abs(Math.sin(angle)) + 6,
      ];
      if (cx - dx < left || cx + dx > right || cy - dy < top - 12 || cy + dy > bottom + 12) continue;
      if (taken.some(([ox, oy, w, h]) => Math.abs(ox - cx) < w + dx && Math.abs(oy - cy) < h + dy)) continue;
      taken.push([cx, cy, dx, dy]);
      pen.save();
      pen.translate(cx, cy);
      pen.rotate(angle);
      pen.fillStyle = colourOf(line);
      pen.strokeText(text, 0, -8);
      pen.fillText(text, 0, -8);
      pen.restore();
      break;
    }
  }
}

function fillBox(pen: Pen, frame: Frame, box: Box): void {
  if (!box.corners) return pen.fillRect(...rectangleOf(box, frame, box.top === box.bottom ? 6 : 1));
  pen.beginPath();
  for (const [time, position] of box.corners) pen.lineTo(frame.x(time), frame.y(position));
  pen.fill();
}

function paintMark(pen: Pen, frame: Frame, palette: Palette, mark: Mark): void {
  const [from, to, top] = [frame.x(mark.from), frame.x(mark.to), frame.y(mark.top)];
  if (mark.kind === 'closure') return hatch(pen, frame, mark, palette.danger);
  pen.beginPath();
  if (mark.kind === 'connection') {
    Object.assign(pen, { strokeStyle: palette.link, fillStyle: palette.link, lineWidth: 1.5 });
    pen.moveTo(from, top);
    pen.quadraticCurveTo((from + to) / 2, top - 18, to, top);
    pen.stroke();
    pen.beginPath();
    for (const left of [from, to]) pen.arc(left, top, 2.5, 0, 2 * Math.PI);
    return pen.fill();
  }
  pen.fillStyle = palette.danger;
  pen.arc(from, top, 8, 0, 2 * Math.PI);
  pen.fill();
  Object.assign(pen, { fillStyle: palette.surface, textAlign: 'center', font: `bold ${FONT}` });
  pen.fillText('!', from, top + 1);
}

function distanceTo({ strokes }: TrainLine, { x, y }: Frame, left: number, top: number): number {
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

export function chartScene({
  stations,
  lines,
  before,
  changed,
  boxes,
  marks,
  selected,
  clock,
}: Chart): Scene {
  const span = timeSpanOf([...lines, ...before]);
  const isLate = (line: TrainLine): boolean => line.delaySeconds > 0;
  const rank = (line: TrainLine): number =>
    line.id === selected ? 3 : changed?.has(line.id) ? 2 : Number(isLate(line));
  const ranked = lines.toSorted((one, other) => rank(other) - rank(one));

  return {
    span,
    opening: openingOf(
      span,
      lines.map(({ strokes }) => strokes[0][0].time),
      BOXES_WITHIN * (innerWidth > 860 ? 1.5 : 1),
    ),
    rows: (room) =>
      labelledStations(stations, room).map(({ place, position }) => ({ label: place, position })),

    paint(pen, frame, palette, hovered) {
      const { view } = frame;
      const colourOf = (line: TrainLine): string =>
        line.id === selected ? palette.accent : isLate(line) ? palette.late : palette.train;
      for (const box of view.to - view.from <= BOXES_WITHIN ? boxes : []) {
        if (!isInView(box, view)) continue;
        const isChosen = box.trainId === selected;
        Object.assign(pen, {
          fillStyle: isChosen ? palette.accent : palette.train,
          globalAlpha: isChosen ? 0.25 : 0.11,
        });
        fillBox(pen, frame, box);
      }
      pen.globalAlpha = 1;
      pen.setLineDash([4, 4]);
      strokeLines(pen, frame, before, palette.muted, 1.25);
      pen.setLineDash([]);
      const shown = ranked.filter(
        ({ strokes }) => strokes[0][0].time <= view.to && (strokes.at(-1)?.at(-1)?.time ?? 0) >= view.from,
      );
      for (const line of shown.toReversed()) {
        const isChosen = line.id === selected || line.id === hovered;
        pen.globalAlpha = !isChosen && changed?.size && !changed.has(line.id) ? 0.4 : 1;
        strokeLines(pen, frame, [line], colourOf(line), isChosen ? 3.5 : rank(line) > 0 ? 2.25 : 1);
      }
      pen.globalAlpha = 1;
      const isCrowded = shown.length * 14 > frame.x.range()[1] - frame.x.range()[0];
      paintNames(pen, frame, palette, isCrowded ? shown.filter((line) => rank(line) > 0) : shown, colourOf);
      for (const mark of marks) if (isInView(mark, view)) paintMark(pen, frame, palette, mark);
    },

    hit(frame, left, top) {
      const here = marks.filter((mark) => isAt(mark, frame, left, top, REACH));
      const violation = here.find(({ kind }) => kind === 'violation');
      if (violation) return { text: violation.text };
      let nearest: { line?: TrainLine; distance: number } = { distance: REACH };
      for (const line of lines) {
        const distance = distanceTo(line, frame, left, top);
        if (distance < nearest.distance) nearest = { line, distance };
      }
      const { line } = nearest;
      const texts = here.map(({ text }) => text);
      if (!line) return texts.length > 0 ? { text: texts.join('\n') } : undefined;
      const away = ({ position }: Station): number => Math.abs(frame.y(position) - top);
      const { place } = stations.reduce((best, station) => (away(station) < away(best) ? station : best));
      const where = `${timeText(frame.x.invert(left), clock)} near ${place}`;
      return { trainId: line.id, text: [nameOf(line), where, ...texts].join('\n') };
    },
  };
}
