import { Exemptions } from './exemptions.js';
import { releaseTimeOf } from './holds.js';
import { isBefore } from './time-order.js';
import type { Timetable, Visit } from './timetable.js';

const DIRECTIONS = { up: 1, down: 2 };

/** One visit's claim on a resource, from its entry until `free`: its exit plus the release time. */
interface Blocking {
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

/** Sweeps through the day, and yields every encounter, unless a connection exempts it or one may follow the other. */
export function* encountersOf(timetable: Timetable): Generator<Encounter> {
  const exemptions = new Exemptions(timetable);
  const sweep = new Sweep(timetable);
  for (let found = sweep.next(); found.length > 0; found = sweep.next()) {
    for (const encounter of found) {
      const { first, second, resource } = encounter;
      if (!exemptions.covers(first.visit, second.visit, resource)) yield encounter;
    }
  }
}

/** A country has a million visits, scattered in memory, so the sweep reads them from flat arrays. */
class Sweep {
  private readonly visits: Visit[] = [];
  /** By visit. */
  private readonly entry: Float64Array;
  private readonly exit: Float64Array;
  private readonly section: Int32Array;
  private readonly journey: Int32Array;
  /** The visits by their entry, and how many of them are done. */
  private readonly order: number[];
  private done = 0;
  /** By section: triples of a resource, its release time, and the direction of following, or 0. */
  private readonly uses: number[][];
  /** By resource: triples of a visit, the end of its blocking and its direction. Only the first `size` numbers still count. */
  private readonly current: number[][];
  private readonly size: Int32Array;

  constructor({ journeys, scenario: { network } }: Timetable) {
    const count = journeys.reduce((sum, { visits }) => sum + visits.length, 0);
    [this.entry, this.exit] = [new Float64Array(count), new Float64Array(count)];
    [this.section, this.journey] = [new Int32Array(count), new Int32Array(count)];
    this.uses = network.sections.map(() => []);
    journeys.forEach(({ visits }, journey) => {
      for (const visit of visits) {
        const at = this.visits.push(visit) - 1;
        this.entry[at] = visit.entry;
        this.exit[at] = visit.exit;
        this.section[at] = visit.sectionIndex;
        this.journey[at] = journey;
        const uses = this.uses[visit.sectionIndex];
        if (uses.length === 0)
          for (const use of visit.section.uses)
            uses.push(
              use.resource,
              releaseTimeOf(use, network),
              use.following ? DIRECTIONS[use.following.direction] : 0,
            );
      }
    });
    const { entry } = this;
    this.order = this.visits.map((_, at) => at).sort((one, other) => entry[one] - entry[other]);
    this.current = network.resources.map(() => []);
    this.size = new Int32Array(network.resources.length);
  }

  /** The encounters of the next visit that has any, with those before it. None at the end of the day. */
  next(): Encounter[] {
    const found: Encounter[] = [];
    while (found.length === 0 && this.done < this.order.length) {
      const visit = this.order[this.done++];
      const uses = this.uses[this.section[visit]];
      for (let at = 0; at < uses.length; at += 3)
        this.admit(visit, uses[at], this.exit[visit] + uses[at + 1], uses[at + 2], found);
    }
    return found;
  }

  private admit(visit: number, resource: number, free: number, direction: number, found: Encounter[]): void {
    const list = this.current[resource];
    let kept = 0;
    for (let at = 0; at < this.size[resource]; at += 3) {
      const earlier = list[at];
      const earlierFree = list[at + 1];
      const earlierDirection = list[at + 2];
      if (isBefore(earlierFree, this.entry[visit])) continue;
      list[kept++] = earlier;
      list[kept++] = earlierFree;
      list[kept++] = earlierDirection;
      if (direction !== 0 && direction === earlierDirection) continue;
      if (this.journey[earlier] === this.journey[visit]) continue;
      const first = { visit: this.visits[earlier], free: earlierFree };
      found.push({ resource, first, second: { visit: this.visits[visit], free } });
    }
    list[kept++] = visit;
    list[kept++] = free;
    list[kept++] = direction;
    this.size[resource] = kept;
  }
}
