import type { RailwayClosure } from '../model/railway.js';
import type { Closure } from '../model/scenario.js';
import type { PlannedService } from './plan-services.js';
import { TrackResources } from './resources.js';
import { trackNamesOfLink, tracksOf, type Topology } from './topology.js';

/** One for each track that is closed. */
export function closuresOf(topology: Topology, tracks: TrackResources, closure: RailwayClosure): Closure[] {
  const { station, link } = siteOf(topology, closure);
  const resources = link >= 0 ? tracks.ofLink[link] : tracks.ofStation[station];
  const names = closableTracks(topology, closure);
  return resources
    .filter((_, track) => closure.track === undefined || closure.track === names[track])
    .map((resource) => ({ resource, from: closure.from, to: closure.to }));
}

/** As a closure names it. */
export function trackOfResource(
  topology: Topology,
  resource: number,
): Omit<RailwayClosure, 'from' | 'to'> | undefined {
  const { ofStation, ofLink } = new TrackResources(topology);
  const station = ofStation.findIndex((tracks) => tracks.includes(resource));
  if (station >= 0) {
    const own = topology.stations[station];
    return { station: own.name, track: tracksOf(own)[ofStation[station].indexOf(resource)].name };
  }
  const link = ofLink.findIndex((tracks) => tracks.includes(resource));
  if (link < 0) return undefined;
  const own = topology.links[link];
  return { link: [own.from, own.to], track: trackNamesOfLink(own)[ofLink[link].indexOf(resource)] };
}

/** The names of the tracks of the closure's station or link. */
export function closableTracks(topology: Topology, closure: RailwayClosure): string[] {
  const { station, link } = siteOf(topology, closure);
  if (link >= 0) return trackNamesOfLink(topology.links[link]);
  return tracksOf(topology.stations[station]).map(({ name }) => name);
}

/**
 * The ids of the repeats that are planned at a closed place within one interval of its closure. They are not held
 * to their clock-face, or else the whole day would have to be as late as they are.
 */
export function repeatsNear(topology: Topology, closure: RailwayClosure, planned: PlannedService): string[] {
  const { every } = planned.service;
  if (every === undefined) return [];
  const { station, link } = siteOf(topology, closure);
  return planned.visits.flatMap((visit) => {
    if (link >= 0 ? visit.link !== link : visit.station !== station) return [];
    const [start, end] =
      link >= 0 ? [visit.arrival - visit.runningTime, visit.arrival] : [visit.arrival, visit.departure];
    return planned.trains
      .filter(({ offset }) => start + offset < closure.to + every && end + offset > closure.from - every)
      .map(({ id }) => id);
  });
}

/** The positions of its station and its link, of which one is -1. */
export function siteOf(
  topology: Topology,
  { station, link }: RailwayClosure,
): { station: number; link: number } {
  return {
    station: station === undefined ? -1 : topology.positionOf(station),
    link: link ? topology.linkBetween(topology.positionOf(link[0]), topology.positionOf(link[1])) : -1,
  };
}
