import { releaseTimeOf } from '../../check/holds.js';
import type { Timetable, Visit } from '../../check/timetable.js';
import type { ResourceUse, Seconds } from '../../model/scenario.js';

/** A train's unbroken time on one resource. */
export interface Blocking {
  /** The first and the last of its visits. */
  readonly visit: Visit;
  last: Visit;
  /** The exit plus the release time. */
  free: Seconds;
  readonly following: ResourceUse['following'];
}

/** By resource, in order of entry. */
export function blockingsOf({ journeys, scenario: { network } }: Timetable): Blocking[][] {
  const all = network.resources.map((): Blocking[] => []);
  for (const { visits } of journeys) {
    for (const visit of visits) {
      for (const use of visit.section.uses) {
        const { resource, following } = use;
        const free = visit.exit + releaseTimeOf(use, network);
        const open = all[resource].at(-1);
        if (
          open &&
          open.last === visits[visit.position - 1] &&
          open.following?.direction === following?.direction
        ) {
          open.last = visit;
          open.free = Math.max(open.free, free);
        } else all[resource].push({ visit, last: visit, free, following });
      }
    }
  }
  return all.map((own) => own.sort((a, b) => a.visit.entry - b.visit.entry || a.last.exit - b.last.exit));
}

/** The earliest at which `second` could enter after `first`, if it kept its own running time. */
export function earliestAfter(first: Blocking, second: Blocking): Seconds {
  const { following } = first;
  if (!following || following.direction !== second.following?.direction) return first.free;
  const running = second.last.exit - second.visit.entry;
  return Math.max(first.visit.entry, first.last.exit - running) + following.headway;
}
