import type { Network } from './scenario.js';

/** Names a station's sections as a planner would: by the platform, not by the points that it holds too. */
export class TrackNames {
  /** By resource: how many sections use it. */
  private readonly useCounts: Int32Array;
  /** By node: the last section that leaves it. By section: the one before that leaves the same node, or -1. */
  private readonly lastFrom: Int32Array;
  private readonly previous: Int32Array;
  private readonly names = new Map<number, string>();

  constructor(private readonly network: Network) {
    this.useCounts = new Int32Array(network.resources.length);
    this.lastFrom = new Int32Array(network.nodes.length).fill(-1);
    this.previous = new Int32Array(network.sections.length);
    network.sections.forEach(({ from, uses }, section) => {
      for (const { resource } of uses) this.useCounts[resource]++;
      this.previous[section] = this.lastFrom[from];
      this.lastFrom[from] = section;
    });
  }

  /** Its track's name, or the least used of the resources that tell it from those beside it, or else its own id. */
  nameOf(section: number): string {
    const known = this.network.sections[section].track ?? this.names.get(section);
    if (known !== undefined) return known;
    const { sections, resources } = this.network;
    const beside = this.sectionsBeside(section);
    const isCommon = (resource: number): boolean =>
      beside.length > 0 &&
      beside.every((other) => sections[other].uses.some((use) => use.resource === resource));
    const own = sections[section].uses
      .map(({ resource }) => resource)
      .filter((resource) => !isCommon(resource))
      .sort((one, other) => this.useCounts[one] - this.useCounts[other]);
    const name = own.length > 0 ? resources[own[0]].id : sections[section].id;
    this.names.set(section, name);
    return name;
  }

  /** The other sections that join the same nodes. */
  sectionsBeside(section: number): number[] {
    const { sections } = this.network;
    const { from, to } = sections[section];
    const beside: number[] = [];
    for (let other = this.lastFrom[from]; other >= 0; other = this.previous[other])
      if (other !== section && sections[other].to === to) beside.push(other);
    return beside;
  }
}
