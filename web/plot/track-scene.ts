import { groupBy } from '../../lib/model/group-by.js';
import type { Colouring } from '../model/colouring.js';
import { nameWithDelay, timeText, type Clock } from '../model/format.js';
import type { Area } from '../model/marks.js';
import type { Closure } from '../model/rules.js';
import type { Tracks, TrackUse } from '../model/tracks.js';
import { Labels } from './labels.js';
import { openingOf } from './opening.js';
import { paintAlert } from './paint-marks.js';
import { colourIn, hatch, isAt, isInView, rectangleOf, type Frame, type Pen, type Scene } from './scene.js';

interface Bar extends Area, TrackUse {}

interface Occupation {
  readonly tracks: Tracks;
  readonly closures: readonly Closure[];
  readonly colouring: Colouring;
  readonly clock: Clock;
  readonly selected?: string;
  /** Whether the bars are whole runs. A line then joins each train's, and its name stands once. */
  readonly isJoined?: boolean;
}

/** A few rows keep to the top instead of growing tall. */
const LEAST_ROWS = 8;
/** A row of this height has room for names above its bars. */
const TALL_ROW = 26;
/** A lower row has no room for names within its bars. */
const LOW_ROW = 10;
const NAME_HEIGHT = 14;

function joinBars(pen: Pen, { x, y }: Frame, bars: readonly Bar[], shift = 0): void {
  pen.beginPath();
  for (const { from, top, bottom } of bars) pen.lineTo(x(from + shift), y((top + bottom) / 2));
  pen.stroke();
}

/** A narrow screen would show the station's name and cut off the track's. */
function shortName(resource: string, place: string | undefined): string {
  return place !== undefined && resource.startsWith(`${place} track `)
    ? resource.slice(place.length + 1)
    : resource;
}

