import type { Scenario, Section, Stop, Train } from './scenario.js';

/**
 * Where a section of a route lies. A `track` is where the train stands or would stand in a station, `station` is
 * the rest of it, such as its points, and `line` is the open line.
 */
export type Site = 'track' | 'station' | 'line';

/** Tells a scenario's stations from its open line. */
export class Stations {
  /** By section: whether some train stops on it, and it does not lead from one place to another. */
  private readonly isPlatform: Uint8Array;
  /** By platform: the id of the first stop on it, which names the station where no node does. */
  private readonly stopIds = new Map<number, string>();

  constructor(private readonly scenario: Scenario) {
    const { sections } = scenario.network;
    this.isPlatform = new Uint8Array(sections.length);
    for (const { stops } of scenario.trains) {
      for (const stop of stops) {
        for (const section of stop.sections) {
          if (this.isPlatform[section] || this.joinsPlaces(sections[section], stop)) continue;
          this.isPlatform[section] = 1;
          this.stopIds.set(section, stop.id);
        }
      }
    }
  }

  /** The station in which a section lies, for a train that has this stop on it. The open line has none. */
  stationOf(section: number, stop: Stop | undefined): string | undefined {
    const { nodes, sections } = this.scenario.network;
    const { from, to } = sections[section];
    if (!this.isPlatform[section] && !this.liesWithinPlace(sections[section])) return undefined;
    return nodes[from].place ?? nodes[to].place ?? stop?.id ?? this.stopIds.get(section);
  }

  /** For each section of one of the train's routes. */
  sitesAlong(train: Train, route: ArrayLike<number>): Site[] {
    const { sections } = this.scenario.network;
    // A stop with no dwell on the way between two places only marks a time.
    const stopsOn = new Set(
      train.stops.flatMap((stop) =>
        stop.dwell > 0 ? stop.sections : stop.sections.filter((at) => this.isPlatform[at]),
      ),
    );
    const sites: Site[] = [];
    while (sites.length < route.length) {
      const start = sites.length;
      let end = start;
      while (end < route.length && this.liesWithinPlace(sections[route[end]])) end++;
      if (end === start) {
        sites.push(stopsOn.has(route[start]) || this.isPlatform[route[start]] ? 'track' : 'line');
        continue;
      }
      const within = Array.from({ length: end - start }, (_, i) => route[start + i]);
      const isTrack = within.some((section) => stopsOn.has(section))
        ? (section: number) => stopsOn.has(section)
        : within.some((section) => this.isPlatform[section])
          ? (section: number) => this.isPlatform[section] === 1
          : () => true;
      for (const section of within) sites.push(isTrack(section) ? 'track' : 'station');
    }
    return sites;
  }

  private liesWithinPlace({ from, to }: Section): boolean {
    const { nodes } = this.scenario.network;
    return nodes[from].place !== undefined && nodes[from].place === nodes[to].place;
  }

  private joinsPlaces({ id, from, to }: Section, stop: Stop): boolean {
    const { nodes } = this.scenario.network;
    const [start, end] = [nodes[from], nodes[to]];
    if (start.place !== undefined && end.place !== undefined) return start.place !== end.place;
    // Stop B on a section from A to B says that the nodes are the stations. From B to "B out" it is a platform.
    const ends = [start.place ?? start.id, end.place ?? end.id];
    return id !== stop.id && ends.includes(stop.id) && !ends.every((name) => name.includes(stop.id));
  }
}
