import type { Scene } from './scene.js';

/** A train's time in a scene. */
interface Stay {
  readonly from: number;
  readonly to: number;
  readonly delaySeconds: number;
}

const HOUR = 3600;
/** The width that one train needs to be told from the next. */
const PIXELS_A_TRAIN = 55;

/** A window in which single trains can be told apart: around the latest train, or else where most begin. */
export function openingOf(span: Scene['span'], stays: readonly Stay[], width: number): Scene['opening'] {
  const count = Math.max(8, Math.round(width / PIXELS_A_TRAIN));
  if (stays.length <= count) return span;
  const starts = stays.map(({ from }) => from).sort((one, other) => one - other);
  const lengths = starts.slice(count).map((start, at) => start - starts[at]);
  const usual = lengths.toSorted((one, other) => one - other)[lengths.length >> 1];
  // In much less than a through train's time, the lines lie flat.
  const through = stays.map(({ from, to }) => to - from).sort((one, other) => other - one)[stays.length >> 4];
  const seconds = Math.max(HOUR / 2, Math.min(Math.max(usual, (through * width) / 1000), 6 * HOUR));
  if (span[1] - span[0] <= seconds) return span;
  const latest = stays.reduce((worst, own) => (own.delaySeconds > worst.delaySeconds ? own : worst));
  const from =
    latest.delaySeconds > 0
      ? (latest.from + latest.to - seconds) / 2
      : starts[lengths.indexOf(lengths.reduce((least, own) => Math.min(least, own)))];
  const start = Math.max(span[0], Math.min(from, span[1] - seconds));
  return [start, start + seconds];
}
