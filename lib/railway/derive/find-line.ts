import { Frontier, trail } from '../../model/frontier.js';
import { estimateTimes, timeOf, type Hop, type Hops } from './hops.js';

/** How much longer than a hop a way may be, and still be taken for the line that the hop runs on. */
interface Tolerance {
  readonly distance: number;
  /** Where distances agree, and where there are none to compare. */
  readonly time: number;
  readonly timeAlone: number;
}

/** One train that calls all along the way is good evidence. It is slower for its stops, and lines wind. */
const BY_ONE_TRAIN: Tolerance = { distance: 2.5, time: 3, timeAlone: 2.5 };
const BY_SEVERAL: Tolerance = { distance: 1.4, time: 2.2, timeAlone: 1.4 };
/** Timetables are in whole minutes. */
const ROUNDING = 60;
/** A station lies between two others if the way through it is at most this much longer. */
const IN_LINE = 1.1;
/** The same for a row of stations that is reached over a curve, and the most of a hop that the curve may be. */
const BY_CURVE = 1.2;
const CURVE_SHARE = 1 / 4;

/** The stations at which a train calls, with the position of each. */
interface Pattern {
  readonly stations: readonly number[];
  readonly positions: ReadonlyMap<number, number>;
}

interface Step {
  readonly station: number;
  readonly cost: number;
  readonly hop?: Hop;
  readonly previous?: Step;
}

/** The hops that are links. The others pass through stations, and their ends stay joined by these. */
export function findLine(hops: Hops, trains: readonly (readonly number[])[]): Hop[] {
  const patternsAt = hops.at.map((): Pattern[] => []);
  for (const stations of new Map(trains.map((train) => [train.join(), train])).values()) {
    const pattern = { stations, positions: new Map(stations.map((station, at) => [station, at])) };
    for (const station of pattern.positions.keys()) patternsAt[station].push(pattern);
  }
  const patternsOf = ({ from, to }: Hop): Pattern[] =>
    patternsAt[patternsAt[from].length < patternsAt[to].length ? from : to].filter(
      ({ positions }) => positions.has(from) && positions.has(to),
    );
  const doubtful = (): Hop[] =>
    hops.all.filter(({ isLink, parts }) => !isLink && !parts).sort((a, b) => timeOf(b) - timeOf(a));

  for (const hop of doubtful()) hop.parts = wayOfOneTrain(hops, hop, patternsOf(hop));
  for (const hop of doubtful()) hop.parts = wayThroughSkippedStop(hops, hop);
  const left = doubtful();
  for (const hop of left) hop.parts = wayOfSeveralTrains(hops, hop, patternsOf(hop));
  const known = hops.all.length;
  for (const hop of doubtful()) hop.parts = wayOverCurve(hops, hop, patternsOf(hop));
  // A curve is no evidence against a link, but may be a better way for a hop that is none.
  for (const hop of hops.all.length > known ? left : [])
    hop.parts &&= wayOfSeveralTrains(hops, hop, patternsOf(hop)) ?? hop.parts;
  return hops.all.filter(({ parts }) => !parts);
}

function wayOfOneTrain(hops: Hops, hop: Hop, patterns: readonly Pattern[]): Hop[] | undefined {
  for (const { stations, positions } of patterns) {
    const [one, other] = [positions.get(hop.from) ?? 0, positions.get(hop.to) ?? 0];
    // A train that takes the hop and also goes round says that they are two ways.
    if (takes(stations, hop)) continue;
    const between = stations.slice(Math.min(one, other), Math.max(one, other) + 1);
    const way = hops.along(between);
    if (new Set(between).size === between.length && isAlike(way, hop, BY_ONE_TRAIN) && !restsOn(way, hop))
      return way;
  }
  return undefined;
}

function takes(stations: readonly number[], { from, to }: Hop): boolean {
  return stations.some(
    (station, at) => station === from && (stations[at - 1] === to || stations[at + 1] === to),
  );
}

/** Trains A–B–D and A–C–D are on one line if B and C lie in a row, though no train calls at both. */
function wayThroughSkippedStop(hops: Hops, hop: Hop): Hop[] | undefined {
  const isBetween = (a: number, b: number, c: number): boolean => {
    const [first = NaN, second = NaN, whole = NaN] = [
      hops.distance(a, b),
      hops.distance(b, c),
      hops.distance(a, c),
    ];
    return first < whole && second < whole && first + second <= IN_LINE * whole;
  };
  const neighbours = (station: number): number[] => neighboursOf(hops, station);
  for (const [a, c] of [
    [hop.from, hop.to],
    [hop.to, hop.from],
  ]) {
    const rejoins = (b: number): boolean =>
      neighbours(b).some((d) => neighbours(c).includes(d) && isBetween(b, c, d));
    const skipped = neighbours(a).find((b) => !hops.at[b].has(c) && isBetween(a, b, c) && rejoins(b));
    if (skipped === undefined) continue;
    const way = hops.along([a, skipped, c]);
    estimateTimes(way, timeOf(hop));
    return way;
  }
  return undefined;
}

