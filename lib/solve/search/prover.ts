import { writeSync } from 'node:fs';
const LOG = (...a: unknown[]): number => writeSync(2, a.join(' ') + '\n'); // DEBUG
import type { PartResult } from '../lazy/part.js';
import { trainsNear } from '../timetable/clashes.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';
import { displace } from './displace.js';

const CONFLICTS_TO_FIT = +(process.env.FIT ?? 150);
const FIRST_RAISE_SECONDS = 60;
/** By how much a trial limit exceeds what is proven, as a share of what the trains cost each other. */
const RAISE_SHARE = +(process.env.GROW ?? 0.6);
/** By how much the working trains grow in a round that fails. */
const GROWTH = +(process.env.WIDE ?? 1.4);
/** Taking in this many more trains costs about as much as one conflict. */
const TRAINS_PER_CONFLICT = +(process.env.TPC ?? 0.5);
/** After so many limits that were too low, there may be no schedule at all. */
const TRIAL_LIMITS = 20;
const NEAR_SECONDS = 240;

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
    if (process.env.LOG) LOG('left', left.length, this.waiting.length, performance.now());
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
    const among = isAll ? undefined : this.solveAmongOthers(trains);
    let paths = among?.paths;
    if (!paths) {
      if (among && this.widenIfHard(among)) return;
      const atCost = among?.proven ? among : this.solveAlone(trains, cost, cost);
      paths = atCost.paths ?? (atCost.proven ? this.raise(trains, cost + 1) : undefined);
      if (!paths) return;
      if (isAll) return context.board.offer(paths.toSorted((one, other) => one.train - other.train));
      this.guide.placeAll(paths);
      const alone = paths.map((path) => ({
        ...path,
        ranks: path.ranks.map((rank) => rank + ideal.nextRank),
      }));
      paths =
        context.clashingTrains(ideal, alone).size === 0
          ? alone
          : (this.solveAmongOthers(trains).paths ?? alone);
    }
    this.guide.placeAll(paths);
    for (const path of paths) this.share[path.train] = path.cost;
    const left = context.force(ideal, paths, this.share);
    if (left.length === 0) return this.working.clear();
    this.include(left.some((train) => !this.working.has(train)) ? left : context.allTrains);
    this.widenTo(GROWTH * trains.length);
  }

  /** Once a part is hard, another round with a few more trains costs more than taking in many at once. */
  private widenIfHard({ conflicts }: PartResult): boolean {
    const size = this.working.size;
    if (conflicts * TRAINS_PER_CONFLICT > GROWTH * size) this.widenTo(conflicts * TRAINS_PER_CONFLICT);
    return this.working.size > size;
  }

  /** Takes in the nearest trains, but no group that has a cost of its own to prove. */
  private widenTo(size: number): void {
    const { working, ideal, guide } = this;
    const near = new Map<number, number>();
    for (const train of working) trainsNear(ideal, guide.paths[train] as Path, NEAR_SECONDS, near);
    for (const [train] of [...near].sort((one, other) => one[1] - other[1])) {
      if (working.size >= size) return;
      if (this.groupOf[train].length === 1) this.include([train]);
    }
  }

  private solveAmongOthers(trains: readonly number[]): PartResult {
    const cost = this.costOf(trains);
    const result = this.context.solvePart(
      { trains, fixed: this.ideal, others: 'yield', guide: this.guide },
      { limit: cost, enough: cost, maxConflicts: CONFLICTS_TO_FIT },
    );
    this.conflictsLeft -= result.conflicts + 1;
    return result;
  }

  /** Finds the trains' least cost alone, which is `least` or more, and makes them a group. */
  private raise(trains: readonly number[], least: number): readonly Path[] | undefined {
    const { board, problem, alone } = this.context;
    const { delayCost, secondsPerUnit } = problem.costs.scale;
    const unavoidable = totalCost(trains.map((train) => alone[train]));
    const firstStep = Math.ceil(FIRST_RAISE_SECONDS / secondsPerUnit) * delayCost;
    for (let round = 0; ; round++) {
      const step = Math.max(firstStep, Math.ceil((least - unavoidable) * RAISE_SHARE));
      this.merge(trains, least);
      board.refresh();
      const known = board.best && trains.map((train) => board.best?.[train] as Path);
      const knownCost = known ? totalCost(known) : Infinity;
      if (known && knownCost <= least) return known;
      const limit = Math.min(round < TRIAL_LIMITS ? least + step : Infinity, knownCost - 1);
      const result = this.solveAlone(trains, limit, least);
      const { paths, proven } = result;
      if (paths) this.guide.placeAll(paths);
      if (!proven) return undefined;
      if (paths) {
        this.merge(trains, totalCost(paths));
        return paths;
      }
      least = limit + 1;
      if (least === Infinity) return void board.raiseBound(Infinity);
      this.merge(trains, least);
      if (this.widenIfHard(result)) return undefined;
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
      { trains, fixed: context.empty, others: 'absent', guide: this.guide },
      { limit, enough, maxConflicts: this.conflictsLeft, onPaths },
    );
    this.conflictsLeft -= result.conflicts + 1;
    return result;
  }

  private costOf(trains: readonly number[]): number {
    return trains.reduce((sum, train) => sum + this.share[train], 0);
  }
}
