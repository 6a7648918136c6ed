import type { Problem } from '../../preprocess/problem.js';
import { brokenExemptions, brokenPartners, isBlocked, trainsNear } from './clashes.js';
import { makePath, type Path } from './path.js';
import { SlotFinder } from './slot-finder.js';
import { Timetable } from './timetable.js';
import { TrainBounds } from './train-bounds.js';

/** Puts trains into timetables one at a time, without clingo. */
export class Placer {
  readonly bounds: TrainBounds;
  readonly finder: SlotFinder;
  /** Holds the closures alone. */
  readonly empty: Timetable;
  readonly allTrains: readonly number[];
  /** By train: its best path with the network to itself. Shorter than `allTrains` if some train has none. */
  readonly alone: readonly Path[];
  private departures?: readonly number[];
  private wished?: Timetable;

  constructor(
    readonly problem: Problem,
    alone?: readonly Path[],
  ) {
    this.bounds = new TrainBounds(problem);
    this.finder = new SlotFinder(problem, this.bounds);
    this.empty = new Timetable(problem);
    this.allTrains = Array.from({ length: problem.graph.trainCount }, (_, train) => train);
    this.alone =
      alone ?? this.allTrains.flatMap((train) => this.cheapestPath(train, this.empty, 0, Infinity) ?? []);
  }

  /** Places the train in the cheapest gap that costs no more than the limit, if there is one. */
  insert(timetable: Timetable, train: number, limit = Infinity): boolean {
    const path = this.cheapestPath(train, timetable, this.alone[train].cost, limit);
    if (!path || brokenPartners(timetable, this.bounds, path).length > 0) return false;
    return this.placeIfExempt(timetable, [path]);
  }

  private cheapestPath(
    train: number,
    timetable: Timetable,
    expected: number,
    limit: number,
  ): Path | undefined {
    const planned = this.plannedPath(train, timetable);
    const kept = planned && planned.cost <= limit ? planned : undefined;
    const changeCost = this.problem.baseline[train] ? this.problem.costs.scale.changeCost : 0;
    const allowed = (kept ? kept.cost - 1 : limit) - changeCost;
    return (allowed < 0 ? undefined : this.finder.find(train, timetable, expected, allowed)) ?? kept;
  }

  /** The train's run of the baseline, if the timetable has room for it. */
  plannedPath(train: number, timetable: Timetable): Path | undefined {
    const planned = this.problem.baseline[train];
    if (!planned) return undefined;
    const path = makePath(
      this.problem,
      planned.edges,
      planned.times,
      planned.ranks.map((_, i) => timetable.nextRank + i),
    );
    return isBlocked(timetable, path) || brokenPartners(timetable, this.bounds, path).length > 0
      ? undefined
      : path;
  }

  /** Moving a train can take away an exemption between two others. Then the timetable stays as it was. */
  placeIfExempt(timetable: Timetable, paths: readonly Path[]): boolean {
    const before = paths.flatMap((path) => timetable.paths[path.train] ?? []);
    timetable.placeAll(paths);
    if (paths.every((path) => brokenExemptions(timetable, path.train).length === 0)) return true;
    for (const path of paths) timetable.remove(path.train);
    timetable.placeAll(before);
    return false;
  }

  /** The other placed trains with which the paths share a resource at one time, or break a connection. */
  clashingTrains(timetable: Timetable, paths: readonly Path[], margin = 0): Set<number> {
    const near = new Map<number, number>();
    for (const path of paths) {
      trainsNear(timetable, path, margin + (this.problem.instantSwaps ? 0 : 1), near);
      for (const partner of brokenPartners(timetable, this.bounds, path)) near.set(partner, 0);
    }
    for (const path of paths) near.delete(path.train);
    return new Set(near.keys());
  }

  /**
   * Places the paths and takes out the trains in their way, which are then given other slots within their
   * limits of cost. Returns the trains that must be solved together with the paths' for all to fit.
   */
  force(timetable: Timetable, paths: readonly Path[], limits?: readonly number[]): number[] {
    const evicted = [...this.clashingTrains(timetable, paths)];
    const before = evicted.flatMap((train) => timetable.remove(train) ?? []);
    timetable.placeAll(paths);
    const left = before
      .map((path) => path.train)
      .filter((train) => !this.insert(timetable, train, limits?.[train]));
    const unexempt = [...paths, ...before].flatMap((path) => brokenExemptions(timetable, path.train));
    for (const train of unexempt) timetable.remove(train);
    return [...left, ...unexempt];
  }

  /** How many trains cost more in a schedule than they would alone. All, if there is none. */
  costlyCount(paths: readonly Path[] | undefined): number {
    return this.alone.filter(({ train, cost }) => !paths || paths[train].cost > cost).length;
  }

  /** Where few trains delay each other, they do so in small groups, and a proof is near. */
  isPunctual(paths: readonly Path[] | undefined): boolean {
    return 2 * this.costlyCount(paths) < this.allTrains.length;
  }

  /** The trains with which this one may share a track. */
  matesOf(train: number): number[] {
    const { exemptions, areas } = this.problem;
    const mates = new Set<number>();
    if (exemptions.members.length === 0) return [];
    for (const group of exemptions.groupOf.subarray(areas.firstArea[train], areas.firstArea[train + 1])) {
      if (group >= 0) for (const area of exemptions.members[group]) mates.add(areas.trainOf[area]);
    }
    mates.delete(train);
    return [...mates];
  }

  /** Every train on its best path alone, clashes and all: it tells which trains want the same track. */
  get wishes(): Timetable {
    if (!this.wished)
      (this.wished = new Timetable(this.problem, true)).placeAll(
        this.byDeparture().map((train) => this.alone[train]),
      );
    return this.wished;
  }

  /** The trains that have a run of the baseline to keep come first. `postponements` are seconds, by train. */
  byDeparture(trains: Iterable<number> = this.allTrains, postponements: readonly number[] = []): number[] {
    const departures = (this.departures ??= this.alone.map((path) => this.departureOf(path)));
    const isNew = (train: number): number => (this.problem.baseline[train] ? 0 : 1);
    const timeOf = (train: number): number => departures[train] + (postponements.at(train) ?? 0);
    return [...trains].sort(
      (one, other) => isNew(one) - isNew(other) || timeOf(one) - timeOf(other) || one - other,
    );
  }

  /** A train may begin long before it first takes a resource. */
  private departureOf({ edges, times }: Path): number {
    const { firstUse } = this.problem.areas;
    const first = edges.findIndex((edge) => firstUse[edge] < firstUse[edge + 1]);
    return times[Math.max(0, first)];
  }
}
