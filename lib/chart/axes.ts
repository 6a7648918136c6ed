// What the axes of a time-distance chart show. This runs in a browser too.
import type { Station, TrainLine } from './geometry.js';

const DAY = 86_400;
const STEPS = [1, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, DAY];

/** The first and the last time on any line. */
export function timeSpanOf(lines: readonly TrainLine[]): [from: number, to: number] {
  let [from, to] = [Infinity, -Infinity];
  for (const { time } of lines.flatMap(({ strokes }) => strokes.flat())) {
    [from, to] = [Math.min(from, time), Math.max(to, time)];
  }
  return from > to ? [0, 60] : [from, Math.max(to, from + 1)];
}

/** Round times on the scenario's clock that enclose the span, about `count` of them at most. */
export function timeTicks(from: number, to: number, count: number): number[] {
  const least = (to - from) / count;
  const step = STEPS.find((seconds) => seconds >= least) ?? Math.ceil(least / DAY) * DAY;
  const first = Math.floor(from / step);
  return Array.from({ length: Math.ceil(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** The places whose names fit, `room` apart on the axis. The ends come first, then those with most stops. */
export function labelledStations(corridor: readonly Station[], room: number): Station[] {
  const inner = corridor.slice(1, -1).sort((one, other) => other.stops - one.stops);
  const shown: Station[] = [];
  for (const station of [...corridor.slice(0, 1), ...corridor.slice(-1), ...inner]) {
    if (shown.every(({ position }) => Math.abs(position - station.position) >= room)) shown.push(station);
  }
  return shown.sort((one, other) => one.position - other.position);
}
