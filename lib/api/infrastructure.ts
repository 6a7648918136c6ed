import type { Infrastructure } from '../model/railway.js';
import type { Network } from '../model/scenario.js';
import { TrackResources } from '../railway/resources.js';
import { Topology, trackNamesOfLink, tracksOf } from '../railway/topology.js';
import type { LinkView, StationView } from './views.js';

interface InfrastructureView {
  readonly stations: readonly StationView[];
  readonly links: readonly LinkView[];
}

const known = new WeakMap<Infrastructure, InfrastructureView>();

/** A network's stations and links, if it came from a railway. They live as long as the cache keeps the network. */
export function infrastructureOf({ infrastructure }: Network): InfrastructureView {
  if (!infrastructure) return { stations: [], links: [] };
  const view = known.get(infrastructure) ?? viewOf(new Topology(infrastructure));
  known.set(infrastructure, view);
  return view;
}

function viewOf(topology: Topology): InfrastructureView {
  const { rules } = topology;
  const { resources, ofStation, ofLink } = new TrackResources(topology);
  const stations = topology.stations.map((station, at): StationView => ({
    ...station,
    tracks: tracksOf(station).map(({ name, platform = true }, track) => ({
      name,
      platform,
      resource: resources[ofStation[at][track]],
    })),
    clearance: rules.at('clearance', station),
    dwell: rules.at('dwell', station),
  }));
  const links = topology.links.map((link, at): LinkView => ({
    ...link,
    from: stations[topology.positionOf(link.from)],
    to: stations[topology.positionOf(link.to)],
    tracks: trackNamesOfLink(link).map((name, track) => ({ name, resource: resources[ofLink[at][track]] })),
    headway: rules.at('headway', link),
    clearance: rules.at('clearance', link),
  }));
  return { stations, links };
}
