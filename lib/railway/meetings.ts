import { meetingId } from '../model/meeting-ids.js';
import type {
  CollisionFreePoint,
  Connection,
  ConnectionEnd,
  Network,
  SectionEvent,
} from '../model/scenario.js';
import type { Pair } from './pairing.js';
import type { RoutedService } from './route.js';
import type { TrainEvent } from './service-events.js';

/** What holds a pair of trains together. `trainOf` gives a train's position in the scenario. */
export function connectionsOf(
  pair: Pair<RoutedService>,
  network: Network,
  trainOf: (id: string) => number,
): Connection[] {
  const { kind, meeting, from, to, time } = pair;
  const end = ({ id, service, visit }: TrainEvent<RoutedService>, event: SectionEvent): ConnectionEnd => ({
    train: trainOf(id),
    stop: service.stopAt[visit],
    event,
  });
  const id = meetingId(kind, from.id, to.id, meeting.at);
  const gap: Connection = {
    id,
    from: end(from, 'entry'),
    to: end(to, 'exit'),
    minGap: time,
    ...(meeting.within !== undefined && { maxGap: meeting.within }),
    sharesTrack: false,
    collisionFree: kind === 'turnarounds' ? pointsOfReturn(pair, network) : [],
  };
  if (kind === 'connections' || (kind === 'turnarounds' && meeting.siding)) return [gap];

  // The train that ends holds the track until the other takes it over or leaves. A portion is there from the arrival.
  const onOneTrack: Connection = {
    id: `${id}, on one track`,
    from: end(from, kind === 'splits' ? 'entry' : 'exit'),
    to: end(to, kind === 'joins' ? 'exit' : 'entry'),
    minGap: 0,
    maxGap: 0,
    sharesTrack: true,
    collisionFree: [],
  };
  return [gap, onOneTrack];
}

/** A train that turns need not wait for the clearance of a single line that it has just left itself. */
function pointsOfReturn({ from, to, time }: Pair<RoutedService>, network: Network): CollisionFreePoint[] {
  return from.service.onLink[from.visit].flatMap((fromSection) => {
    const [{ resource, releaseTime = network.resources[resource].releaseTime }] =
      network.sections[fromSection].uses;
    return to.service.onLink[to.visit + 1]
      .filter((toSection) => time < releaseTime && network.sections[toSection].uses[0].resource === resource)
      .map((toSection) => ({ resource, fromSection, toSection }));
  });
}
