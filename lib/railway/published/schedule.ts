import { groupBy } from '../../model/group-by.js';
import type { Link, Station } from '../../model/railway.js';
import type { Scenario } from '../../model/scenario.js';
import type { Run, Schedule } from '../../model/schedule.js';
import { NetworkBuilder } from '../network-builder.js';
import { pairTrains } from '../pairing.js';
import { planServices } from '../plan-services.js';
import { routeService } from '../route.js';
import { Topology } from '../topology.js';
import { bestTracks } from './assign-tracks.js';
import { demandOf } from './demand.js';
import { holdsOf, type Hold } from './holds.js';

/**
 * The runs of a scenario's published services at their published times, if it has such services. Their tracks avoid
 * conflicts as far as can be, but nothing promises that the schedule is valid. They ignore closures unless told
 * otherwise, since a baseline is the plan from before those.
 */
export function publishedSchedule(
  { network, traffic, trains, closures }: Scenario,
  { avoidsClosures = false } = {},
): Schedule | undefined {
  if (!network.infrastructure || !traffic?.services.some(({ published }) => published)) return undefined;
  const topology = new Topology(network.infrastructure);
  // A what-if's copy of a published train was never published, and must take no other's track.
  const extras = new Set(trains.flatMap(({ id, whatIf }) => (whatIf ? id : [])));
  const services = planServices(topology, traffic).filter(({ service }) => !extras.has(service.name));
  const closed = groupBy(avoidsClosures ? closures : [], ({ resource }) => resource);
  const released = new Set(closed.size > 0 ? trains.flatMap(({ id, repeat }) => (repeat ? [] : id)) : []);
  const holds = holdsOf(topology, services, pairTrains(topology, traffic, services), released);
  const builder = new NetworkBuilder(topology, network);

  const resources = new Map<Hold, number>();
  const assign = (site: Station | Link, own: readonly Hold[], ofTrack: readonly number[]): void => {
    const spacing = {
      headway: topology.rules.at('headway', site),
      clearance: topology.rules.at('clearance', site),
    };
    const demand = demandOf(own, spacing);
    const isClosed = (hold: Hold, track: number): boolean =>
      closed
        .get(ofTrack[track])
        ?.some(
          ({ from, to }) =>
            hold.from < to && hold.to + (hold.service.traits.clearance ?? spacing.clearance) > from,
        ) ?? false;
    bestTracks(demand, site, spacing, closed.size > 0 ? isClosed : undefined).forEach((track, claim) => {
      for (const hold of demand.claims[claim]) resources.set(hold, ofTrack[track]);
    });
  };
  topology.stations.forEach((station, i) => assign(station, holds.ofStation[i], builder.tracks.ofStation[i]));
  topology.links.forEach((link, i) => assign(link, holds.ofLink[i], builder.tracks.ofLink[i]));

  const running = new Map(trains.map((train) => [train.id, train]));
  const { sections } = builder.network();
  const runs = services.flatMap((planned): Run[] => {
    const { onLink, atStation } = routeService(topology, builder, planned);
    return planned.trains.flatMap(({ id }) => {
      const kept = running.get(id)?.publishedRoute;
      const passages = holds.ofTrain.get(id)?.map((hold, i) => {
        const choices = (hold.isForward === undefined ? atStation : onLink)[hold.visit];
        const section =
          choices.find((choice) => choice === kept?.[i]) ??
          choices.find((choice) => sections[choice].uses[0].resource === resources.get(hold));
        return { section: sections[section ?? choices[0]].id, entry: hold.from, exit: hold.to };
      });
      return passages && running.has(id) ? { train: id, passages } : [];
    });
  });
  return { runs };
}
