import { nodeAt, type Anchor, type Link, type Problem, type TimeBounds } from '../../preprocess/problem.js';
import { narrow } from '../../preprocess/time-bounds.js';
import type { Timetable } from './timetable.js';

/** A working copy of the problem's bounds, narrowed for one train at a time by its placed partners. */
export class TrainBounds implements TimeBounds {
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  readonly usable: Uint8Array;
  /** By train. */
  readonly links: Link[][];
  /** By train: pairs of its own edge and an edge that excludes it. */
  readonly apart: (readonly [number, number])[][];

  constructor(private readonly problem: Problem) {
    const { bounds, graph, connections } = problem;
    this.earliest = bounds.earliest.slice();
    this.latest = bounds.latest.slice();
    this.usable = bounds.usable.slice();
    this.links = Array.from({ length: graph.trainCount }, () => []);
    this.apart = Array.from({ length: graph.trainCount }, () => []);
    for (const link of connections.links) {
      for (const train of new Set([link.fromTrain, link.toTrain])) this.links[train].push(link);
    }
    for (const [one, other] of connections.apart) {
      this.apart[graph.trainOf[one]].push([one, other]);
      this.apart[graph.trainOf[other]].push([other, one]);
    }
  }

  /** The trains with which this one has a connection. */
  partnersOf(train: number): number[] {
    const partners = new Set(this.links[train].flatMap((link) => [link.fromTrain, link.toTrain]));
    for (const [, other] of this.apart[train]) partners.add(this.problem.graph.trainOf[other]);
    partners.delete(train);
    return [...partners];
  }

  /** Resets the train's bounds, and narrows them by the placed trains that stay. Returns whether any did. */
  load(train: number, timetable: Timetable, moves: (train: number) => boolean): boolean {
    const { bounds, graph } = this.problem;
    const [first, end] = [graph.firstEdge[train], graph.firstEdge[train + 1]];
    this.earliest.set(bounds.earliest.subarray(2 * first, 2 * end), 2 * first);
    this.latest.set(bounds.latest.subarray(2 * first, 2 * end), 2 * first);
    this.usable.set(bounds.usable.subarray(first, end), first);

    const timeAt = (anchors: readonly Anchor[]): number | undefined => {
      const anchor = anchors.find((candidate) => timetable.used[candidate >> 1]);
      return anchor === undefined ? undefined : timetable.time[nodeAt(graph, anchor)];
    };
    let changed = false;
    for (const { fromTrain, toTrain, from, to, gap } of this.links[train]) {
      const fromTime = moves(fromTrain) ? undefined : timeAt(from);
      const toTime = moves(toTrain) ? undefined : timeAt(to);
      if (fromTime !== undefined && narrow(this, to, fromTime + gap, Infinity)) changed = true;
      if (toTime !== undefined && narrow(this, from, 0, toTime - gap)) changed = true;
    }
    for (const [own, other] of this.apart[train]) {
      if (moves(graph.trainOf[other]) || !timetable.used[other]) continue;
      this.usable[own] = 0;
      changed = true;
    }
    return changed;
  }
}
