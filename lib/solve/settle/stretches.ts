import type { Network, PassageTiming, Scenario, Train } from '../../model/scenario.js';
import { Stations, type Site } from '../../model/stations.js';
import type { RouteGraph } from '../../preprocess/problem.js';
import type { Path } from '../timetable/path.js';
import type { Stretch } from './shortener.js';

/** The pieces of the runs on which no train should wait. */
export interface Stretches {
  readonly openLine: Stretch[];
  /** From one station track to the next, where that is more than open line. */
  readonly betweenTracks: Stretch[];
  /** From a train's start up to the first event for which the scenario gives an earliest time. */
  readonly leadIns: Stretch[];
}

export function stretchesOf(scenario: Scenario, graph: RouteGraph, paths: readonly Path[]): Stretches {
  const stations = new Stations(scenario);
  const found: Stretches = { openLine: [], betweenTracks: [], leadIns: [] };
  for (const { train, edges } of paths) {
    const route = edges.map((edge) => graph.section[edge]);
    const sites = stations.sitesAlong(scenario.trains[train], route);
    const stretch = (first: number, end: number): Stretch => {
      let seconds = 0;
      for (let i = first; i < end; i++) seconds += graph.duration[edges[i]];
      return { from: graph.from[edges[first]], to: graph.to[edges[end - 1]], seconds, length: end - first };
    };
    forEachRun(
      sites,
      (site) => site === 'line',
      (first, end) => found.openLine.push(stretch(first, end)),
    );
    forEachRun(
      sites,
      (site) => site !== 'track',
      (first, end) => {
        if (sites.slice(first, end).includes('station')) found.betweenTracks.push(stretch(first, end));
      },
    );
    const timed = firstEarliest(scenario.network, scenario.trains[train], route);
    if (timed > 0) found.leadIns.push(stretch(0, timed));
  }
  return found;
}

function forEachRun(
  sites: readonly Site[],
  belongs: (site: Site) => boolean,
  visit: (first: number, end: number) => void,
): void {
  for (let first = 0, end = 0; end <= sites.length; end++) {
    if (end < sites.length && belongs(sites[end])) continue;
    if (first < end) visit(first, end);
    first = end + 1;
  }
}

/** How many sections of the route lie before its first event with an earliest time. All, if it has none. */
function firstEarliest({ sections }: Network, train: Train, route: Int32Array): number {
  const nodes = new Set(
    train.nodeTimings.flatMap(({ node, earliest }) => (earliest === undefined ? [] : node)),
  );
  const timedAt = (event: 'entry' | 'exit'): Set<number> => {
    const isTimed = (timing: PassageTiming): boolean => timing[event]?.earliest !== undefined;
    return new Set([
      ...train.stops.filter(isTimed).flatMap((stop) => stop.sections),
      ...train.sectionTimings.filter(isTimed).map(({ section }) => section),
    ]);
  };
  const [entries, exits] = [timedAt('entry'), timedAt('exit')];
  const first = route.findIndex(
    (section, i) =>
      entries.has(section) || nodes.has(sections[section].from) || (i > 0 && exits.has(route[i - 1])),
  );
  return first < 0 ? route.length : first;
}
