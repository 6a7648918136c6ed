import type { Meeting, Traffic } from '../../model/railway.js';
import type { Pair } from '../pairing.js';
import type { PlannedService } from '../plan-services.js';
import { rootOf, type Holds } from '../published/holds.js';

const KINDS = ['turnarounds', 'connections', 'joins', 'splits'] as const;

/**
 * Eases the defaults that the published times do not meet: the least time of a meeting, and the one track of a
 * clock-face whose repeats are at a place together. Nothing if all are met. What the traffic states stays.
 */
export function eased(
  traffic: Traffic,
  stated: Traffic,
  pairs: readonly Pair[],
  holds: Holds,
): Traffic | undefined {
  const shortest = new Map<Meeting, number>();
  for (const { meeting, from, to, time } of pairs) {
    const gap = to.time - from.time;
    if (holds.ofTrain.has(from.id) && holds.ofTrain.has(to.id) && gap >= 0 && gap < time)
      shortest.set(meeting, Math.min(gap, shortest.get(meeting) ?? gap));
  }
  let changes = 0;
  const counted = <Item>(item: Item): Item => (changes++, item);
  const meetings = KINDS.flatMap((kind) => {
    const list = traffic[kind]?.map((meeting, i) => {
      const time = stated[kind]?.[i].time === undefined ? shortest.get(meeting) : undefined;
      return time === undefined ? meeting : counted({ ...meeting, time });
    });
    return list ? [[kind, list] as const] : [];
  });
  const crowded = new Set(crowdedServices(holds).map(({ position }) => position));
  const services = traffic.services.map((service, i) =>
    crowded.has(i) && service.every !== undefined && service.clockFace === undefined
      ? counted({ ...service, clockFace: false })
      : service,
  );
  return changes > 0 ? { ...traffic, ...Object.fromEntries(meetings), services } : undefined;
}

function crowdedServices({ ofStation }: Holds): PlannedService[] {
  return ofStation.flatMap((holds) => {
    const bound = holds.filter(({ service }) => service.trains.length > 1).sort((a, b) => a.from - b.from);
    const latest = new Map<unknown, (typeof bound)[number]>();
    return bound.flatMap((hold) => {
      const track = rootOf(hold, 'sameTrack');
      const before = latest.get(track);
      if (!before || hold.to > before.to) latest.set(track, hold);
      const overlaps =
        before && before.to >= hold.from && rootOf(before, 'together') !== rootOf(hold, 'together');
      return overlaps ? [before.service, hold.service] : [];
    });
  });
}
