import type { Station } from '../../model/railway.js';
import type { Seconds } from '../../model/scenario.js';
import { distanceBetween } from './distance.js';

/** Two stations that some train names one after the other, in either order. It may be a link, or several. */
export interface Hop {
  readonly from: number;
  readonly to: number;
  readonly distance?: number;
  /** The quickest that is published. */
  time?: Seconds;
  /** Its share of a longer run, for where none is. */
  estimate?: Seconds;
  /** Whether it is known to be a link. */
  isLink?: boolean;
  /** The hops that it was found to consist of. */
  parts?: readonly Hop[];
}

export function timeOf({ time, estimate }: Hop): Seconds {
  return time ?? estimate ?? 0;
}

/** The hops between stations, which go by their positions. */
export class Hops {
  readonly all: Hop[] = [];
  /** By station: the hop to each other. */
  readonly at: readonly Map<number, Hop>[];

  private readonly lines = new Map<Hop, number[]>();

  constructor(private readonly stations: readonly Station[]) {
    this.at = stations.map(() => new Map());
  }

  /** Adds it if it is new. */
  between(from: number, to: number): Hop {
    let hop = this.at[from].get(to);
    if (!hop) {
      hop = { from, to, distance: this.distance(from, to) };
      this.all.push(hop);
      this.at[from].set(to, hop);
      this.at[to].set(from, hop);
    }
    return hop;
  }

  along(stations: readonly number[]): Hop[] {
    return stations.slice(1).map((station, i) => this.between(stations[i], station));
  }

  /** The stations from one end of a hop to the other, by links alone and none twice. Only once the line is found. */
  line(from: number, to: number): readonly number[] {
    const hop = this.between(from, to);
    if (!hop.parts) return [from, to];
    let line = this.lines.get(hop);
    if (!line) {
      line = [hop.from];
      const [first] = hop.parts;
      for (const part of first.from === hop.from || first.to === hop.from
        ? hop.parts
        : hop.parts.toReversed()) {
        const at: number = line[line.length - 1];
        for (const station of this.line(at, part.from === at ? part.to : part.from)) {
          const earlier = line.indexOf(station);
          if (earlier >= 0) line.length = earlier;
          line.push(station);
        }
      }
      this.lines.set(hop, line);
    }
    return from === hop.from ? line : line.toReversed();
  }

  distance(from: number, to: number): number | undefined {
    return distanceBetween(this.stations[from], this.stations[to]);
  }
}

/** Shares a time among hops by distance, or else gives those with no time of their own what the others leave. */
export function estimateTimes(hops: readonly Hop[], time: Seconds): void {
  const untimed = hops.filter((hop) => hop.time === undefined);
  const length = hops.reduce((sum, { distance = NaN }) => sum + distance, 0);
  const left = hops.reduce((rest, hop) => rest - (hop.time ?? 0), time);
  for (const hop of untimed) {
    const share =
      length > 0
        ? (time * (hop.distance ?? 0)) / length
        : Math.max(left / untimed.length, time / hops.length / 2);
    hop.estimate = Math.min(hop.estimate ?? Infinity, share);
  }
}
