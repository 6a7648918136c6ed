import { repeatsOf } from '../../preprocess/fold.js';
import type { Folding } from '../../preprocess/problem.js';
import type { Effort } from '../lazy/part-theory.js';
import type { PartResult } from '../lazy/part.js';
import { PARAMETERS } from '../parameters.js';
import type { SearchContext } from '../search/context.js';
import { trainsNear } from '../timetable/clashes.js';
import type { Path } from '../timetable/path.js';
import type { Timetable } from '../timetable/timetable.js';

/** The services of a folded problem, each named by its leader. A one-off train is a service of its own. */
export class Services {
  readonly all: readonly number[];
  readonly repeating: readonly number[];
  readonly oneOffs: readonly number[];
  private readonly folding: Folding;
  private readonly wishes: Path[][] = [];

  constructor(readonly context: SearchContext) {
    const { repeats } = (this.folding = context.problem.folding as Folding);
    const byDeparture = context.byDeparture();
    this.repeating = byDeparture.filter((train) => repeats[train].length > 1);
    this.oneOffs = byDeparture.filter((train) => repeats[train].length === 1);
    this.all = [...this.repeating, ...this.oneOffs];
  }

  /** The paths of its trains, if it had the network to itself. */
  wishOf(service: number): Path[] {
    return (this.wishes[service] ??= this.repeatAlone(service));
  }

  private repeatAlone(service: number): Path[] {
    const { problem, alone } = this.context;
    const { firstEdge } = problem.graph;
    const path = alone[service];
    return repeatsOf(problem, service).map((train) => ({
      ...path,
      train,
      edges: path.edges.map((edge) => edge - firstEdge[service] + firstEdge[train]),
      times: path.times.map((time) => time + this.folding.offset[train]),
    }));
  }

  /** The services with which it may share a track. */
  matesOf(service: number): number[] {
    const { context } = this;
    const mates = repeatsOf(context.problem, service).flatMap((train) => context.matesOf(train));
    return [...new Set(mates.map((train) => this.folding.leaderOf[train]))].filter(
      (mate) => mate !== service,
    );
  }

  /**
   * The placed services that are connected to it, or near its paths or wishes in one part of its day, from 0 up to 1.
   * Each has how much it has to do with the service.
   */
  near(timetable: Timetable, service: number, partOfDay: number): Map<number, number> {
    const { problem, bounds } = this.context;
    const { nearSeconds, sampled } = PARAMETERS.clockFaces;
    const distances = new Map<number, number>();
    const wishes = this.wishOf(service);
    const first = Math.floor(partOfDay * Math.max(0, wishes.length - sampled + 1));
    const sample = wishes.slice(first, first + sampled);
    for (const wish of sample) {
      for (const path of [wish, timetable.paths[wish.train]])
        if (path) trainsNear(timetable, path, nearSeconds, distances);
    }
    const pull = new Map<number, number>();
    for (const [train, distance] of distances) {
      const other = this.folding.leaderOf[train];
      const share = 1 / Math.min(repeatsOf(problem, other).length, sample.length);
      pull.set(other, (pull.get(other) ?? 0) + share * (1 - Math.max(0, distance) / nearSeconds) ** 2);
    }
    for (const partner of bounds.partnersOf(service))
      if (timetable.paths[partner]) pull.set(partner, (pull.get(partner) ?? 0) + 2);
    pull.delete(service);
    return pull;
  }

  /** The services, and then placed ones around them up to the count. Chance has a part in it. */
  around(timetable: Timetable, services: readonly number[], count: number): number[] {
    const { random } = this.context.thread;
    const chosen = new Set<number>();
    const pull = new Map<number, number>();
    const take = (service: number): void => {
      chosen.add(service);
      pull.delete(service);
      if (chosen.size >= count) return;
      for (const [other, strength] of this.near(timetable, service, random.next()))
        if (!chosen.has(other)) pull.set(other, (pull.get(other) ?? 0) + strength);
    };
    services.forEach(take);
    while (chosen.size < count && pull.size > 0) take([...pull.keys()][random.weighted([...pull.values()])]);
    return [...chosen];
  }

  /** The placed services that must be solved with these, and those that should be, to make room. */
  keptAround(timetable: Timetable, free: readonly number[]): number[] {
    // A hand-over at one instant needs ranks, and those of a train outside the part cannot change.
    const near = this.context.problem.instantSwaps
      ? this.around(timetable, free, free.length + Math.max(PARAMETERS.clockFaces.kept, 2 * free.length))
      : this.all;
    const kept = new Set([...near, ...free.flatMap((service) => this.matesOf(service))]);
    return [...kept].filter((service) => timetable.paths[service] && !free.includes(service));
  }

  /** Solves the free services among the placed ones, of which the kept may move in time. */
  solveAmong(
    timetable: Timetable,
    free: readonly number[],
    kept: readonly number[],
    effort: Effort,
  ): PartResult {
    return this.context.parts.solve(
      {
        trains: [...free, ...kept],
        kept: new Set(kept),
        fixed: timetable,
        guide: timetable,
        others: 'stay',
        looksAhead: true,
      },
      effort,
    );
  }

  /** Solves the services with the network to themselves. */
  solveAlone(trains: readonly number[], effort: Effort, guide = this.context.empty): PartResult {
    const { parts, empty } = this.context;
    return parts.solve({ trains, fixed: empty, guide, others: 'absent', looksAhead: true }, effort);
  }
}
