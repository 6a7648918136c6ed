import { Frontier, trail } from '../model/frontier.js';
import type { Infrastructure, Link, Station, StationTrack } from '../model/railway.js';
import { RuleBook } from './rules.js';

/** Among ways that take equally long, the one with fewer links is the quickest. */
const COST_OF_A_SECOND = 1 << 16;

interface Step {
  readonly station: number;
  readonly cost: number;
  readonly previous?: Step;
}

/** A railway's stations and links, by their positions. Links to unknown stations are passed over. */
export class Topology {
  readonly stations: readonly Station[];
  readonly links: readonly Link[];
  readonly rules: RuleBook;
  private readonly positions: Map<string, number>;
  /** By station: the link to each neighbour. */
  private readonly neighbours: Map<number, number>[];
  private readonly ways = new Map<number, readonly number[] | undefined>();

  constructor({ stations, links, defaults }: Infrastructure) {
    this.stations = stations;
    this.links = links;
    this.rules = new RuleBook(defaults);
    this.positions = new Map(stations.map(({ name }, station) => [name, station]));
    this.neighbours = stations.map(() => new Map());
    links.forEach((link, index) => {
      const [from, to] = [this.positionOf(link.from), this.positionOf(link.to)];
      if (from < 0 || to < 0 || this.neighbours[from].has(to)) return;
      this.neighbours[from].set(to, index);
      this.neighbours[to].set(from, index);
    });
  }

  /** -1 for an unknown name. */
  positionOf(name: string): number {
    return this.positions.get(name) ?? -1;
  }

  names(): Iterable<string> {
    return this.positions.keys();
  }

  /** -1 where there is none. */
  linkBetween(one: number, other: number): number {
    return this.neighbours[one]?.get(other) ?? -1;
  }

  /** The stations of the quickest way, both ends included. The way back is the same. */
  quickestWay(from: number, to: number): readonly number[] | undefined {
    if (from > to) return this.quickestWay(to, from)?.toReversed();
    const key = from * this.stations.length + to;
    if (!this.ways.has(key)) this.ways.set(key, this.search(from, to));
    return this.ways.get(key);
  }

  /** Infinity where there is no way. */
  quickestTime(from: number, to: number): number {
    const way = this.quickestWay(from, to);
    if (!way) return Infinity;
    return way
      .slice(1)
      .reduce((sum, station, i) => sum + this.links[this.linkBetween(way[i], station)].time, 0);
  }

  private search(from: number, to: number): number[] | undefined {
    const frontier = new Frontier<Step>();
    const reached = new Set<number>();
    frontier.add({ station: from, cost: 0 });
    for (const step of frontier.drain()) {
      if (step.station === to) return trail(step).map(({ station }) => station);
      if (reached.has(step.station)) continue;
      reached.add(step.station);
      for (const [station, link] of this.neighbours[step.station]) {
        const cost = step.cost + this.links[link].time * COST_OF_A_SECOND + 1;
        if (!reached.has(station)) frontier.add({ station, cost, previous: step });
      }
    }
    return undefined;
  }
}

export function tracksOf({ tracks = 1 }: Station): readonly StationTrack[] {
  return typeof tracks === 'number' ? numbered(tracks).map((name) => ({ name })) : tracks;
}

/** A link's tracks go by numbers. The lower ones lead from `from` to `to`. */
export function trackNamesOfLink({ tracks = 1 }: Link): string[] {
  return numbered(tracks);
}

/** The positions of the tracks that a train may take, from the link's `from` or else towards it. */
export function linkTracksFor({ tracks = 1 }: Link, isForward: boolean): number[] {
  const count = Math.ceil(tracks / 2);
  return Array.from({ length: count }, (_, track) => (isForward ? track : tracks - 1 - track));
}

export function nameOfLink({ from, to }: Link): string {
  return `${from} – ${to}`;
}

/** The same for both directions. */
export function keyOfLink({ from, to }: Pick<Link, 'from' | 'to'>): string {
  return JSON.stringify([from, to].sort());
}

function numbered(count: number): string[] {
  return Array.from({ length: count }, (_, track) => `${track + 1}`);
}
