import { Errors } from '../../model/findings.js';
import type { Link, Rules, Service, Station } from '../../model/railway.js';
import { departureOf } from '../directions.js';
import { Topology } from '../topology.js';
import { wayOf } from '../way.js';
import { findLine } from './find-line.js';
import { estimateTimes, Hops, timeOf, type Hop } from './hops.js';
import { stretchesOf } from './stretches.js';

/** A link that is known to exist. What it leaves out is derived. */
export type KnownLink = Pick<Link, 'from' | 'to'> & Partial<Link>;

/** The links that the published services run on, each with a time that none of them undercuts. */
export function deriveLinks(
  stations: readonly Station[],
  known: readonly KnownLink[],
  services: readonly Service[],
  defaults: Rules,
): Link[] {
  const positions = new Map(stations.map(({ name }, station) => [name, station]));
  const positionOf = (name: string): number => positions.get(name) ?? -1;
  const hops = new Hops(stations);
  const facts = new Map(
    known.map((link) => [hops.between(positionOf(link.from), positionOf(link.to)), link]),
  );
  for (const [hop, { time }] of facts) Object.assign(hop, { isLink: true, time });
  const trains = services.map(({ calls }) => calls.map(({ at }) => positionOf(at)));
  timeHops(hops, services, trains);

  const draft = findLine(hops, trains).map((hop): Link => ({
    from: stations[hop.from].name,
    to: stations[hop.to].name,
    ...facts.get(hop),
    time: facts.get(hop)?.time ?? Math.round(timeOf(hop)),
  }));
  const times = leastTimes(new Topology({ stations, links: draft, defaults }), services);
  return draft.map((link, i) =>
    known[i]?.time === undefined ? { ...link, time: times[i], derived: true } : link,
  );
}

function timeHops(hops: Hops, services: readonly Service[], trains: readonly (readonly number[])[]): void {
  const longer: [Hop[], number][] = [];
  services.forEach((service, i) => {
    const own = hops.along(trains[i]);
    own.forEach((hop, at) => (hop.isLink ||= service.calls[at + 1].direct));
    for (const { first, last, time } of stretchesOf(service.calls, departureOf(service) ?? 0)) {
      if (last > first + 1) longer.push([own.slice(first, last), time]);
      else own[first].time = Math.min(own[first].time ?? Infinity, time);
    }
  });
  for (const [parts, time] of longer) estimateTimes(parts, time);
}

/** By link. A train that passes stations gives each link a share of its time, in proportion to the draft's times. */
function leastTimes(draft: Topology, services: readonly Service[]): number[] {
  const supplements = draft.links.map((link) => 1 + draft.rules.at('supplement', link));
  const times = draft.links.map(({ time }, link) => Math.round(time / supplements[link]));
  for (const service of services) {
    // A service with no way is reported when the railway is planned.
    const way = wayOf(draft, service, '', new Errors()) ?? [];
    const calls = way.map(({ call }) => call);
    for (const { first, last, time } of stretchesOf(calls, departureOf(service) ?? 0)) {
      const links = way.slice(first + 1, last + 1).map(({ link }) => link);
      const drafted = links.reduce((sum, link) => sum + draft.links[link].time, 0);
      if (drafted <= time) continue;
      for (const link of links)
        times[link] = Math.min(
          times[link],
          Math.floor((draft.links[link].time * time) / drafted / supplements[link]),
        );
    }
  }
  return times;
}
