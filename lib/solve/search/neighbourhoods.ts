import type { Span } from '../lazy/part.js';
import { trainsNear } from '../timetable/clashes.js';
import type { Path } from '../timetable/path.js';
import { UNUSED, type Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';

/** Some trains, each with the span in which its route and its orders may change. */
type Freed = Map<number, Span>;

/** Picks about `size` trains around one that costs more than it would alone. */
export type Neighbourhood = (context: SearchContext, timetable: Timetable, dear: Path, size: number) => Freed;

const ALWAYS: Span = [-Infinity, Infinity];
/** A span reaches about this far to each side, for each train that is freed. */
const SECONDS_PER_TRAIN = 900;
const NEAR_SECONDS = 600;
/** Trains are ranked by their distance plus up to this much, so that no two picks are the same. */
const JITTER_SECONDS = 240;

/** Whole runs: the train, those in its way, and those in theirs. */
export const interactingTrains: Neighbourhood = (context, timetable, dear, size) =>
  new Map(grow(context, timetable, dear, size, ALWAYS).map((train) => [train, ALWAYS]));

/** More trains, but only around a time at which the train waits. */
export const timeWindow: Neighbourhood = (context, timetable, dear, size) => {
  const time = dear.times[pickWait(context, dear)];
  const reach = reachFor(context, size);
  const span: Span = [time - reach, time + reach];
  return new Map(grow(context, timetable, dear, size, span).map((train) => [train, span]));
};

/** The trains that take one resource in turn, for which the train waits, each around its own time there. */
export const place: Neighbourhood = (context, timetable, dear, size) => {
  const { areas } = context.problem;
  const waited = Math.min(pickWait(context, dear), dear.edges.length - 1);
  const edge = dear.edges.slice(waited).find((own) => areas.firstUse[own] < areas.firstUse[own + 1]);
  if (edge === undefined) return timeWindow(context, timetable, dear, size);
  const area = context.random.pick([
    ...areas.useArea.subarray(areas.firstUse[edge], areas.firstUse[edge + 1]),
  ]);
  const distance = (occupation: number): number =>
    Math.abs(timetable.enter[occupation] - timetable.enter[area]);
  const nearest = timetable.occupations[areas.resource[area]]
    .filter((other) => timetable.trainOf(other) >= 0)
    .sort((one, other) => distance(one) - distance(other));
  const reach = reachFor(context, size);
  return new Map(
    nearest
      .slice(0, size)
      .map((own) => [timetable.trainOf(own), [timetable.enter[own] - reach, timetable.free[own] + reach]]),
  );
};

function reachFor({ random }: SearchContext, size: number): number {
  return size * SECONDS_PER_TRAIN * (0.5 + random.next());
}

/** A position in the path's times, the likelier the longer the train has waited for it. */
function pickWait({ problem, random }: SearchContext, { edges, times }: Path): number {
  const { graph, bounds } = problem;
  return random.weighted(
    Array.from(times, (time, i) => {
      const ready =
        i === 0
          ? bounds.earliest[2 * edges[0]]
          : Math.max(times[i - 1] + graph.duration[edges[i - 1]], bounds.earliest[2 * edges[i - 1] + 1]);
      return 0.1 + Math.sqrt(Math.max(0, time - ready));
    }),
  );
}

function grow(
  context: SearchContext,
  timetable: Timetable,
  dear: Path,
  size: number,
  [from, to]: Span,
): number[] {
  const { random } = context;
  const chosen = [dear.train];
  const keys = new Map<number, number>();
  const within = (path: Path): Path => {
    const first = Math.max(
      0,
      path.times.findLastIndex((time) => time < from),
    );
    const last = path.times.findLastIndex((time) => time <= to) + 1;
    return { ...path, edges: path.edges.subarray(first, last), times: path.times.subarray(first) };
  };
  for (let train = dear.train; chosen.length < size; chosen.push(train)) {
    const near = trainsNear(timetable, within(timetable.paths[train] as Path), NEAR_SECONDS);
    trainsNear(timetable, within(context.alone[train]), NEAR_SECONDS, near);
    for (const partner of context.bounds.partnersOf(train)) near.set(partner, 0);
    for (const [other, distance] of near) {
      const key = Math.max(0, distance) + JITTER_SECONDS * random.next();
      if (!chosen.includes(other) && key < (keys.get(other) ?? Infinity)) keys.set(other, key);
    }
    if (keys.size === 0) break;
    [train] = [...keys].reduce((best, entry) => (entry[1] < best[1] ? entry : best));
    keys.delete(train);
  }
  return chosen;
}

/** The trains around the freed ones, whose times may move: the nearest, and all that wait for any of these. */
export function ringAround(timetable: Timetable, freed: readonly number[], size: number): number[] {
  const { areas, instantSwaps } = timetable.problem;
  const near = new Map<number, number>();
  for (const train of freed) trainsNear(timetable, timetable.paths[train] as Path, NEAR_SECONDS, near);
  for (const train of freed) near.delete(train);
  const nearest = [...near].sort((one, other) => one[1] - other[1]).slice(0, size);
  const trains = new Set([...freed, ...nearest.map(([train]) => train)]);
  for (const train of trains) {
    // Where swaps are forbidden, a fixed train cannot follow a moving one at the same instant.
    if (instantSwaps && trains.size > freed.length + 2 * size) break;
    for (let area = areas.firstArea[train]; area < areas.firstArea[train + 1]; area++) {
      if (timetable.enter[area] === UNUSED) continue;
      const list = timetable.occupations[areas.resource[area]];
      for (
        let at = list.indexOf(area) + 1;
        at < list.length && timetable.enter[list[at]] <= timetable.free[area];
        at++
      ) {
        if (timetable.trainOf(list[at]) >= 0) trains.add(timetable.trainOf(list[at]));
      }
    }
  }
  return [...trains].slice(freed.length);
}
