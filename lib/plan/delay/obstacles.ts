import { Exemptions } from '../../check/exemptions.js';
import { groupBy } from '../../check/group-by.js';
import { releaseTimeOf } from '../../check/holds.js';
import { stepOf } from '../../check/step.js';
import { isBefore } from '../../check/time-order.js';
import type { Journey, Timetable, Visit } from '../../check/timetable.js';
import { usedConnectionsOf } from '../../check/used-connections.js';
import type { Course } from './course.js';

/** Something that kept a train from taking a step between `since` and `until`. */
export interface Obstacle {
  readonly kind: 'resource' | 'connection' | 'closure';
  /** Of the resource or connection. */
  readonly id: string;
  readonly since: number;
  readonly until: number;
  /** The step of a train that cleared it. */
  readonly clearedBy?: { readonly journey: Journey; readonly step: number };
}

/** Looks up what stood in the way of the steps of a valid schedule. */
export class Obstacles {
  private readonly exemptions: Exemptions;
  private readonly blockings: { visit: Visit; free: number }[][];
  private readonly links: Map<Journey, { journey: Journey; step: number; obstacle: Obstacle }[]>;

  constructor(private readonly timetable: Timetable) {
    const { network } = timetable.scenario;
    this.exemptions = new Exemptions(timetable);
    this.blockings = network.resources.map(() => []);
    for (const visit of timetable.journeys.flatMap(({ visits }) => visits)) {
      for (const use of visit.section.uses)
        this.blockings[use.resource].push({ visit, free: visit.exit + releaseTimeOf(use, network) });
    }
    const links = usedConnectionsOf(timetable).flatMap(({ connection, from, to }) => {
      const { id, minGap = -Infinity, maxGap = Infinity } = connection;
      const [first, second] = [
        {
          journey: from.journey,
          step: stepOf(from, connection.from.event),
          time: from[connection.from.event],
        },
        { journey: to.journey, step: stepOf(to, connection.to.event), time: to[connection.to.event] },
      ];
      const obstacle = (clearedBy: typeof first, gap: number): Obstacle => ({
        kind: 'connection',
        id,
        since: -Infinity,
        until: clearedBy.time + gap,
        clearedBy,
      });
      // A greatest gap holds back the first train, as a least gap holds back the second.
      return [
        { ...second, obstacle: obstacle(first, minGap) },
        { ...first, obstacle: obstacle(second, -maxGap) },
      ];
    });
    this.links = groupBy(links, ({ journey }) => journey);
  }

  /** Those that ended while the train stood ready, in the order in which they ended. Each train stands once. */
  before({ journey, times, ready }: Course, step: number): Obstacle[] {
    const endsInWait = (until: number): boolean =>
      isBefore(ready[step], until) && !isBefore(times[step], until);
    const { network, closures } = this.timetable.scenario;
    const visit = journey.visits.at(step);
    const trains = new Map<Journey, Obstacle>();
    const others: Obstacle[] = [];
    for (const { resource } of visit?.section.uses ?? []) {
      const { id } = network.resources[resource];
      for (const { visit: other, free } of this.blockings[resource]) {
        if (!visit || other.journey === journey || !endsInWait(free)) continue;
        if (this.exemptions.covers(visit, other, resource)) continue;
        const known = trains.get(other.journey);
        const since = Math.min(other.entry, known?.since ?? Infinity);
        const clearedBy = { journey: other.journey, step: other.position + 1 };
        const own: Obstacle = { kind: 'resource', id, since, until: free, clearedBy };
        trains.set(other.journey, known && known.until >= free ? { ...known, since } : own);
      }
      for (const closure of closures) {
        if (closure.resource === resource && endsInWait(closure.to))
          others.push({ kind: 'closure', id, since: closure.from, until: closure.to });
      }
    }
    for (const link of this.links.get(journey) ?? []) {
      if (link.step === step && endsInWait(link.obstacle.until)) others.push(link.obstacle);
    }
    return [...trains.values(), ...others].sort((one, other) => one.until - other.until);
  }
}
