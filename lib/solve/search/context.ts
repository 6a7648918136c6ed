import type { Clingo } from '../../asp/clingo.js';
import type { Problem } from '../../preprocess/problem.js';
import { Workspace, type Part, type PartResult } from '../lazy/part.js';
import { PartSolver } from '../lazy/part-solver.js';
import type { Effort } from '../lazy/part-theory.js';
import { brokenExemptions, brokenPartners, trainsNear } from '../timetable/clashes.js';
import type { Path } from '../timetable/path.js';
import { SlotFinder } from '../timetable/slot-finder.js';
import { Timetable } from '../timetable/timetable.js';
import type { Board } from './board.js';
import { Random } from './random.js';

/** What the searches of one thread share. */
export class SearchContext {
  readonly workspace: Workspace;
  readonly finder: SlotFinder;
  readonly parts: PartSolver;
  readonly random: Random;
  /** Holds the closures alone. */
  readonly empty: Timetable;
  readonly allTrains: readonly number[];
  /** By train: its best path with the network to itself. Shorter than `allTrains` if some train has none. */
  readonly alone: readonly Path[];

  constructor(
    readonly problem: Problem,
    clingo: Clingo,
    readonly board: Board,
    seed: number,
  ) {
    this.workspace = new Workspace(problem);
    this.finder = new SlotFinder(problem, this.workspace.bounds);
    this.parts = new PartSolver(clingo, this.workspace);
    this.random = new Random(seed);
    this.empty = new Timetable(problem);
    this.allTrains = Array.from({ length: problem.graph.trainCount }, (_, train) => train);
    this.alone = this.allTrains.flatMap((train) => this.finder.find(train, this.empty, 0) ?? []);
  }

  /** A measure of effort that does not depend on the clock, roughly in milliseconds. */
  get work(): number {
    const { parts, decisions, conflicts, variables } = this.parts.counters;
    return 3 * parts + (decisions + variables / 5) / 50 + conflicts / 10 + this.finder.searches / 10;
  }

  solvePart(part: Part, effort: Omit<Effort, 'seed' | 'shouldStop'>): PartResult {
    const seed = Math.floor(this.random.next() * 2 ** 30);
    return this.parts.solve(part, { ...effort, seed, shouldStop: () => this.board.isOver() });
  }

  /** Places the train in the cheapest gap that costs no more than the limit, if there is one. */
  insert(timetable: Timetable, train: number, limit = Infinity): boolean {
    const path = this.finder.find(train, timetable, this.alone[train].cost, limit);
    if (!path || brokenPartners(timetable, this.workspace.bounds, path).length > 0) return false;
    return this.placeIfExempt(timetable, [path]);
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
      for (const partner of brokenPartners(timetable, this.workspace.bounds, path)) near.set(partner, 0);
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

  /** By departure, except that a train follows at once on one with which it must share a track. */
  insertionOrder(): number[] {
    const { exemptions, areas } = this.problem;
    const mates = this.allTrains.map(() => new Set<number>());
    for (const group of exemptions.members) {
      for (const one of group) for (const other of group) mates[areas.trainOf[one]].add(areas.trainOf[other]);
    }
    const byDeparture = (one: number, other: number): number =>
      this.alone[one].times[0] - this.alone[other].times[0];
    const order = new Set<number>();
    for (const first of this.allTrains.toSorted(byDeparture)) {
      const chain = new Set(order.has(first) ? [] : [first]);
      for (const train of chain) {
        order.add(train);
        for (const mate of [...mates[train]].sort(byDeparture)) chain.add(mate);
      }
    }
    return [...order];
  }
}
