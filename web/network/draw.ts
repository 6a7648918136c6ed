import type { ZoomTransform } from 'd3-zoom';
import type { Site } from './graph.js';
import { LABEL_HEIGHT, overlap } from './labels.js';
import { FONT, type Marks, type Scene } from './scene.js';

/** The most tracks of a link that are drawn side by side. */
const MOST_LINES = 4;

interface Frame {
  readonly context: CanvasRenderingContext2D;
  readonly scene: Scene;
  readonly view: ZoomTransform;
  /** The value of a CSS variable. */
  readonly colour: (name: string) => string;
  /** The width of one track. It shrinks where stations are close, and everything else with it. */
  readonly line: number;
}

export function draw(
  context: CanvasRenderingContext2D,
  scene: Scene,
  view: ZoomTransform,
  marks: Marks,
): void {
  const { canvas } = context;
  const [width, height] = scene.size.map((pixels) => Math.round(pixels * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, ...scene.size);
  const style = getComputedStyle(canvas);
  const line = Math.max(1.4, Math.min((scene.spacing * view.k) / 9, 3));
  const frame: Frame = { context, scene, view, line, colour: (name) => style.getPropertyValue(`--${name}`) };
  const colourOf = (site: Site): string =>
    marks.colouring ? `grade-${marks.colouring.gradeOf(site)}` : 'train';

  drawHighlights(frame, marks);
  drawLinks(frame, (index) => colourOf({ kind: 'link', index }));
  drawStations(frame, (index) => marks.colouring && colourOf({ kind: 'station', index }));
  drawLabels(frame, marks.selected);
}

/** Adds a link to the path, `aside` pixels beside its centre line. */
function trace({ context, scene, view }: Frame, link: number, aside = 0): void {
  const path = scene.layout.paths[link].map((point) => view.apply([...point]));
  const isOutside = (axis: number): boolean =>
    path.every((point) => point[axis] < -20) || path.every((point) => point[axis] > scene.size[axis] + 20);
  if (isOutside(0) || isOutside(1)) return;
  const angles = path.slice(1).map(([x, y], at) => Math.atan2(y - path[at][1], x - path[at][0]));
  path.forEach(([x, y], at) => {
    // At a bend, the point lies where the two shifted lines meet.
    const [before, after] = [angles[at - 1] ?? angles[at], angles[at] ?? angles[at - 1]];
    const share = aside / Math.max(0.5, 1 + Math.cos(after - before));
    context[at === 0 ? 'moveTo' : 'lineTo'](
      x - share * (Math.sin(before) + Math.sin(after)),
      y + share * (Math.cos(before) + Math.cos(after)),
    );
  });
}

function drawHighlights(frame: Frame, { corridor = [], selected }: Marks): void {
  const { context, scene, view, colour, line } = frame;
  context.save();
  Object.assign(context, {
    strokeStyle: colour('highlight'),
    fillStyle: colour('highlight'),
    lineCap: 'round',
  });
  context.lineWidth = 6 + 4 * line;
  context.beginPath();
  for (const link of selected?.kind === 'link' ? [selected.index] : corridor) trace(frame, link);
  context.stroke();
  if (selected?.kind === 'station') {
    context.beginPath();
    context.arc(...view.apply([...scene.centreOf(selected)]), 5 + 2 * line, 0, 2 * Math.PI);
    context.fill();
    Object.assign(context, { strokeStyle: colour('accent'), lineWidth: 1.5 }).stroke();
  }
  context.restore();
}

/** One stroke for each colour and number of tracks, the fullest last, so that it lies on top. */
function drawLinks(frame: Frame, colourOf: (link: number) => string): void {
  const { context, scene, colour, line } = frame;
  const colours = scene.graph.links.map((_, link) => colourOf(link));
  for (const name of [...new Set(colours)].sort())
    for (let lines = 1; lines <= MOST_LINES; lines++) {
      // More than two tracks are drawn finer, in the room of two.
      context.lineWidth = line * Math.min(1, 2 / lines);
      context.beginPath();
      scene.graph.links.forEach(({ tracks }, link) => {
        if (colours[link] !== name || Math.min(tracks?.length ?? 1, MOST_LINES) !== lines) return;
        for (let at = 0; at < lines; at++)
          trace(frame, link, (at - (lines - 1) / 2) * context.lineWidth * 1.7);
      });
      context.strokeStyle = colour(name);
      context.stroke();
    }
}

/** Where trains can cross, the mark is larger. */
function drawStations(
  { context, scene, view, colour, line }: Frame,
  colourOf: (station: number) => string | undefined,
): void {
  const colours = scene.graph.stations.map((_, station) => colourOf(station) ?? 'surface');
  const hasRoom = line > 1.5;
  Object.assign(context, { lineWidth: line / 2, strokeStyle: colour('text') });
  for (const name of [...new Set(colours)].sort()) {
    context.fillStyle = colour(name === 'surface' && !hasRoom ? 'train' : name);
    scene.graph.stations.forEach(({ tracks }, station) => {
      const [x, y] = view.apply([...scene.layout.points[station]]);
      if (colours[station] !== name || x < -9 || y < -9 || x > scene.size[0] + 9 || y > scene.size[1] + 9)
        return;
      context.beginPath();
      context.arc(x, y, line * (tracks?.length === 1 ? 1.2 : 2) * (hasRoom ? 1 : 0.85), 0, 2 * Math.PI);
      context.fill();
      if (hasRoom) context.stroke();
    });
  }
}

function drawLabels({ context, scene, view, colour }: Frame, selected: Site | undefined): void {
  const shown = { left: -view.x, top: -view.y, width: scene.size[0], height: scene.size[1] };
  Object.assign(context, { font: FONT, textBaseline: 'middle', lineJoin: 'round', lineWidth: 3 });
  Object.assign(context, { strokeStyle: colour('surface'), fillStyle: colour('text') });
  for (const label of scene.labelsAt(view.k, selected)) {
    if (!overlap(label, shown)) continue;
    const { name } = scene.graph.stations[label.station];
    const [x, y] = [Math.round(label.left + view.x), Math.round(label.top + view.y + LABEL_HEIGHT / 2)];
    context.strokeText(name, x, y);
    context.fillText(name, x, y);
  }
}
