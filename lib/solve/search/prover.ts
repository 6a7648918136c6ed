import type { PartResult } from '../lazy/part.js';
import { trainsNear } from '../timetable/clashes.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import { nextTrialLimit } from '../trial-limit.js';
import type { SearchContext } from './context.js';
import { displace } from './displace.js';

const CONFLICTS_TO_FIT = 100;
/** By how much the working trains grow in a round that fails. */
const GROWTH = 1.4;
/** With more conflicts than this for each train, a part is hard. */
const HARD_CONFLICTS_PER_TRAIN = 3;
const HARD_GROWTH = 2.5;
/** Beyond this share of the trains, it is cheaper to take all than to fit the others in afterwards. */
const SHARE_WORTH_ALL = 0.6;
const NEAR_SECONDS = 300;

/**
 * Works up from the lower bound. Trains form disjoint groups, each with the least cost that it has alone, and
 * these add up to the bound. A timetable is filled at no more than those costs. Where a train does not fit,
 * it is scheduled together with the trains in its way, and if they cannot keep their costs, they merge into
 * one dearer group. A timetable that has become full is optimal.
 */
export class Prover {
  private readonly ideal: Timetable;
  /** The latest path of every working train. These may clash. */
  private readonly guide: Timetable;
  /** By train: its group, and its share of the group's cost. */
  private readonly groupOf: (readonly number[])[];
  private readonly share: number[];
  private readonly waiting: number[];
  /** The trains that are being fitted in: always whole groups. */
  private readonly working = new Set<number>();
  private readonly retried = new Set<number>();
  private workUntil = 0;

  constructor(private readonly context: SearchContext) {
    this.ideal = new Timetable(context.problem);
    this.guide = new Timetable(context.problem);
    this.groupOf = context.allTrains.map((train) => [train]);
    this.share = context.alone.map((path) => path.cost);
    const left = context
      .byDeparture()
      .filter((train) => !context.insert(this.ideal, train, this.share[train]));
    this.waiting = displace(context, this.ideal, left, this.share).reverse();
  }

  /** Goes on until the proof is done or about this much work is done. */
  advance(work: number): void {
    const { context, ideal } = this;
    this.workUntil = context.work + work;
    while (context.work < this.workUntil && !context.board.isOver()) {
      if (this.working.size > 0) {
        this.fitWorkingTrains();
        continue;
      }
      const train = this.waiting.pop();
      if (train === undefined) return context.board.offer(ideal.paths as Path[]);
      if (ideal.paths[train] || context.insert(ideal, train, this.share[train])) continue;
      this.include([
        train,
        ...context.matesOf(train),
        ...context.clashingTrains(ideal, [context.alone[train]]),
      ]);
    }
  }

  private fitWorkingTrains(): void {
    const { context, ideal } = this;
    const trains = [...this.working];
    const isAll = trains.length === context.allTrains.length;
    const among = isAll ? undefined : this.solveAmongOthers(trains);
    let paths = among?.paths;
    if (!paths) {
      paths = this.optimiseAlone(trains, among?.proven ?? false);
      if (!paths || isAll) return;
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
    // Most trains that are pushed out find room with a few others, so each gets one try at that.
    if (left.every((train) => !this.retried.has(train) && !this.working.has(train))) {
      for (const train of left) this.retried.add(train);
      this.waiting.push(...left);
      return this.working.clear();
    }
    this.include(left.some((train) => !this.working.has(train)) ? left : context.allTrains);
    this.include(this.nearestTrains(GROWTH * trains.length - this.working.size));
  }

  private solveAmongOthers(trains: readonly number[]): PartResult {
    const cost = this.costOf(trains);
    return this.context.solvePart(
      { trains, fixed: this.ideal, others: 'yield', guide: this.guide },
      { limit: cost, enough: cost, maxConflicts: CONFLICTS_TO_FIT },
    );
  }

  /** Finds the trains' least cost with the network to themselves, and makes them a group if it has risen. */
  private optimiseAlone(trains: readonly number[], mustRise: boolean): readonly Path[] | undefined {
    const { context } = this;
    const { board, problem, alone } = context;
    if (mustRise) this.merge(trains, this.costOf(trains) + 1);
    board.refresh();
    const known = board.best && trains.map((train) => board.best?.[train] as Path);
    const unavoidable = totalCost(trains.map((train) => alone[train]));
    // A hard part is not solved until it has taken in more trains, since it would be solved again for each.
    const more = this.nearestTrains((HARD_GROWTH - 1) * trains.length);
    const isWide = more.length < (GROWTH - 1) * trains.length;
    let trials = 0;
    const result = context.solvePart(
      { trains, fixed: context.empty, others: 'absent', guide: this.guide },
      {
        limit: known ? totalCost(known) - 1 : Infinity,
        enough: this.costOf(trains),
        maxConflicts: isWide ? Infinity : CONFLICTS_TO_FIT + HARD_CONFLICTS_PER_TRAIN * trains.length,
        maxWork: this.workUntil - context.work,
        trialLimit: (floor) => {
          this.merge(trains, floor);
          const least = this.costOf(trains);
          return trials++ === 0 && !mustRise ? least : nextTrialLimit(problem, least, unavoidable, trials);
        },
        onPaths: (paths) => {
          if (paths.length === alone.length)
            board.offer(paths.toSorted((one, other) => one.train - other.train));
        },
      },
    );
    const paths = result.paths ?? (result.proven ? known : undefined);
    if (paths) this.guide.placeAll(paths);
    if (result.proven) this.merge(trains, paths ? totalCost(paths) : Infinity);
    else if (!isWide) this.include(more);
    return result.proven ? paths : undefined;
  }

  private merge(trains: readonly number[], cost: number): void {
    if (cost <= this.costOf(trains)) return;
    this.share[trains[0]] += cost - this.costOf(trains);
    for (const train of trains) this.groupOf[train] = trains;
    this.context.board.raiseBound(this.costOf(this.context.allTrains));
  }

  private include(trains: Iterable<number>): void {
    const { allTrains, alone } = this.context;
    const add = (train: number): void => {
      if (this.working.has(train)) return;
      this.working.add(train);
      this.guide.place(this.ideal.paths[train] ?? alone[train]);
    };
    for (const train of trains) if (!this.working.has(train)) this.groupOf[train].forEach(add);
    if (this.working.size > allTrains.length * SHARE_WORTH_ALL) allTrains.forEach(add);
  }

  /** Up to so many other trains, placed or not, leaving out groups that have a cost of their own to prove. */
  private nearestTrains(count: number): number[] {
    const { working, guide, context } = this;
    const near = new Map<number, number>();
    if (count > 0)
      for (const train of working) trainsNear(context.wishes, guide.paths[train] as Path, NEAR_SECONDS, near);
    return [...near]
      .filter(([train]) => !working.has(train) && this.groupOf[train].length === 1)
      .sort((one, other) => one[1] - other[1])
      .slice(0, Math.ceil(count))
      .map(([train]) => train);
  }

  private costOf(trains: readonly number[]): number {
    return trains.reduce((sum, train) => sum + this.share[train], 0);
  }
}
