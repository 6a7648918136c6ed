import { labelledStations, timeSpanOf } from '../../lib/chart/axes.js';
import type { Station, TrainLine } from '../../lib/chart/geometry.js';
import { gradeOf, GRADES, type Colouring } from '../model/colouring.js';
import { figure, nameWithDelay, timeText, type Clock } from '../model/format.js';
import type { Line } from '../model/layout.js';
import { positionAt, type Box, type Mark } from '../model/marks.js';
import type { Trial } from '../model/trial.js';
import { Labels } from './labels.js';
import { paintMinutes, paintName } from './line-labels.js';
import { distanceTo, REACH, shiftedLine, strokeLine } from './lines.js';
import { openingOf } from './opening.js';
import { LAYOUT_WIDTH, paintLayout, shadeSingleTrack } from './paint-layout.js';
import { fillBox, paintAlert, paintMark } from './paint-marks.js';
import { colourIn, isAt, isInView, type Frame, type Palette, type Pen, type Scene } from './scene.js';

/** Blocking times show in a view of at most this many seconds. */
export const BOXES_WITHIN = 3 * 3600;
/** Minutes show where one is at least this many pixels wide. */
const MINUTE_WIDTH = 9;

interface Chart {
  readonly stations: readonly Station[];
  /** Only a railway has one. */
  readonly railway?: Line;
  /** With those that the colouring leaves out. */
  readonly lines: readonly TrainLine[];
  readonly colouring: Colouring;
  /** The earlier runs of the trains that changed. */
  readonly before: readonly TrainLine[];
  /** With a baseline, the trains that differ from it. */
  readonly changed?: ReadonlySet<string>;
  readonly boxes: readonly Box[];
  readonly marks: readonly Mark[];
  readonly selected?: string;
  readonly clock: Clock;
}

function paintTrial(
  pen: Pen,
  frame: Frame,
  palette: Palette,
  labels: Labels,
  line: TrainLine,
  trial: Trial,
): void {
  strokeLine(pen, frame, shiftedLine(line, trial.shift), palette.accent, 3.5);
  for (const { time } of trial.conflicts ?? []) {
    const position = positionAt(line, time - trial.shift);
    if (position !== undefined) paintAlert(pen, palette, labels, frame.x(time), frame.y(position));
  }
}

