import { Exemptions } from '../../check/exemptions.js';
import { groupBy } from '../../model/group-by.js';
import { releaseTimeOf } from '../../check/holds.js';
import { stepOf } from '../../check/step.js';
import { isBefore } from '../../check/time-order.js';
import type { Journey, Timetable, Visit } from '../../check/timetable.js';
import { usedConnectionsOf } from '../../check/used-connections.js';
import { connectionLabel } from '../../check/wording.js';
import type { Closure, Following, SectionEvent, Seconds, WhatIfDelay } from '../../model/scenario.js';
import type { Course, Move } from './course.js';

/** Something that keeps a train from taking a step between `since` and `until`. */
export type Obstacle = { readonly step: number; readonly since: number; readonly until: number } & (
  | { readonly kind: 'connection'; readonly id: string; readonly label: string; readonly clearedBy: Move }
  /** With a headway, the other train is ahead in the same direction. */
  | { readonly kind: 'resource'; readonly id: string; readonly clearedBy: Move; readonly headway?: Seconds }
  | {
      readonly kind: 'closure';
      readonly id: string;
      readonly closure: Closure;
      readonly clearedBy?: undefined;
    }
  | { readonly kind: 'late'; readonly whatIf: WhatIfDelay; readonly clearedBy?: undefined }
  /** The train's own earliest time. */
  | { readonly kind: 'timetable'; readonly clearedBy?: undefined }
);

interface Blocking {
  readonly visit: Visit;
  readonly free: number;
  readonly following: Following | undefined;
}

/** Looks up what stood in the way of the steps of a valid schedule. */
export class Obstacles {
  private readonly exemptions: Exemptions;
  /** By resource, in the order in which they end. */
  private readonly blockings: Blocking[][];
  /** Likewise for the headways, which end at an entry and at an exit. */
  private readonly headwayEnds: Record<SectionEvent, Blocking[][]>;
  private readonly closures: Map<number, Closure[]>;
  private readonly links: Map<Journey, { journey: Journey; obstacle: Obstacle }[]>;
  private readonly known = new Map<Course, Obstacle[][]>();

  constructor(private readonly timetable: Timetable) {
    const { network, closures } = timetable.scenario;
    this.exemptions = new Exemptions(timetable);
    this.closures = groupBy(closures, ({ resource }) => resource);
    this.blockings = network.resources.map(() => []);
    for (const visit of timetable.journeys.flatMap(({ visits }) => visits)) {
      for (const use of visit.section.uses)
        this.blockings[use.resource].push({
          visit,
          free: visit.exit + releaseTimeOf(use, network),
          following: use.following,
        });
    }
    this.headwayEnds = {
      entry: this.blockings.map((own) => headwayEnds(own, 'entry')),
      exit: this.blockings.map((own) => headwayEnds(own, 'exit')),
    };
    for (const own of this.blockings) own.sort((one, other) => one.free - other.free);
    const links = usedConnectionsOf(timetable).flatMap(({ connection, from, to }) => {
      const { id, minGap = -Infinity, maxGap = Infinity } = connection;
      const label = connectionLabel(timetable.scenario, connection);
      const [first, second] = [
        {
          journey: from.journey,
          step: stepOf(from, connection.from.event),
          time: from[connection.from.event],
        },
        { journey: to.journey, step: stepOf(to, connection.to.event), time: to[connection.to.event] },
      ];
      const link = (
        { journey, step }: Move,
        clearedBy: typeof first,
        gap: number,
      ): { journey: Journey; obstacle: Obstacle } => ({
        journey,
        obstacle: {
          kind: 'connection',
          id,
          label,
          step,
          since: -Infinity,
          until: clearedBy.time + gap,
          clearedBy,
        },
      });
      // A greatest gap holds back the first train, as a least gap holds back the second.
      return [link(second, first, minGap), link(first, second, -maxGap)];
    });
    this.links = groupBy(links, ({ journey }) => journey);
  }

  /** Those that ended before the step, and would have met the train had it never waited. */
  before(course: Course, step: number): readonly Obstacle[] {
    const known = this.known.get(course) ?? [];
    this.known.set(course, known);
    return (known[step] ??= this.find(course, step));
  }

