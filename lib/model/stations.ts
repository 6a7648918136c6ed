import type { Scenario, Section, Train } from './scenario.js';

/**
 * Where a section of a route lies. A `track` is where the train stands or would stand in a station, `station` is
 * the rest of it, such as its points, and `line` is the open line.
 */
export type Site = 'track' | 'station' | 'line';

/** Tells a scenario's stations from its open line. */
export class Stations {
  /** By section: whether some train stops on it, and it does not lead from one place to another. */
  private readonly isPlatform: Uint8Array;

  constructor(private readonly scenario: Scenario) {
    const { sections } = scenario.network;
    this.isPlatform = new Uint8Array(sections.length);
    for (const { stops } of scenario.trains) {
      for (const stop of stops) {
        for (const section of stop.sections)
          if (!this.joinsPlaces(sections[section])) this.isPlatform[section] = 1;
      }
    }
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

  private joinsPlaces({ from, to }: Section): boolean {
    const { nodes } = this.scenario.network;
    const [start, end] = [nodes[from].place, nodes[to].place];
    return start !== undefined && end !== undefined && start !== end;
  }
}
