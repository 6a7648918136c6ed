import { formatTime } from '../model/clock.js';
import { formatShift } from '../model/durations.js';
import type { Scenario } from '../model/scenario.js';
import { labelledStations, timeSpanOf, timeTicks } from './axes.js';
import type { Point, Station, TrainLine } from './geometry.js';
import { element, escaped, rounded } from './markup.js';

const [TOP, RIGHT, BOTTOM, PANEL_GAP] = [84, 40, 44, 76];
const [LETTER_WIDTH, LINE_HEIGHT, TICK_WIDTH, PIXELS_A_SECOND] = [6.6, 15, 70, 0.12];
const MAX_NAME = 32;
const STYLE = `
text{font:12px system-ui,sans-serif;fill:#1f2933}
.heading{font-size:17px;font-weight:600}.minor{fill:#616e7c}
line{stroke:#e4e7eb}line.stop{stroke:#b4bdc7}
.train path{fill:none;stroke:#2563a8;stroke-width:1.2;stroke-linejoin:round}
.train text{font-size:10px;fill:#1b4a7e;stroke:#fff;stroke-width:3;paint-order:stroke}
.late path{stroke:#c8321e;stroke-width:2.6}.late text{fill:#a32614;font-weight:700}`;
/** Among colours that mean categories, red would be read as one. */
const WITH_COLOURS = '.late path{stroke:#2563a8}';

interface Frame {
  readonly x: (time: number) => number;
  readonly y: (position: number) => number;
}

export interface Panel {
  readonly corridor: readonly Station[];
  readonly lines: readonly TrainLine[];
}

