import type { Scenario } from '../../model/scenario.js';
import { Stations } from '../../model/stations.js';
import { TrackResources } from '../../railway/resources.js';
import { nameOfLink, Topology } from '../../railway/topology.js';
import type { SiteCapacity } from './types.js';

/** What capacity is reported for. */
export interface Site extends Pick<SiteCapacity, 'kind' | 'name' | 'index' | 'place'> {
  readonly resources: readonly number[];
}

export function sitesOf(scenario: Scenario): Site[] {
  const { infrastructure, resources } = scenario.network;
  const sites: Site[] = [];
  if (infrastructure) {
    const { ofStation, ofLink } = new TrackResources(new Topology(infrastructure));
    infrastructure.stations.forEach(({ name }, index) =>
      sites.push({ kind: 'station', name, index, resources: ofStation[index] }),
    );
    infrastructure.links.forEach((link, index) =>
      sites.push({ kind: 'link', name: nameOfLink(link), index, resources: ofLink[index] }),
    );
  }
  const tracks = new Set(sites.flatMap((site) => site.resources));
  const places = tracks.size < resources.length ? placesOfResources(scenario) : [];
  resources.forEach(({ id }, index) => {
    if (tracks.has(index)) return;
    const place = places[index];
    sites.push({ kind: 'resource', name: id, index, ...(place && { place }), resources: [index] });
  });
  return sites;
}

/** By resource: the station of its sections, or else two places that one of them joins. */
function placesOfResources(scenario: Scenario): (string | undefined)[] {
  const { sections, nodes, resources } = scenario.network;
  const stations = new Stations(scenario);
  const [within, between] = [0, 1].map(() => resources.map((): string | undefined => undefined));
  sections.forEach(({ from, to, uses }, section) => {
    const station = stations.stationOf(section, undefined);
    const [start, end] = [nodes[from].place, nodes[to].place];
    for (const { resource } of uses) {
      within[resource] ??= station;
      if (start && end) between[resource] ??= `${start} – ${end}`;
    }
  });
  return within.map((station, resource) => station ?? between[resource]);
}
