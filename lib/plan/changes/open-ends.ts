import type { Network } from '../../model/scenario.js';
import { Grade, type StoppingPlace } from './stopping-places.js';

/**
 * The search for a route begins and ends on a track, but a place may be only a node. This lends each node of the first
 * and last place a stub, a section that takes no time, and takes the stubs out of the result again.
 */
export class OpenEnds {
  readonly network: Network;
  readonly places: readonly StoppingPlace[];
  /** By stub: the real node that it leads to or from. */
  private readonly stubs = new Map<number, number>();

  constructor(
    private readonly real: Network,
    places: readonly StoppingPlace[],
  ) {
    const [nodes, sections] = [[...real.nodes], [...real.sections]];
    this.places = places.map((place) => {
      if (place.field === 'via') return place;
      const grades = new Map(place.grades);
      for (const node of place.nodes) {
        const outside = nodes.push({ id: '' }) - 1;
        const [from, to] = place.field === 'from' ? [outside, node] : [node, outside];
        const stub = sections.push({ id: '', from, to, runningTime: 0, penalty: 0, uses: [] }) - 1;
        this.stubs.set(stub, node);
        grades.set(stub, Grade.node);
      }
      return { ...place, grades };
    });
    this.network = { ...real, nodes, sections };
  }

  /** The nodes of the stubs among these sections. */
  nodesOf(sections: readonly number[]): number[] {
    return sections.flatMap((section) => this.stubs.get(section) ?? []);
  }

  /** The others, by their positions in the real network. */
  realSections(sections: readonly number[]): number[] {
    return sections
      .filter((section) => !this.stubs.has(section))
      .map((section) => (section < this.real.sections.length ? section : section - this.stubs.size));
  }

  /** The real network, with the sections that the search has added after the stubs. */
  realNetwork({ sections }: Network): Network {
    const added = sections.slice(this.network.sections.length);
    return added.length > 0 ? { ...this.real, sections: [...this.real.sections, ...added] } : this.real;
  }
}
