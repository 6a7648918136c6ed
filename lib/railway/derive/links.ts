import type { Link, Rules, Service, ServiceCall, Station } from '../../model/railway.js';
import { departureOf } from '../directions.js';
import { RuleBook } from '../rules.js';
import { Topology } from '../topology.js';
import { findLine } from './find-line.js';
import { estimateTimes, Hops, timeOf, type Hop } from './hops.js';
import { stretchesOf } from './stretches.js';

/** A link that is known to exist. What it leaves out is derived. */
export type KnownLink = Pick<Link, 'from' | 'to'> & Partial<Link>;

/** A published service, with its stations by position. */
interface Trip {
  readonly service: Service;
  readonly stations: readonly number[];
}

/**
 * The links that the published services run on, each with a time that none of them undercuts. Where the quickest way
 * between two calls is not the line that was found, the service comes back with passes that keep it on that line.
 */
export function deriveLinks(
  stations: readonly Station[],
  known: readonly KnownLink[],
  services: readonly Service[],
  defaults: Rules,
): { links: Link[]; services: Service[] } {
  const positions = new Map(stations.map(({ name }, station) => [name, station]));
  const positionOf = (name: string): number => positions.get(name) ?? -1;
  const hops = new Hops(stations);
  const facts = new Map(
    known.map((link) => [hops.between(positionOf(link.from), positionOf(link.to)), link]),
  );
  for (const [hop, { time }] of facts) Object.assign(hop, { isLink: true, time });
  const all = services.map((service) => ({
    service,
    stations: service.calls.map(({ at }) => positionOf(at)),
  }));
  const trips = all.filter(({ service }) => service.published);
  timeHops(hops, trips);

  const line = findLine(
    hops,
    trips.map((trip) => trip.stations),
  );
  const shares = leastShares(hops, trips);
  const rules = new RuleBook(defaults);
  const links = line.map((hop): Link => {
    const fact = facts.get(hop);
    if (fact?.time !== undefined) return { ...fact, time: fact.time };
    const least = (timeOf(hop) * (shares.get(hop) ?? 1)) / (1 + rules.at('supplement', fact ?? {}));
    const time = shares.has(hop) || hop.time === undefined ? Math.floor(least) : Math.round(least);
    return { from: stations[hop.from].name, to: stations[hop.to].name, ...fact, time, derived: true };
  });
  const topology = new Topology({ stations, links });
  return {
    links,
    services: all.map((trip) => (trip.service.published ? keptOnLine(trip, hops, topology) : trip.service)),
  };
}

function timeHops(hops: Hops, trips: readonly Trip[]): void {
  const longer: [Hop[], number][] = [];
  for (const { service, stations } of trips) {
    const own = hops.along(stations);
    own.forEach((hop, at) => (hop.isLink ||= service.calls[at + 1].direct));
    for (const { first, last, time } of stretchesOf(service.calls, departureOf(service) ?? 0)) {
      if (last > first + 1) longer.push([own.slice(first, last), time]);
      else own[first].time = Math.min(own[first].time ?? Infinity, time);
    }
  }
  for (const [parts, time] of longer) estimateTimes(parts, time);
}

/** For each link that a train passes over with no time at an end: the least share of the link's time that one takes. */
function leastShares(hops: Hops, trips: readonly Trip[]): Map<Hop, number> {
  const shares = new Map<Hop, number>();
  for (const { service, stations } of trips) {
    for (const { first, last, time } of stretchesOf(service.calls, departureOf(service) ?? 0)) {
      if (last === first + 1 && !hops.between(stations[first], stations[last]).parts) continue;
      const links = stations
        .slice(first, last)
        .flatMap((from, i) => hops.along(hops.line(from, stations[first + i + 1])));
      const sum = links.reduce((total, link) => total + timeOf(link), 0);
      for (const link of links)
        shares.set(link, Math.min(shares.get(link) ?? 1, sum > time ? time / sum : 1));
    }
  }
  return shares;
}

function keptOnLine({ service, stations }: Trip, hops: Hops, topology: Topology): Service {
  const passesBefore = (i: number): ServiceCall[] => {
    if (i === 0 || !hops.between(stations[i - 1], stations[i]).parts) return [];
    const line = hops.line(stations[i - 1], stations[i]);
    if (line.join() === topology.quickestWay(stations[i - 1], stations[i])?.join()) return [];
    return line.slice(1, -1).map((station) => ({ at: topology.stations[station].name, pass: true }));
  };
  const passes = stations.map((_, i) => passesBefore(i));
  if (passes.every(({ length }) => length === 0)) return service;
  return { ...service, calls: service.calls.flatMap((call, i) => [...passes[i], call]) };
}
