import { Findings, quote, refuse } from '../../model/findings.js';
import type { Service, ServiceCall } from '../../model/railway.js';
import { definedOf } from '../directions.js';
import { Topology } from '../topology.js';
import { wayOf } from '../way.js';

/**
 * Sends the services that take a removed link the quickest other way, by passes. `removed` has, by each link's
 * position, the place of its correction. Throws `InputError` where there is no other way.
 */
export function withoutLinks(
  topology: Topology,
  services: readonly Service[],
  removed: ReadonlyMap<number, string>,
): Service[] {
  const { stations, links } = topology;
  const rest = new Topology({ stations, links: links.filter((_, link) => !removed.has(link)) });
  return services.map((service) => {
    const way = wayOf(topology, service, '', new Findings()) ?? [];
    if (!way.some(({ link }) => removed.has(link))) return service;
    const calls = way.flatMap(({ station, link, call }, at): ServiceCall[] => {
      const own = call ?? { at: stations[station].name, pass: true };
      const place = removed.get(link);
      if (place === undefined) return [own];
      const detour =
        rest.quickestWay(way[at - 1].station, station) ??
        refuse(
          place,
          `without this link, ${quote(service.name)} has no way to ${quote(own.at)}: add another`,
        );
      const passes = detour.slice(1, -1).map((passed) => ({ at: stations[passed].name, pass: true }));
      return [...passes, definedOf({ ...own, direct: undefined })];
    });
    return { ...service, calls: withoutReversals(calls) };
  });
}

/** A detour may begin back along the way by which the train came. It has no reason to go out to a pass and return. */
function withoutReversals(calls: readonly ServiceCall[]): ServiceCall[] {
  const isFree = (call: ServiceCall | undefined): boolean => call?.pass === true && call.depart === undefined;
  const kept: ServiceCall[] = [];
  for (const call of calls) {
    const [before, turn] = [kept.at(-2), kept.at(-1)];
    if (before?.at === call.at && isFree(turn) && (isFree(before) || isFree(call)))
      kept.splice(-2, 2, isFree(call) ? before : call);
    else kept.push(call);
  }
  return kept;
}
