import { allPages } from '../api/client.js';
import { DrawnLinksDocument, DrawnStationsDocument } from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import { isRailway, type Plan } from './plan.js';

export interface LayoutStation {
  readonly name: string;
  readonly km?: number;
  /** Their resources. */
  readonly tracks: readonly string[];
}

export interface LayoutLink {
  readonly from: string;
  readonly to: string;
  readonly km?: number;
  readonly runningSeconds: number;
  readonly derived: boolean;
  /** Their resources. The first half lead from `from` to `to`, and both directions share an odd one. */
  readonly tracks: readonly string[];
}

/** The tracks of a railway. Any other scenario has no stations or links. */
export interface Layout {
  readonly stations: readonly LayoutStation[];
  readonly links: readonly LayoutLink[];
}

interface Site {
  readonly km: number | null;
  readonly tracks: readonly { readonly resource: { readonly id: string } }[];
}

function siteOf({ km, tracks }: Site): Omit<LayoutStation, 'name'> {
  return { km: km ?? undefined, tracks: tracks.map(({ resource }) => resource.id) };
}

async function loadLayout(plan: Plan): Promise<Layout> {
  if (!isRailway(plan)) return { stations: [], links: [] };
  const { id } = plan.scenario;
  const stations = await allPages(
    'scenario',
    DrawnStationsDocument,
    { id },
    (data) => data.scenario?.network.stations,
  );
  const links = await allPages(
    'scenario',
    DrawnLinksDocument,
    { id },
    (data) => data.scenario?.network.links,
  );
  return {
    stations: stations.map((station) => ({ ...siteOf(station), name: station.name })),
    links: links.map((link) => ({
      ...siteOf(link),
      from: link.from.name,
      to: link.to.name,
      runningSeconds: link.runningSeconds,
      derived: link.derived,
    })),
  };
}

export function useLayout(plan: Plan): Loaded<Layout> {
  return useFixed(['layout', plan.scenario.id], () => loadLayout(plan));
}

/** A railway along a corridor: its stations, and the link after each but the last. */
export interface Line {
  readonly stations: readonly (LayoutStation | undefined)[];
  readonly links: readonly (LayoutLink | undefined)[];
}

export function lineAlong({ stations, links }: Layout, places: readonly string[]): Line {
  const named = new Map(stations.map((station) => [station.name, station]));
  const keyOf = (...ends: string[]): string => JSON.stringify(ends.sort());
  const joining = new Map(links.map((link) => [keyOf(link.from, link.to), link]));
  return {
    stations: places.map((place) => named.get(place)),
    links: places.slice(1).map((place, at) => joining.get(keyOf(places[at], place))),
  };
}

/** Whether trains can cross at a station of a single line. */
export function isLoop({ stations, links }: Line, at: number): boolean {
  return (
    (stations[at]?.tracks.length ?? 0) > 1 &&
    [links[at - 1], links[at]].some((link) => link?.tracks.length === 1)
  );
}
