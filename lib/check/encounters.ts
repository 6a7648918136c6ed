import { Exemptions } from './exemptions.js';
import { releaseTimeOf } from './holds.js';
import { isBefore } from './time-order.js';
import type { Timetable, Visit } from './timetable.js';

/** One visit's claim on a resource, from its entry until `free`: its exit plus the release time. */
export interface Blocking {
  readonly visit: Visit;
  readonly free: number;
}

/** Two trains' blockings of one resource that overlap or touch. `first` does not begin after `second`. */
export interface Encounter {
  readonly resource: number;
  readonly first: Blocking;
  readonly second: Blocking;
}

export function overlaps({ first, second }: Encounter): boolean {
  return isBefore(second.visit.entry, first.free) && isBefore(first.visit.entry, second.free);
}

/** Sweeps through the day, and yields every encounter that no connection exempts. */
export function* encountersOf(timetable: Timetable): Generator<Encounter> {
  const { network } = timetable.scenario;
  const exemptions = new Exemptions(timetable);
  const visits: Visit[] = [];
  for (const journey of timetable.journeys) journey.visits.forEach((visit) => visits.push(visit));
  visits.sort((one, other) => one.entry - other.entry);

  const current = network.resources.map((): Current => ({ blockings: [], count: 0 }));
  const found: Encounter[] = [];
  const enter = (visit: Visit): void => {
    const { uses } = visit.section;
    for (let index = 0; index < uses.length; index++) {
      const { resource } = uses[index];
      const blocking = { visit, free: visit.exit + releaseTimeOf(uses[index], network) };
      admit(blocking, resource, current[resource], found);
    }
  };
  for (let index = 0; index < visits.length; index++) {
    enter(visits[index]);
    if (found.length === 0) continue;
    for (const encounter of found.splice(0)) {
      const { first, second, resource } = encounter;
      if (!exemptions.covers(first.visit, second.visit, resource)) yield encounter;
    }
  }
}

/** The blockings of one resource that have not ended yet are the first `count` of the list. */
interface Current {
  readonly blockings: Blocking[];
  count: number;
}

function admit(second: Blocking, resource: number, current: Current, found: Encounter[]): void {
  const { blockings, count } = current;
  const { entry, journey } = second.visit;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const first = blockings[index];
    if (isBefore(first.free, entry)) continue;
    blockings[kept++] = first;
    if (first.visit.journey !== journey) found.push({ resource, first, second });
  }
  blockings[kept] = second;
  current.count = kept + 1;
}
