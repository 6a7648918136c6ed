import type { Network } from '../model/scenario.js';
import { directionOf } from './following.js';
import type { RouteGraph } from './problem.js';

/** The resources of the sections that some edge has. Section `s` has those from `first[s]` to `first[s + 1]`. */
export interface SectionUses {
  readonly first: Int32Array;
  readonly resource: Int32Array;
  readonly release: Int32Array;
  /** 0 for an ordinary use. */
  readonly direction: Int8Array;
  readonly headway: Int32Array;
}

export function flattenUses(network: Network, graph: RouteGraph): SectionUses {
  const { sections, resources } = network;
  const first = new Int32Array(sections.length + 1);
  for (const section of graph.section) first[section + 1] = sections[section].uses.length;
  for (let section = 0; section < sections.length; section++) first[section + 1] += first[section];
  const resource = new Int32Array(first[sections.length]);
  const release = new Int32Array(resource.length);
  const direction = new Int8Array(resource.length);
  const headway = new Int32Array(resource.length);
  for (let section = 0; section < sections.length; section++) {
    const { uses } = sections[section];
    for (let at = first[section], i = 0; at < first[section + 1]; at++, i++) {
      resource[at] = uses[i].resource;
      release[at] = uses[i].releaseTime ?? resources[uses[i].resource].releaseTime;
      direction[at] = directionOf(uses[i].following);
      headway[at] = uses[i].following?.headway ?? 0;
    }
  }
  return { first, resource, release, direction, headway };
}
