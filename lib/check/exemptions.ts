import type { Network, Train } from '../model/scenario.js';
import { commonResources, holdOf, usesResource } from './holds.js';
import type { Timetable, Visit } from './timetable.js';
import { usedConnectionsOf, type UsedConnection } from './used-connections.js';

/** Who may share one resource. */
interface Sharing {
  /** For each hold in a chain of `sharesTrack` connections, all the holds of that chain. */
  readonly chains: Map<Visit, Set<Visit>>;
  /** For each visit that a collision-free point covers, the visits on the point's other side. */
  readonly partners: Map<Visit, Set<Visit>>;
}

/** Which trains may be on a resource together, on the routes that they took. */
export class Exemptions {
  private readonly byResource = new Map<number, Sharing>();

  constructor(timetable: Timetable) {
    for (const used of usedConnectionsOf(timetable)) {
      if (used.connection.sharesTrack) this.chainHolds(used);
      this.addPoints(used, timetable.scenario.network);
    }
  }

  covers(one: Visit, other: Visit, resource: number): boolean {
    const sharing = this.byResource.get(resource);
    if (!sharing) return false;
    if (sharing.partners.get(one)?.has(other)) return true;
    return sharing.chains.get(holdOf(one, resource))?.has(holdOf(other, resource)) ?? false;
  }

  private chainHolds({ from, to }: UsedConnection): void {
    for (const resource of commonResources(from.section, to.section)) {
      const { chains } = this.sharingOf(resource);
      const [shorter, longer] = [holdOf(from, resource), holdOf(to, resource)]
        .map((hold) => setAt(chains, hold).add(hold))
        .sort((one, other) => one.size - other.size);
      for (const hold of shorter) chains.set(hold, longer.add(hold));
    }
  }

  private addPoints({ connection, from, to }: UsedConnection, network: Network): void {
    for (const { resource, fromSection, toSection } of connection.collisionFree) {
      const covered = ({ journey }: Visit, section: number): Visit[] => {
        const sections = joinedSections(network, journey.train, section, resource);
        return journey.visits.filter((visit) => sections.has(visit.sectionIndex));
      };
      const { partners } = this.sharingOf(resource);
      const others = covered(to, toSection);
      for (const one of covered(from, fromSection)) {
        for (const other of others) {
          setAt(partners, one).add(other);
          setAt(partners, other).add(one);
        }
      }
    }
  }

  private sharingOf(resource: number): Sharing {
    const sharing = this.byResource.get(resource) ?? { chains: new Map(), partners: new Map() };
    this.byResource.set(resource, sharing);
    return sharing;
  }
}

function setAt(sets: Map<Visit, Set<Visit>>, key: Visit): Set<Visit> {
  const set = sets.get(key) ?? new Set();
  sets.set(key, set);
  return set;
}

/** The train's sections that are joined to `start`, end to start, by sections that all use the resource. */
function joinedSections({ sections }: Network, train: Train, start: number, resource: number): Set<number> {
  const candidates = train.sections.filter((section) => usesResource(sections[section], resource));
  const joined = new Set(candidates.filter((section) => section === start));
  for (const section of joined) {
    const { from, to } = sections[section];
    for (const other of candidates) {
      if (sections[other].from === to || sections[other].to === from) joined.add(other);
    }
  }
  return joined;
}
