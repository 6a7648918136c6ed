import type { Resource } from '../model/scenario.js';
import { UniqueIds } from '../model/unique-ids.js';
import { linkTracksFor, nameOfLink, trackNamesOfLink, tracksOf, type Topology } from './topology.js';

/** Each track of a station or a link is one resource. They follow from the infrastructure alone. */
export class TrackResources {
  readonly resources: Resource[] = [];
  /** By station and by link: the resource of each track. */
  readonly ofStation: readonly (readonly number[])[];
  readonly ofLink: readonly (readonly number[])[];

  constructor({ stations, links, rules }: Topology) {
    const ids = new UniqueIds();
    const add = (id: string, releaseTime: number): number =>
      this.resources.push({ id: ids.take(id), releaseTime }) - 1;
    this.ofStation = stations.map((station) =>
      tracksOf(station).map(({ name }) =>
        add(`${station.name} track ${name}`, rules.at('clearance', station)),
      ),
    );
    this.ofLink = links.map((link) => {
      const names = trackNamesOfLink(link);
      const idOf = (track: number): string => {
        if (names.length === 1) return nameOfLink(link);
        if (names.length > 2) return `${nameOfLink(link)} track ${names[track]}`;
        return linkTracksFor(link, true).includes(track)
          ? `${link.from} → ${link.to}`
          : `${link.to} → ${link.from}`;
      };
      return names.map((_, track) => add(idOf(track), rules.at('clearance', link)));
    });
  }
}