  private find(course: Course, step: number): Obstacle[] {
    const { journey, times, earliest, unhindered } = course;
    const others = [
      ...whatIfDelays(journey, step),
      ...(this.links.get(journey) ?? []).flatMap(({ obstacle }) => (obstacle.step === step ? obstacle : [])),
      ...this.onResources(course, step),
      ...this.trainsAhead(course, step, 'entry'),
      ...this.trainsAhead(course, step, 'exit'),
    ].filter(({ until }) => isBefore(unhindered[step], until) && !isBefore(times[step], until));
    return [{ kind: 'timetable', step, since: -Infinity, until: earliest[step] }, ...others];
  }

  private *onResources({ journey, times, unhindered }: Course, step: number): Generator<Obstacle> {
    const visit = journey.visits.at(step);
    if (!visit) return;
    for (const { resource, following } of visit.section.uses) {
      const { id } = this.timetable.scenario.network.resources[resource];
      const blockings = this.blockings[resource];
      for (let at = firstEndingAfter(blockings, unhindered[step]); at < blockings.length; at++) {
        const { visit: other, free } = blockings[at];
        if (isBefore(times[step], free)) break;
        if (following && following.direction === blockings[at].following?.direction) continue;
        if (other.journey === journey || this.exemptions.covers(visit, other, resource)) continue;
        const clearedBy = { journey: other.journey, step: other.position + 1 };
        yield { kind: 'resource', id, step, since: other.entry, until: free, clearedBy };
      }
      for (const closure of this.closures.get(resource) ?? [])
        yield { kind: 'closure', id, step, since: closure.from, until: closure.to, closure };
    }
  }

  /** Those that the train follows into the section that it enters with this step, or out of the one that it leaves. */
  private *trainsAhead(
    { journey, times, unhindered }: Course,
    step: number,
    event: SectionEvent,
  ): Generator<Obstacle> {
    const visit: Visit | undefined = journey.visits[event === 'entry' ? step : step - 1];
    for (const { resource, following } of visit?.section.uses ?? []) {
      const { id } = this.timetable.scenario.network.resources[resource];
      const ends = this.headwayEnds[event][resource];
      for (let at = firstEndingAfter(ends, unhindered[step]); at < ends.length; at++) {
        const { visit: other, free, following: ahead } = ends[at];
        if (isBefore(times[step], free)) break;
        if (!ahead || ahead.direction !== following?.direction) continue;
        if (other.journey === journey || this.exemptions.covers(visit, other, resource)) continue;
        // Held at both ends, it is the other's arrival that counts: both may have left later than they could.
        const isHeldAtExit = !isBefore(other.exit + ahead.headway, visit.exit);
        const clearedBy = { journey: other.journey, step: stepOf(other, isHeldAtExit ? 'exit' : event) };
        yield {
          kind: 'resource',
          id,
          step,
          since: other.entry,
          until: free,
          clearedBy,
          headway: ahead.headway,
        };
      }
    }
  }
}

function headwayEnds(blockings: readonly Blocking[], event: SectionEvent): Blocking[] {
  return blockings
    .flatMap(({ visit, following }) =>
      following ? { visit, following, free: visit[event] + following.headway } : [],
    )
    .sort((one, other) => one.free - other.free);
}

function whatIfDelays({ train, visits }: Journey, step: number): Obstacle[] {
  return train.sectionTimings.flatMap(({ section, entry, exit, whatIf }): Obstacle[] => {
    if (!whatIf) return [];
    const timing =
      section === visits[step]?.sectionIndex
        ? entry
        : section === visits[step - 1]?.sectionIndex
          ? exit
          : undefined;
    const until = timing?.earliest;
    return until === undefined ? [] : [{ kind: 'late', whatIf, step, since: -Infinity, until }];
  });
}

function firstEndingAfter(blockings: readonly Blocking[], time: number): number {
  let [low, high] = [0, blockings.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (blockings[middle].free > time) high = middle;
    else low = middle + 1;
  }
  return low;
}
