import { areaAt } from '../../preprocess/areas.js';
import { listAt } from '../../preprocess/lists.js';
import { NONE, type Layout } from '../order-graph/layout.js';

/** Where one train hands its track on to another within a greatest gap, so that no third can come between. */
export class Turnarounds {
  /** By area: the other train's area on that track, or `NONE`. */
  readonly partner: Int32Array;
  /** By area of an arriving train: for how long after its exit the track stays blocked, and until when at least. */
  readonly blockedFor: Int32Array;
  readonly blockedUntil: Int32Array;
  /** By train: those that it becomes, and those that it was. */
  readonly next: number[][];
  readonly previous: number[][];

  constructor({ problem, linksFrom, reverseLink, hasLinks }: Layout) {
    const { graph, areas, bounds, exemptions, connections } = problem;
    this.partner = new Int32Array(areas.resource.length).fill(NONE);
    this.blockedFor = new Int32Array(areas.resource.length);
    this.blockedUntil = new Int32Array(areas.resource.length);
    this.next = Array.from({ length: graph.trainCount }, () => []);
    this.previous = Array.from({ length: graph.trainCount }, () => []);

    const note = (edge: number, area: number, nextEdge: number, nextArea: number): void => {
      const [train, nextTrain] = [graph.trainOf[edge], graph.trainOf[nextEdge]];
      if (train === nextTrain || !hasLinks[edge]) return;
      const link = listAt(linksFrom, 2 * edge + 1).find(
        (index) => reverseLink[index] !== NONE && connections.links[index].to.includes(2 * nextEdge),
      );
      if (link === undefined) return;
      [this.partner[area], this.partner[nextArea]] = [nextArea, area];
      let [last, seconds] = [nextEdge, connections.links[link].gap + graph.duration[nextEdge]];
      const goesOn = (to: number): boolean =>
        graph.firstOut[to + 1] === graph.firstOut[to] + 1 &&
        areaAt(areas, graph.firstOut[to], areas.resource[area]) === nextArea;
      while (goesOn(graph.to[last])) seconds += graph.duration[(last = graph.firstOut[graph.to[last]])];
      this.blockedFor[area] = Math.max(0, seconds);
      this.blockedUntil[area] = bounds.earliest[2 * last + 1];
      if (this.next[train].includes(nextTrain)) return;
      this.next[train].push(nextTrain);
      this.previous[nextTrain].push(train);
    };
    for (const { edges, areas: tied } of exemptions.ties.flat()) {
      note(edges[0], tied[0], edges[1], tied[1]);
      note(edges[1], tied[1], edges[0], tied[0]);
    }
  }
}
