import type { PartResult } from '../lazy/part.js';
import { brokenExemptions } from '../timetable/clashes.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';
import { displace } from './displace.js';

const CONFLICTS_TO_FIT = +(process.env.FIT ?? 300);
const FIRST_RAISE_SECONDS = 60;

/**
 * Works up from the lower bound. Trains form disjoint groups, each with the least cost that it has alone, and
 * these add up to the bound. A timetable is filled at no more than those costs. Where a train does not fit,
 * it is scheduled together with the trains in its way, and if they cannot keep their costs, they merge into
 * one dearer group. A timetable that has become full is optimal.
 */
export class Prover {
  private readonly ideal: Timetable;
  /** The latest path of every train, placed or not, which may clash. */
  private readonly guide: Timetable;
  /** By train: its group, and its share of the group's cost. */
  private readonly groupOf: (readonly number[])[];
  private readonly share: number[];
  private readonly waiting: number[];
  /** The trains that are being fitted in. */
  private working = new Set<number>();
  private conflictsLeft = 0;

  constructor(private readonly context: SearchContext) {
    this.ideal = new Timetable(context.problem);
    this.guide = new Timetable(context.problem);
    this.groupOf = context.allTrains.map((train) => [train]);
    this.share = context.alone.map((path) => path.cost);
    const left = context
      .insertionOrder()
      .filter((train) => !context.insert(this.ideal, train, this.share[train]));
    this.waiting = displace(context, this.ideal, left, this.share).reverse();
    if (process.env.LOG) console.error('left', left.length, this.waiting.length, performance.now());
  }

  /** Goes on until the proof is done or about this many conflicts are spent. */
  advance(conflicts: number): void {
    const { board } = this.context;
    this.conflictsLeft = conflicts;
    while (this.conflictsLeft > 0 && !board.isOver()) {
      if (this.working.size > 0) {
        this.fitWorkingTrains();
        continue;
      }
      const train = this.waiting.pop();
      if (train === undefined) return board.offer(this.ideal.paths as Path[]);
      if (this.ideal.paths[train] || this.context.insert(this.ideal, train, this.share[train])) continue;
      this.include([train, ...this.context.clashingTrains(this.ideal, [this.context.alone[train]])]);
    }
  }

  private include(trains: Iterable<number>): void {
    const { allTrains, alone } = this.context;
    const add = (train: number): void => {
      if (this.working.has(train)) return;
      this.working.add(train);
      this.guide.place(this.ideal.paths[train] ?? alone[train]);
    };
    for (const train of trains) if (!this.working.has(train)) this.groupOf[train].forEach(add);
    if (this.working.size > allTrains.length * 0.8) allTrains.forEach(add);
  }

  private fitWorkingTrains(): void {
    const { context, ideal } = this;
    const trains = [...this.working];
    const cost = this.costOf(trains);
    const isAll = trains.length === context.allTrains.length;
    if (!isAll && this.fitAmongOthers(trains)) return;

    const atCost = this.solveAlone(trains, cost, cost);
    const paths = atCost.paths ?? (atCost.proven ? this.raise(trains, cost + 1) : undefined);
    if (!paths) return;
    this.guide.placeAll(paths);
    if (isAll) return context.board.offer(paths.toSorted((one, other) => one.train - other.train));
    const clashing = context.clashingTrains(ideal, paths);
    if (clashing.size === 0) {
      const ranked = paths.map((path) => ({
        ...path,
        ranks: path.ranks.map((rank) => rank + ideal.nextRank),
      }));
      if (this.settle(ranked)) return;
    } else if (!atCost.paths && this.fitAmongOthers(trains)) return;
    this.include(clashing);
    if (this.working.size === trains.length) this.include(this.exemptionPartners(paths));
  }

  private exemptionPartners(paths: readonly Path[]): number[] {
    const trial = new Timetable(this.context.problem);
    trial.placeAll(this.ideal.paths.filter((path) => path !== undefined));
    trial.placeAll(paths);
    const partners = paths.flatMap((path) => brokenExemptions(trial, path.train));
    return partners.some((train) => !this.working.has(train)) ? partners : [...this.context.allTrains];
  }

  private fitAmongOthers(trains: readonly number[]): boolean {
    const cost = this.costOf(trains);
    const result = this.context.solvePart(
      { trains, fixed: this.ideal, relaxed: false, guide: this.guide },
      { limit: cost, enough: cost, maxConflicts: CONFLICTS_TO_FIT },
    );
    this.conflictsLeft -= result.conflicts + 1;
    return !!result.paths && this.settle(result.paths);
  }

  private settle(paths: readonly Path[]): boolean {
    if (!this.context.placeIfExempt(this.ideal, paths)) return false;
    for (const path of paths) this.share[path.train] = path.cost;
    this.working = new Set();
    return true;
  }

  /** Finds the trains' least cost alone, which is `least` or more, and makes them a group. */
  private raise(trains: readonly number[], least: number): readonly Path[] | undefined {
    const { board, problem } = this.context;
    const { delayCost, secondsPerUnit } = problem.costs.scale;
    const start = least;
    let step = Math.ceil(FIRST_RAISE_SECONDS / secondsPerUnit) * delayCost;
    for (; ; step = Math.max(step, Math.ceil((least - start) * +(process.env.GROW ?? 0.5)))) {
      this.merge(trains, least);
      board.refresh();
      const known = board.best && trains.map((train) => board.best?.[train] as Path);
      const knownCost = known ? totalCost(known) : Infinity;
      if (known && knownCost <= least) return known;
      const limit = step > 2 ** 20 * delayCost ? knownCost - 1 : Math.min(least + step, knownCost - 1);
      const { paths, proven } = this.solveAlone(trains, limit, least);
      if (paths) this.guide.placeAll(paths);
      if (!proven) return undefined;
      if (paths) {
        this.merge(trains, totalCost(paths));
        return paths;
      }
      least = limit + 1;
      if (least === Infinity) return void board.raiseBound(Infinity);
    }
  }

  private merge(trains: readonly number[], cost: number): void {
    this.share[trains[0]] += cost - this.costOf(trains);
    for (const train of trains) this.groupOf[train] = trains;
    this.context.board.raiseBound(this.costOf(this.context.allTrains));
  }

  private solveAlone(trains: readonly number[], limit: number, enough: number): PartResult {
    const { context } = this;
    const onPaths = (paths: readonly Path[]): void => {
      if (paths.length === context.allTrains.length)
        context.board.offer(paths.toSorted((one, other) => one.train - other.train));
    };
    const result = context.solvePart(
      { trains, fixed: context.empty, relaxed: true, guide: this.guide },
      { limit, enough, maxConflicts: this.conflictsLeft, onPaths },
    );
    this.conflictsLeft -= result.conflicts + 1;
    return result;
  }

  private costOf(trains: readonly number[]): number {
    return trains.reduce((sum, train) => sum + this.share[train], 0);
  }
}