/** The quickest way by other links, none as long as the hop, that avoids the other stops of the hop's trains. */
function wayOfSeveralTrains(hops: Hops, hop: Hop, patterns: readonly Pattern[]): Hop[] | undefined {
  const own = patterns.filter(({ stations }) => takes(stations, hop));
  const limit = timeOf(hop) * BY_SEVERAL.time + ROUNDING;
  const frontier = new Frontier<Step>();
  const reached = new Set<number>();
  frontier.add({ station: hop.from, cost: 0 });
  for (const step of frontier.drain()) {
    if (step.station === hop.to) {
      const way = trail(step).flatMap((taken) => taken.hop ?? []);
      return isAlike(way, hop, BY_SEVERAL) ? way : undefined;
    }
    if (reached.has(step.station)) continue;
    reached.add(step.station);
    if (step.hop && own.some(({ positions }) => positions.has(step.station))) continue;
    for (const [station, next] of hops.at[step.station]) {
      const cost = step.cost + timeOf(next);
      if (!next.parts && isShorter(next, hop) && cost <= limit && !reached.has(station))
        frontier.add({ station, cost, hop: next, previous: step });
    }
  }
  return undefined;
}

/**
 * A train from one branch onto another may take a curve that avoids the junction's station. It then runs along that
 * other branch, whose stations lie in a row from near the one end of the hop to the other.
 */
function wayOverCurve(hops: Hops, hop: Hop, patterns: readonly Pattern[]): Hop[] | undefined {
  const own = patterns.filter(({ stations }) => takes(stations, hop));
  const whole = hop.distance ?? NaN;
  const distance = (one: number, other: number): number => hops.distance(one, other) ?? NaN;
  for (const [start, end] of [
    [hop.from, hop.to],
    [hop.to, hop.from],
  ]) {
    const row = [end];
    for (let walked = 0; ;) {
      const last = row[row.length - 1];
      const next = neighboursOf(hops, last).find(
        (station) =>
          station !== start &&
          distance(station, start) < distance(last, start) &&
          walked + distance(last, station) + distance(station, start) <= BY_CURVE * whole &&
          !own.some(({ positions }) => positions.has(station)),
      );
      if (next === undefined) break;
      walked += distance(last, next);
      row.push(next);
    }
    const near = row[row.length - 1];
    if (row.length < 3 || hops.at[start].has(near) || !(distance(near, start) <= whole * CURVE_SHARE))
      continue;
    // Through a junction that is further from both than they are apart, the train would have to reverse.
    const isBehind = (junction: number): boolean =>
      hops.at[start].has(junction) &&
      distance(near, start) < Math.min(distance(junction, start), distance(junction, near));
    if (!neighboursOf(hops, near).some(isBehind)) continue;
    const time = hops.along(row).reduce((sum, part) => sum + timeOf(part), 0);
    if (time > timeOf(hop) * BY_SEVERAL.time + ROUNDING) continue;
    const way = hops.along([...row, start]);
    estimateTimes(way, timeOf(hop));
    return way;
  }
  return undefined;
}

function neighboursOf(hops: Hops, station: number): number[] {
  return [...hops.at[station]].flatMap(([other, { parts }]) => (parts ? [] : other));
}

function isShorter(one: Hop, other: Hop): boolean {
  if (one.distance === undefined || other.distance === undefined) return timeOf(one) < timeOf(other);
  return one.distance < other.distance;
}

function isAlike(way: readonly Hop[], hop: Hop, tolerance: Tolerance): boolean {
  const time = way.reduce((sum, part) => sum + timeOf(part), 0);
  const detour = way.reduce((sum, { distance = NaN }) => sum + distance, 0) / (hop.distance ?? NaN);
  if (!Number.isFinite(detour)) return time <= timeOf(hop) * tolerance.timeAlone + ROUNDING;
  return detour <= tolerance.distance && time <= timeOf(hop) * tolerance.time + ROUNDING;
}

/** Whether the way was itself found to run over the hop. Dropping the hop would then cut the line. */
function restsOn(way: readonly Hop[], hop: Hop): boolean {
  const seen = new Set(way);
  for (const { parts = [] } of seen) for (const part of parts) seen.add(part);
  return seen.has(hop);
}
