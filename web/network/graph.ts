import type { TrainCalls } from '../../lib/model/calls.js';
import type { DrawnLinkFragment, DrawnStationFragment } from '../api/generated/operations.js';

/** A place of a scenario that is no railway has only its name. */
export type Station = Pick<DrawnStationFragment, 'name'> & Partial<DrawnStationFragment>;

/** Its ends are positions among the stations. */
export type Link = Partial<Omit<DrawnLinkFragment, 'from' | 'to'>> & {
  readonly from: number;
  readonly to: number;
};

export interface Neighbour {
  readonly station: number;
  readonly link: number;
}

export interface Graph {
  readonly stations: readonly Station[];
  readonly links: readonly Link[];
  readonly byName: ReadonlyMap<string, number>;
  /** By station. */
  readonly neighbours: readonly (readonly Neighbour[])[];
}

/** A station or a link, by its position in the graph. */
export interface Site {
  readonly kind: 'station' | 'link';
  readonly index: number;
}

type NamedLink = Pick<DrawnLinkFragment, 'from' | 'to'> & Partial<DrawnLinkFragment>;

export function graphOf(stations: readonly Station[], named: readonly NamedLink[]): Graph {
  const byName = new Map(stations.map(({ name }, index) => [name, index]));
  const neighbours = stations.map((): Neighbour[] => []);
  const links = named.map((own, link): Link => {
    const [from, to] = [own.from, own.to].map(({ name }) => byName.get(name) ?? 0);
    neighbours[from].push({ station: to, link });
    neighbours[to].push({ station: from, link });
    return { ...own, from, to };
  });
  return { stations, links, byName, neighbours };
}

/**
 * The places at which a train starts, stops or ends, with a link wherever one goes from one to the next. The timing
 * points between them would bury the picture.
 */
export function graphOfCalls(trains: readonly TrainCalls[]): Graph {
  const places = new Set(
    trains.flatMap(({ calls }) =>
      calls.filter(({ stops }, at) => stops || at === 0 || at === calls.length - 1).map(({ place }) => place),
    ),
  );
  const links = new Map<string, NamedLink>();
  for (const { calls } of trains) {
    const way = calls.map(({ place }) => place).filter((place) => places.has(place));
    way.slice(1).forEach((to, at) => {
      if (way[at] !== to)
        links.set(JSON.stringify([way[at], to].sort()), { from: { name: way[at] }, to: { name: to } });
    });
  }
  return graphOf(
    [...places].map((name) => ({ name })),
    [...links.values()],
  );
}

export function endsOf({ stations, links }: Graph, link: number): [from: string, to: string] {
  return [stations[links[link].from].name, stations[links[link].to].name];
}

export function nameOf(graph: Graph, { kind, index }: Site): string {
  return kind === 'station' ? graph.stations[index].name : endsOf(graph, index).join(' – ');
}

export function stationNamed({ byName }: Graph, name: string | undefined): Site | undefined {
  const index = name === undefined ? undefined : byName.get(name);
  return index === undefined ? undefined : { kind: 'station', index };
}

export function linkNamed(graph: Graph, name: string | undefined): Site | undefined {
  const index = graph.links.findIndex((_, index) => nameOf(graph, { kind: 'link', index }) === name);
  return index < 0 ? undefined : { kind: 'link', index };
}

export function tracksText({ tracks }: Link): string | undefined {
  if (!tracks) return undefined;
  return ['Single track', 'Double track'][tracks.length - 1] ?? `${tracks.length} tracks`;
}

/** The links between these places, in order. Places that the graph lacks are passed over. */
export function linksAlong({ byName, neighbours }: Graph, places: readonly string[]): number[] {
  const way = places.flatMap((place) => byName.get(place) ?? []);
  return way
    .slice(1)
    .flatMap((to, at) => neighbours[way[at]].find(({ station }) => station === to)?.link ?? []);
}