/** A time-distance chart with time to the right and the places downwards. The panels stand one below the other. */
export function drawChart(
  { name, clock }: Pick<Scenario, 'name' | 'clock'>,
  panels: readonly Panel[],
  remark: string,
): string {
  const lines = [...new Map(panels.flatMap((panel) => panel.lines.map((line) => [line.id, line]))).values()];
  const [first, last] = timeSpanOf(panels.flatMap((panel) => panel.lines));
  const plotWidth = clamp((last - first) * PIXELS_A_SECOND, 900, 12_000);
  const ticks = timeTicks(first, last, plotWidth / TICK_WIDTH);
  const [from, to] = [ticks[0], ticks[ticks.length - 1]];
  const heights = panels.map(({ corridor }, at) => clamp(corridor.length * 60, at > 0 ? 120 : 360, 900));
  const labelled = panels.map(({ corridor }, at) => labelledStations(corridor, LINE_HEIGHT / heights[at]));
  const left =
    28 + LETTER_WIDTH * Math.max(4, ...labelled.flat().map(({ place }) => shortened(place).length + 1));
  const x = (time: number): number => left + ((time - from) / (to - from)) * plotWidth;

  let bottom = TOP - PANEL_GAP;
  const plots = panels.flatMap((panel, at) => {
    const top = bottom + PANEL_GAP;
    bottom = top + heights[at];
    return drawPlot(panel.lines, labelled[at], ticks, { x, y: (position) => top + position * heights[at] });
  });
  const [width, height] = [Math.ceil(left + plotWidth + RIGHT), bottom + BOTTOM];
  const [{ corridor }] = panels;
  const isOneCorridor = panels.length === 1 && corridor.length > 0;
  const title = isOneCorridor ? `${name}: ${corridor[0].place} to ${corridor.at(-1)?.place}` : name;
  const day = clock.date ? `Hours count from the start of ${clock.date}. ` : '';
  const content = [
    element('title', {}, escaped(title)),
    element('style', {}, STYLE + (lines.some(({ colour }) => colour) ? WITH_COLOURS : '')),
    element('rect', { width, height, fill: '#fff' }),
    element('text', { x: 16, y: 26, class: 'heading' }, escaped(title)),
    element(
      'text',
      { x: 16, y: 45, class: 'minor' },
      escaped(day) + keyOf(lines) + escaped(remark && ` ${remark}`),
    ),
    ...plots,
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return `${element('svg', { ...root, role: 'img' }, `\n${content.join('\n')}\n`)}\n`;
}

/** As markup. */
function keyOf(lines: readonly TrainLine[]): string {
  const lateCount = lines.filter(({ delaySeconds }) => delaySeconds > 0).length;
  const look = lines.some(({ colour }) => colour) ? 'bold' : 'bold red';
  const colours = new Map(
    lines.flatMap(({ category, colour }) => (category && colour ? [[category, colour]] : [])),
  );
  return [
    `Trains: ${lines.length}. Late: ${lateCount}, in ${look} with the greatest delay.`,
    ...[...colours].map(([category, fill]) =>
      element('tspan', { dx: 12, fill }, `━ ${escaped(shortened(category))}`),
    ),
  ].join('');
}

function drawPlot(
  lines: readonly TrainLine[],
  stations: readonly Station[],
  ticks: readonly number[],
  frame: Frame,
): string[] {
  const taken: Box[] = [];
  const drawn = lines
    .toSorted((one, other) => other.delaySeconds - one.delaySeconds)
    .map((line) => drawTrain(line, frame, taken));
  return [
    ...ticks.map((time) => drawTick(time, ticks[1] - ticks[0] < 60, frame)),
    ...stations.map((station) =>
      drawStation(station, frame.x(ticks[0]), frame.x(ticks[ticks.length - 1]), frame),
    ),
    // The latest trains lie on top, and the labels over every line.
    ...drawn.map(({ path }) => path).reverse(),
    ...drawn.flatMap(({ label }) => label ?? []),
  ];
}

function drawTick(time: number, withSeconds: boolean, { x, y }: Frame): string {
  const text = formatTime(time, {}).slice(0, withSeconds ? undefined : -3);
  const label = (at: number): string => element('text', { x: x(time), y: at, 'text-anchor': 'middle' }, text);
  return (
    element('line', { x1: x(time), x2: x(time), y1: y(0), y2: y(1) }) + label(y(0) - 12) + label(y(1) + 22)
  );
}

function drawStation({ place, position, stops }: Station, x1: number, x2: number, frame: Frame): string {
  const [y, kind] = [frame.y(position), stops > 0 ? 'stop' : 'minor'];
  const name = escaped(shortened(place));
  return (
    element('line', { x1, x2, y1: y, y2: y, class: kind }) +
    element('text', { x: x1 - 8, y: y + 4, 'text-anchor': 'end', class: kind }, name)
  );
}

function drawTrain(line: TrainLine, frame: Frame, taken: Box[]): { path: string; label?: string } {
  const { id, name, colour, delaySeconds, strokes } = line;
  const delay = delaySeconds > 0 ? ` ${formatShift(delaySeconds)}` : '';
  const group = (content: string): string => element('g', { class: delay ? 'train late' : 'train' }, content);
  const at = ({ time, position }: Point): string => `${rounded(frame.x(time))} ${rounded(frame.y(position))}`;
  const d = strokes.map((points) => `M${[...new Set(points.map(at))].join('L')}`).join('');
  const title = element('title', {}, escaped((name && name !== id ? `${name} (${id})` : id) + delay));
  const text = shortened(id) + delay;
  const spot = freeSpot(strokes[0], text.length * LETTER_WIDTH, frame, taken);
  return {
    path: group(title + element('path', { d, ...(colour && { style: `stroke:${colour}` }) })),
    label: spot && group(element('text', { x: spot.x, y: spot.y }, escaped(text))),
  };
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** Takes the first place beside the line where a label covers no other. */
function freeSpot(points: readonly Point[], width: number, { x, y }: Frame, taken: Box[]): Box | undefined {
  for (let index = 1; index < points.length; index++) {
    const [one, other] = [points[index - 1], points[index]];
    if (one.position === other.position && points.length > 2) continue;
    const level = y((one.position + other.position) / 2) + 4;
    const box = { x: x((one.time + other.time) / 2) + 4, y: clamp(level, y(0) + 12, y(1) - 4), width };
    const covers = (near: Box): boolean =>
      Math.abs(near.y - box.y) < LINE_HEIGHT && near.x < box.x + width && box.x < near.x + near.width;
    if (taken.some(covers)) continue;
    taken.push(box);
    return box;
  }
  return undefined;
}

function shortened(name: string): string {
  return name.length > MAX_NAME ? `${name.slice(0, MAX_NAME - 1)}…` : name;
}

function clamp(value: number, least: number, greatest: number): number {
  return Math.min(greatest, Math.max(least, value));
}
