import { formatDuration } from '../model/durations.js';
import type { Traits } from '../model/railway.js';
import type { Network, NetworkNode, ResourceUse, Section } from '../model/scenario.js';
import { TrackResources } from './resources.js';
import { linkTracksFor, tracksOf, type Topology } from './topology.js';

/** A train's sections cannot form a cycle, so each further time at a station has nodes and sections of its own. */
export interface StationVisit {
  readonly station: number;
  /** From 1. */
  readonly count: number;
}

/**
 * Makes a railway's network. A station has an arrival node and a departure node, with a section of no running time
 * for each track between them. A link has a section for each direction and track, on which trains may follow.
 * Sections are made when first asked for, and their ids say all that tells them apart, so they outlast edits.
 */
export class NetworkBuilder {
  readonly tracks: TrackResources;
  private readonly nodes: NetworkNode[];
  private readonly sections: Section[];
  private readonly nodeIds: Map<string, number>;
  private readonly sectionIds: Map<string, number>;
  private readonly known = new Map<string, readonly number[]>();

  /** `base` is a network that was made for the same topology, and is to grow. */
  constructor(
    private readonly topology: Topology,
    private readonly base?: Network,
  ) {
    this.tracks = new TrackResources(topology);
    [this.nodes, this.sections] = [[...(base?.nodes ?? [])], [...(base?.sections ?? [])]];
    this.nodeIds = new Map(this.nodes.map(({ id }, index) => [id, index]));
    this.sectionIds = new Map(this.sections.map(({ id }, index) => [id, index]));
    if (base) return;
    topology.stations.forEach((_, station) => this.atStation({ station, count: 1 }));
    for (const { from, to } of topology.links) {
      const [one, other] = [from, to].map((name) => ({ station: topology.positionOf(name), count: 1 }));
      this.onLink(one, other);
      this.onLink(other, one);
    }
  }

  network(): Network {
    const { nodes, sections } = this;
    return { resources: this.tracks.resources, ...this.base, nodes, sections };
  }

  /** By track. `prefer` names the one that has no penalty. */
  atStation(visit: StationVisit, traits?: Traits, prefer?: string): readonly number[] {
    const station = this.topology.stations[visit.station];
    return this.once(`${visit.station} ${visit.count} ${traits?.clearance} ${prefer && `=${prefer}`}`, () =>
      tracksOf(station).map(({ name }, track) => {
        const use = this.useOf(this.tracks.ofStation[visit.station][track], traits);
        const penalty = Number(prefer !== undefined && prefer !== name);
        return this.add(
          this.tracks.resources[use.resource].id,
          [visitNote(visit), penalty > 0 && 'not preferred'],
          {
            from: this.node(visit, 'arrival'),
            to: this.node(visit, 'departure'),
            runningTime: 0,
            penalty,
            uses: [use],
            track: name,
          },
        );
      }),
    );
  }

  /** One for each track that a train in this direction may take, in the order of `linkTracksFor`. */
  onLink(from: StationVisit, to: StationVisit, traits?: Traits): readonly number[] {
    const { stations, links, rules } = this.topology;
    const key = `${from.station} ${from.count} > ${to.station} ${to.count} ${traits?.clearance} ${traits?.headway}`;
    return this.once(key, () => {
      const index = this.topology.linkBetween(from.station, to.station);
      const link = links[index];
      const isForward = link.from === stations[from.station].name;
      const headway = rules.at('headway', link, traits);
      return linkTracksFor(link, isForward).map((track, _, all) => {
        const use = this.useOf(this.tracks.ofLink[index][track], traits);
        const notes = [
          all.length > 1 && `track ${track + 1}`,
          (from.count > 1 || to.count > 1) && `visits ${from.count} and ${to.count}`,
          headway !== rules.at('headway', link) && `headway ${formatDuration(headway)}`,
        ];
        return this.add(`${stations[from.station].name} → ${stations[to.station].name}`, notes, {
          from: this.node(from, 'departure'),
          to: this.node(to, 'arrival'),
          runningTime: link.time,
          penalty: 0,
          uses: [{ ...use, following: { direction: isForward ? 'down' : 'up', headway } }],
        });
      });
    });
  }

  private once(key: string, make: () => readonly number[]): readonly number[] {
    let sections = this.known.get(key);
    if (!sections) this.known.set(key, (sections = make()));
    return sections;
  }

  private useOf(resource: number, traits: Traits | undefined): ResourceUse {
    const { releaseTime } = this.tracks.resources[resource];
    const own = traits?.clearance ?? releaseTime;
    return own === releaseTime ? { resource } : { resource, releaseTime: own };
  }

  private node(visit: StationVisit, event: 'arrival' | 'departure'): number {
    const place = this.topology.stations[visit.station].name;
    const id = `${place} ${event}${visit.count > 1 ? ` ${visit.count}` : ''}`;
    if (!this.nodeIds.has(id)) this.nodeIds.set(id, this.nodes.push({ id, place }) - 1);
    return this.nodeIds.get(id) ?? -1;
  }

  private add(name: string, notes: (string | false)[], section: Omit<Section, 'id'>): number {
    const [{ releaseTime }] = section.uses;
    const all = [...notes, releaseTime !== undefined && `clearance ${formatDuration(releaseTime)}`].filter(
      Boolean,
    );
    // Names may be so like these ids that two sections would share one.
    for (let id = all.length > 0 ? `${name} (${all.join(', ')})` : name; ; id += '′') {
      const index = this.sectionIds.get(id);
      if (index === undefined) {
        this.sectionIds.set(id, this.sections.length);
        return this.sections.push({ id, ...section }) - 1;
      }
      const { from, to, penalty, uses } = this.sections[index];
      const isSame = from === section.from && to === section.to && penalty === section.penalty;
      if (isSame && uses[0].resource === section.uses[0].resource) return index;
    }
  }
}

function visitNote({ count }: StationVisit): string | false {
  return count > 1 && `visit ${count}`;
}
