import { formatShift } from '../../lib/model/durations.js';
import { timeText } from '../model/format.js';
import type { Area } from '../model/marks.js';
import type { Plan, Train } from '../model/plan.js';
import type { Closure } from '../model/rules.js';
import type { Tracks, TrackUse } from '../model/tracks.js';
import { hatch, isAt, isInView, openingOf, rectangleOf, type Scene } from './scene.js';

interface Bar extends Area, TrackUse {}

/** A few rows keep to the top instead of growing tall. */
function rowOf(index: number, count: number): { top: number; bottom: number } {
  const height = 1 / Math.max(count, 8);
  return { top: (index + 0.2) * height, bottom: (index + 0.8) * height };
}

export function trackScene(
  { resources, uses }: Tracks,
  closures: readonly Closure[],
  { scenario: { clock } }: Plan,
  selected?: string,
): Scene {
  const bars = uses.map(({ train, hold }): Bar => ({
    train,
    hold,
    from: hold.entry,
    to: hold.free,
    ...rowOf(resources.indexOf(hold.resource), resources.length),
  }));
  const span = [bars[0].from, bars.reduce((last, { to }) => Math.max(last, to), bars[0].from + 1)] as const;
  const closed = closures
    .filter(({ resource }) => resources.includes(resource.id))
    .map(({ resource, fromSeconds, toSeconds }) => ({
      from: fromSeconds,
      to: toSeconds,
      ...rowOf(resources.indexOf(resource.id), resources.length),
    }));
  const nameOf = ({ name, delaySeconds }: Train): string =>
    delaySeconds > 0 ? `${name} ${formatShift(delaySeconds)}` : name;

  return {
    span,
    opening: openingOf(
      span,
      bars.map(({ from }) => from),
      3600,
    ),
    rows(room) {
      const every = Math.ceil(room * Math.max(resources.length, 8));
      return resources
        .map((label, index) => ({ label, position: (index + 0.5) / Math.max(resources.length, 8) }))
        .filter((_, index) => index % every === 0);
    },

    paint(pen, frame, palette, hovered) {
      for (const area of closed) hatch(pen, frame, area, palette.danger);
      const rank = ({ train }: Bar): number => (train.id === selected ? 2 : Number(train.delaySeconds > 0));
      const colourOf = (bar: Bar): string => [palette.train, palette.late, palette.accent][rank(bar)];
      const heads: { bar: Bar; left: number; top: number }[] = [];
      pen.textAlign = 'left';
      for (const bar of bars.filter((own) => isInView(own, frame.view))) {
        const { train, hold } = bar;
        const [left, top, width, height] = rectangleOf(bar, frame, 2);
        const head = height >= 26 ? 14 : 0;
        pen.fillStyle = colourOf(bar);
        pen.globalAlpha = 0.3;
        pen.fillRect(left, top + head, width, height - head);
        pen.globalAlpha = 1;
        pen.fillRect(left, top + head, Math.max(1, frame.x(hold.exit) - left), height - head);
        if (train.id === selected || train.id === hovered) {
          Object.assign(pen, { strokeStyle: palette.text, lineWidth: 1.5 });
          pen.strokeRect(left - 1, top + head - 1, width + 2, height - head + 2);
        }
        if (head > 0) {
          heads.push({ bar, left: Math.max(left, frame.x.range()[0] + 3), top: top + 6 });
        } else if (height >= 10) {
          // A bar with no room for its name still shows lateness by a sign.
          const texts = [nameOf(train), train.delaySeconds > 0 ? '+' : ''];
          const text = texts.find((own) => pen.measureText(own).width + 3 <= frame.x(hold.exit) - left);
          pen.fillStyle = palette.surface;
          pen.fillText(text ?? '', left + 2, top + height / 2 + 1);
        }
      }
      const taken: number[][] = [];
      for (const { bar, left, top } of heads.sort((one, other) => rank(other.bar) - rank(one.bar))) {
        const right = left + pen.measureText(nameOf(bar.train)).width + 8;
        if (taken.some(([row, from, to]) => row === top && from < right && to > left)) continue;
        taken.push([top, left, right]);
        pen.fillStyle = colourOf(bar);
        pen.fillText(nameOf(bar.train), left, top);
      }
    },

    hit(frame, left, top) {
      const bar = bars.find((own) => isAt(own, frame, left, top, 2));
      if (!bar)
        return closed.some((area) => isAt(area, frame, left, top, 0)) ? { text: 'Closed' } : undefined;
      const [entry, exit, free] = [bar.from, bar.hold.exit, bar.to].map((time) => timeText(time, clock));
      return {
        trainId: bar.train.id,
        text: `${nameOf(bar.train)}\n${bar.hold.resource}: ${entry} to ${exit}, free at ${free}`,
      };
    },
  };
}