export function trackScene({ tracks, closures, colouring, clock, selected, isJoined }: Occupation): Scene {
  const { resources, uses } = tracks;
  const count = Math.max(resources.length, LEAST_ROWS);
  const rows = new Map(resources.map((resource, index) => [resource, index]));
  const rowOf = (resource: string): Pick<Area, 'top' | 'bottom'> => {
    const index = rows.get(resource) ?? 0;
    return { top: (index + 0.15) / count, bottom: (index + 0.85) / count };
  };
  const all = uses.map((use): Bar => ({
    ...use,
    from: use.hold.entry,
    to: use.hold.free,
    ...rowOf(use.hold.resource),
  }));
  const span = [all[0].from, all.reduce((last, { to }) => Math.max(last, to), all[0].from + 1)] as const;
  const runs = groupBy(all, ({ train }) => train.id);
  const stays = [...runs.values()].map((own) => ({
    ...own[0].train,
    from: own[0].from,
    to: own[own.length - 1].to,
  }));
  const rank = ({ train }: Bar): number => (train.id === selected ? Number.MAX_VALUE : train.delaySeconds);
  const bars = all
    .filter(({ train }) => train.id === selected || colouring.colourOf(train.id))
    .sort((one, other) => rank(other) - rank(one));
  const closed = closures
    .filter(({ resource }) => rows.has(resource.id))
    .map(({ resource, fromSeconds, toSeconds }) => ({
      from: fromSeconds,
      to: toSeconds,
      ...rowOf(resource.id),
    }));

  return {
    span,
    opening: openingOf(span, stays, innerWidth),
    rows(room) {
      const every = Math.ceil(room * count);
      return resources
        .map((resource, index) => ({
          label: shortName(resource, tracks.place),
          position: (index + 0.5) / count,
        }))
        .filter((_, index) => index % every === 0);
    },

    paint(pen, frame, palette, { hovered, trial }) {
      const { x, y, view } = frame;
      const [labels, clearOfBars] = [new Labels(frame), new Labels(frame)];
      for (const area of closed) hatch(pen, frame, area, palette.danger);
      const colourOf = (id: string): string => colourIn(palette, colouring.colourOf(id) ?? 'train');
      const head = y(0.7 / count) - y(0) >= TALL_ROW ? NAME_HEIGHT : 0;
      const fill = (bar: Bar, shift: number, alpha: number): [number, number, number, number] => {
        const [left, top, width, height] = rectangleOf(
          { ...bar, from: bar.from + shift, to: bar.to + shift },
          frame,
          2,
        );
        pen.globalAlpha = 0.3 * alpha;
        pen.fillRect(left, top + head, width, height - head);
        pen.globalAlpha = alpha;
        pen.fillRect(left, top + head, Math.max(1, x(bar.hold.exit + shift) - left), height - head);
        return [left - 1, top + head - 1, width + 2, height - head + 2];
      };
      const shown = bars.filter((bar) => isInView(bar, view));
      for (const id of isJoined ? new Set(shown.map(({ train }) => train.id)) : []) {
        Object.assign(pen, { strokeStyle: colourOf(id), lineWidth: 1, globalAlpha: 0.5 });
        joinBars(pen, frame, runs.get(id) ?? []);
      }
      Object.assign(pen, { strokeStyle: palette.text, lineWidth: 1.5 });
      for (const bar of shown.toReversed()) {
        pen.fillStyle = colourOf(bar.train.id);
        const outline = fill(bar, 0, trial ? 0.5 : 1);
        clearOfBars.avoid(...outline);
        if (bar.train.id === selected || bar.train.id === hovered) pen.strokeRect(...outline);
      }
      if (trial) {
        const own = runs.get(trial.train.id) ?? [];
        Object.assign(pen, { fillStyle: palette.accent, strokeStyle: palette.accent });
        for (const bar of own) fill(bar, trial.shift, 1);
        if (isJoined) joinBars(pen, frame, own, trial.shift);
        for (const { time, resource = '' } of trial.conflicts ?? []) {
          const row = rows.get(resource);
          if (row !== undefined) paintAlert(pen, palette, labels, x(time), y((row + 0.5) / count) + head / 2);
        }
      }

      Object.assign(pen, { globalAlpha: 1, textAlign: 'left', strokeStyle: palette.surface, lineWidth: 3 });
      const named = new Set<string>();
      for (const bar of shown) {
        const { train, hold } = bar;
        if (isJoined && named.has(train.id)) continue;
        const text = nameWithDelay(train);
        const { width } = pen.measureText(text);
        const start = Math.max(x(bar.from), x.range()[0] + 3);
        const middle = y((bar.top + bar.bottom) / 2);
        // A name stands above its bar, or else within it, or else after it where no other bar is.
        const isWithin =
          head === 0 && width + 4 <= x(hold.exit) - start && y(bar.bottom) - y(bar.top) >= LOW_ROW;
        if (!isJoined && y(bar.bottom) - y(bar.top) < LOW_ROW) continue;
        const [left, top] =
          head > 0 ? [start, y(bar.top) + 6] : [isWithin ? start + 2 : x(bar.to) + 8, middle + 1];
        const isFree = (room: Labels): boolean => room.claim(left + width / 2 + 2, top, width + 4);
        if ((head === 0 && !isWithin && !isFree(clearOfBars)) || !isFree(labels)) continue;
        named.add(train.id);
        pen.fillStyle = isWithin ? palette.surface : colourOf(train.id);
        if (!isWithin) pen.strokeText(text, left, top);
        pen.fillText(text, left, top);
      }
    },

    hit(frame, left, top) {
      const bar = bars.find((own) => isAt(own, frame, left, top, own.train.id === selected ? 5 : 2));
      if (!bar)
        return closed.some((area) => isAt(area, frame, left, top, 0)) ? { text: 'Closed' } : undefined;
      const [entry, exit, free] = [bar.from, bar.hold.exit, bar.to].map((time) => timeText(time, clock));
      return {
        trainId: bar.train.id,
        text: `${nameWithDelay(bar.train)}\n${bar.hold.resource}: ${entry} to ${exit}, free at ${free}`,
      };
    },
  };
}
