// Where things lie in a time-distance chart, whatever draws it. This runs in a browser too.
import type { TrainCalls } from '../model/calls.js';

/** A place on the distance axis. */
export interface Station {
  readonly place: string;
  /** From 0 at the first place to 1 at the last. */
  readonly position: number;
  /** How many trains stop there, which tells a station from a signal. */
  readonly stops: number;
}

export interface Point {
  readonly time: number;
  readonly position: number;
}

export interface TrainLine {
  readonly id: string;
  readonly name: string;
  readonly category?: string;
  readonly colour?: string;
  /** The most by which the train passes a due time, anywhere on its run. */
  readonly delaySeconds: number;
  /** One for each time that the train runs along the corridor. */
  readonly strokes: readonly (readonly Point[])[];
  /** The run's first and last calls, if on the corridor. The train may hold its track before and after them. */
  readonly start?: Point;
  readonly end?: Point;
}

/** The places along a train's route, each once. */
export function placesOf({ calls }: TrainCalls): string[] {
  return [...new Set(calls.map(({ place }) => place))];
}

/** Without the `lengths` from each to the next, places lie as far apart as the quickest train takes between them. */
export function corridorOf(
  places: readonly string[],
  trains: readonly TrainCalls[],
  lengths?: readonly number[],
): Station[] {
  const indexes = new Map(places.map((place, index) => [place, index]));
  const gaps = places.slice(1).map(() => Infinity);
  const stops = places.map(() => 0);
  for (const { calls } of trains) {
    let last: { index: number; departure: number } | undefined;
    for (const { place, arrival, departure, stops: isStop } of calls) {
      const index = indexes.get(place);
      if (index === undefined) continue;
      if (isStop) stops[index]++;
      if (last && Math.abs(index - last.index) === 1) {
        const gap = Math.min(index, last.index);
        gaps[gap] = Math.min(gaps[gap], Math.max(1, arrival - last.departure));
      }
      last = { index, departure };
    }
  }
  const known = gaps.filter(Number.isFinite).sort((one, other) => one - other);
  const usual = known[known.length >> 1] ?? 1;
  const distances = [0];
  (lengths ?? gaps).forEach((gap, index) =>
    distances.push(distances[index] + (Number.isFinite(gap) ? gap : usual)),
  );
  const length = distances[gaps.length] || 1;
  return places.map((place, index) => ({ place, position: distances[index] / length, stops: stops[index] }));
}

/**
 * The lines of the trains that pass two or more of the corridor's places, in either direction. With `isLinkByLink`, a
 * line ends where its train goes to any place but a neighbour on the corridor.
 */
export function linesOf(
  corridor: readonly Station[],
  trains: readonly TrainCalls[],
  isLinkByLink = false,
): TrainLine[] {
  const isElsewhere = (ownPlaces: number, corridorPlaces: number): boolean =>
    isLinkByLink
      ? ownPlaces + corridorPlaces > 2
      : Math.min(ownPlaces, corridorPlaces) > PLACES_OF_ANOTHER_LINE;
  const indexes = new Map(corridor.map(({ place }, index) => [place, index]));
  return trains.flatMap(({ id, name, category, colour, calls, delaySeconds }) => {
    const stretches: Point[][] = [];
    let last: { index: number; order: number } | undefined;
    calls.forEach(({ place, arrival, departure }, order) => {
      const index = indexes.get(place);
      if (index === undefined) return;
      if (!last || isElsewhere(order - last.order, Math.abs(index - last.index))) stretches.push([]);
      const { position } = corridor[index];
      stretches.at(-1)?.push({ time: arrival, position }, { time: departure, position });
      last = { index, order };
    });
    const strokes = stretches.filter(
      (points) => corridor.length === 1 || points.some(({ position }) => position !== points[0].position),
    );
    if (strokes.length === 0) return [];
    const start = indexes.has(calls[0].place) ? stretches[0][0] : undefined;
    const end = last?.order === calls.length - 1 ? stretches.at(-1)?.at(-1) : undefined;
    return [{ id, name, category, colour, delaySeconds, strokes, start, end }];
  });
}

/** Tracks side by side pass a few signals of their own. Only another line misses this many places. */
const PLACES_OF_ANOTHER_LINE = 12;