export function chartScene(chart: Chart): Scene {
  const { stations, railway, colouring, before, changed, boxes, marks, selected, clock } = chart;
  const span = timeSpanOf([...chart.lines, ...before]);
  const rank = (line: TrainLine): number =>
    line.id === selected ? 20 : gradeOf(line) + (changed?.has(line.id) ? 10 : 0);
  const stays = chart.lines.map((line) => {
    const [from, to] = timeSpanOf([line]);
    return { line, from, to, delaySeconds: line.delaySeconds };
  });
  const ranked = stays.toSorted((one, other) => rank(other.line) - rank(one.line));
  const isDrawn = (id: string): boolean => id === selected || colouring.colourOf(id) !== undefined;
  const kilometres = new Map(railway?.stations.map((station) => [station?.name, station?.km]));

  return {
    span,
    opening: openingOf(span, stays, innerWidth),
    rows: (room) =>
      labelledStations(stations, room).map(({ place, position }) => {
        const km = kilometres.get(place);
        return { label: place, position, note: km === undefined ? undefined : figure(Number(km.toFixed(1))) };
      }),
    margin: railway && {
      width: LAYOUT_WIDTH,
      paint: (pen, frame, palette) => paintLayout(pen, frame, palette, stations, railway),
    },

    paint(pen, frame, palette, { hovered, trial }) {
      const { view, x } = frame;
      const labels = new Labels(frame);
      const colourOf = (id: string): string => colourIn(palette, colouring.colourOf(id) ?? 'train');
      if (railway) shadeSingleTrack(pen, frame, palette, stations, railway);
      for (const box of view.to - view.from <= BOXES_WITHIN ? boxes : []) {
        if (!isInView(box, view) || !isDrawn(box.trainId)) continue;
        Object.assign(pen, {
          fillStyle: colourOf(box.trainId),
          globalAlpha: box.trainId === selected ? 0.3 : 0.14,
        });
        fillBox(pen, frame, box);
      }
      pen.globalAlpha = 1;
      pen.setLineDash([4, 4]);
      for (const line of before) strokeLine(pen, frame, line, palette.muted, 1.25);
      pen.setLineDash([]);

      const inTheWay = new Set(trial?.conflicts?.map(({ trainId }) => trainId));
      const shown = ranked.flatMap((stay) =>
        isInView(stay, view) && (isDrawn(stay.line.id) || inTheWay.has(stay.line.id)) ? stay.line : [],
      );
      const isCrowded = shown.length * 14 > x.range()[1] - x.range()[0];
      for (const line of shown.toReversed()) {
        const { id } = line;
        const grade = gradeOf(line);
        const isChosen = trial ? inTheWay.has(id) : id === selected || id === hovered;
        const isFaint = !isChosen && (trial !== undefined || Boolean(changed?.size && !changed.has(id)));
        const isByLateness = colouring.trait === 'lateness';
        if (!isByLateness && grade > 1 && !isFaint) {
          pen.globalAlpha = 0.35;
          strokeLine(
            pen,
            frame,
            line,
            colourIn(palette, GRADES[grade].colour),
            isCrowded ? grade + 1 : 2 * grade + 1,
          );
        }
        pen.globalAlpha = isFaint ? 0.4 : 1;
        const width =
          isByLateness && grade > 1 ? 1 + grade / 2.5 : changed?.has(id) ? 2 : isCrowded ? 1 : 1.5;
        strokeLine(pen, frame, line, colourOf(id), isChosen ? 3.5 : width);
      }
      pen.globalAlpha = 1;
      for (const mark of marks) if (isInView(mark, view)) paintMark(pen, frame, palette, labels, mark);
      const tried = trial && chart.lines.find(({ id }) => id === trial.train.id);
      if (tried) paintTrial(pen, frame, palette, labels, tried, trial);

      const named = new Set(frame.rows.map(({ position }) => position));
      for (const line of x(60) - x(0) >= MINUTE_WIDTH && !isCrowded ? shown : []) {
        pen.fillStyle = colourOf(line.id);
        paintMinutes(pen, frame, labels, line, named);
      }
      pen.strokeStyle = palette.surface;
      for (const line of isCrowded ? shown.filter((own) => rank(own) > 1).slice(0, 30) : shown) {
        pen.fillStyle = colourOf(line.id);
        paintName(pen, frame, labels, line);
      }
    },

    hit(frame, left, top) {
      const here = marks.filter((mark) => isAt(mark, frame, left, top, REACH));
      const violation = here.find(({ kind }) => kind === 'violation');
      if (violation) return { text: violation.text };
      let nearest: { line?: TrainLine; distance: number } = { distance: REACH };
      for (const line of chart.lines.filter(({ id }) => isDrawn(id))) {
        // The selected train is the easier to catch, since it can be dragged.
        const distance = distanceTo(line, frame, left, top) / (line.id === selected ? 1.5 : 1);
        if (distance < nearest.distance) nearest = { line, distance };
      }
      const { line } = nearest;
      const texts = here.map(({ text }) => text);
      if (!line) return texts.length > 0 ? { text: texts.join('\n') } : undefined;
      const away = ({ position }: Station): number => Math.abs(frame.y(position) - top);
      const { place } = stations.reduce((best, station) => (away(station) < away(best) ? station : best));
      const where = `${timeText(frame.x.invert(left), clock)} near ${place}`;
      return { trainId: line.id, text: [nameWithDelay(line), where, ...texts].join('\n') };
    },
  };
}
