import type { PartResult } from '../lazy/part.js';
import { trainsNear } from '../timetable/clashes.js';
import { totalCost, type Path } from '../timetable/path.js';
import type { Timetable } from '../timetable/timetable.js';
import { nextTrialLimit } from '../trial-limit.js';
import type { SearchContext } from './context.js';
import { Desk } from './desk.js';
import { displace } from './displace.js';
import type { Proof } from './knowledge.js';

const CONFLICTS_TO_FIT = 100;
/** By how much the working trains grow in a round that fails. */
const GROWTH = 1.4;
/** With more conflicts than this for each train, a part is hard. */
const HARD_CONFLICTS_PER_TRAIN = 3;
const HARD_GROWTH = 2.5;
/** Beyond this share of the trains, it is cheaper to take all than to fit the others in afterwards. */
const SHARE_WORTH_ALL = 0.6;
/** Trains are tried by themselves if their groups have over so many times as many. */
const GROUPS_WORTH_AVOIDING = 3;
const NEAR_SECONDS = 300;
/** While ever fewer trains are waiting, a turn lasts this much work beyond the last such gain, up to its overtime. */
const PATIENCE = 3000;
const OVERTIME = 6000;

/** The trains that a prover schedules, as if there were no others, and where its findings go. */
export interface Scope {
  readonly trains: readonly number[];
  readonly onBound: (bound: number) => void;
  /** Whether another prover has done the work meanwhile. */
  readonly isMoot?: () => boolean;
  /** Hears of schedules for all of the trains, in any order, on the way to the proof. */
  readonly onPaths?: (paths: readonly Path[]) => void;
}

/** A prover of the whole problem. It starts from the proofs of regions, and so has only their clashes to mend. */
export function proverOfAll(context: SearchContext, proofs: readonly Proof[] = []): Prover {
  const { board, allTrains } = context;
  const scope: Scope = {
    trains: allTrains,
    onBound: (bound) => board.raiseBound(bound),
    onPaths: (paths) => board.offer(paths.toSorted((one, other) => one.train - other.train)),
  };
  return new Prover(context, new Desk(context), scope, proofs);
}

/**
 * Works up from the lower bound. Trains form disjoint groups, each with the least cost that it has alone, and
 * these add up to the bound. A timetable is filled at no more than those costs. Where a train does not fit,
 * it is scheduled together with the trains in its way, and if they cannot keep their costs, they merge into
 * one dearer group. A timetable that has become full is optimal.
 */
export class Prover {
  /** Set once the work is done, unless there is no schedule. */
  proof?: Proof;
  /** Whether the trains that must be solved together have outgrown clingo, so that there will be no proof. */
  isStuck = false;

  private readonly ideal: Timetable;
  private readonly guide: Timetable;
  private readonly groupOf: (readonly number[])[];
  private readonly share: number[];
  private readonly inScope: ReadonlySet<number>;
  private readonly waiting: number[];
  /** The trains that are being fitted in: always whole groups. */
  private readonly working = new Set<number>();
  private readonly retried = new Set<number>();
  private workUntil = 0;
  private fewestWaiting = Infinity;

  constructor(
    private readonly context: SearchContext,
    private readonly desk: Desk,
    private readonly scope: Scope,
    proofs: readonly Proof[] = [],
  ) {
    ({ ideal: this.ideal, guide: this.guide, groupOf: this.groupOf, share: this.share } = desk);
    this.inScope = new Set(scope.trains);
    desk.layOut(scope.trains);
    for (const { groups, paths } of proofs) {
      for (const group of groups) for (const train of group) this.groupOf[train] = group;
      for (const path of paths) this.share[path.train] = path.cost;
      this.guide.placeAll(paths);
      context.force(this.ideal, paths, this.share);
    }
    const left = context
      .byDeparture(scope.trains)
      .filter((train) => !this.ideal.paths[train] && !context.insert(this.ideal, train, this.share[train]));
    this.waiting = displace(context, this.ideal, left, this.share).reverse();
  }

  /** Goes on until the proof is done or about this much work is done. */
  advance(work: number, overtime = OVERTIME): void {
    const { context, ideal } = this;
    this.desk.layOut(this.scope.trains);
    const overtimeUntil = (this.workUntil = context.work + work) + overtime;
    while (
      !this.proof &&
      !this.isStuck &&
      context.work < this.workUntil &&
      !context.board.isOver() &&
      !this.scope.isMoot?.()
    ) {
      if (this.waiting.length < this.fewestWaiting) {
        this.fewestWaiting = this.waiting.length;
        this.workUntil = Math.max(this.workUntil, Math.min(overtimeUntil, context.work + PATIENCE));
      }
      if (this.working.size > 0) {
        this.fitWorkingTrains();
        continue;
      }
      const train = this.waiting.pop();
      if (train === undefined) return this.finish(this.scope.trains.map((own) => ideal.paths[own] as Path));
      if (ideal.paths[train] || context.insert(ideal, train, this.share[train])) continue;
      const wish = this.share[train] > context.alone[train].cost ? this.guide.paths[train] : undefined;
      const clashing = context.clashingTrains(ideal, [wish ?? context.alone[train]]);
      const trains = [...new Set([train, ...context.matesOf(train), ...clashing])];
      if (!this.fitWithoutGroups(trains)) this.include(trains);
    }
  }

  /**
   * Where a few trains belong to far larger groups, they can often be fitted in by themselves, each at no more
   * than its share. That proves nothing if it fails. Trains that it pushes out are left waiting.
   */
  private fitWithoutGroups(first: readonly number[]): boolean {
    const { context, ideal, guide, share } = this;
    const trains = new Set(first);
    const sizeWithGroups = (): number =>
      [...new Set([...trains].map((train) => this.groupOf[train]))].reduce(
        (sum, group) => sum + group.length,
        0,
      );
    while (trains.size * GROUPS_WORTH_AVOIDING < sizeWithGroups()) {
      for (const train of trains)
        guide.place(ideal.paths[train] ?? guide.paths[train] ?? context.alone[train]);
      const { paths } = this.solveAmongOthers([...trains]);
      if (!paths || paths.some((path) => path.cost > share[path.train])) return false;
      const left = context.force(ideal, paths, share);
      this.waiting.push(...left);
      if (left.every((train) => trains.has(train))) return left.length === 0;
      for (const train of left) trains.add(train);
    }
    return false;
  }

  private finish(paths: readonly Path[]): void {
    const { trains, onPaths } = this.scope;
    const groups = new Set(trains.map((train) => this.groupOf[train]));
    const isDearer = (group: readonly number[]): boolean =>
      group.length > 1 || this.share[group[0]] > this.context.alone[group[0]].cost;
    this.proof = { paths, groups: [...groups].filter(isDearer) };
    onPaths?.(paths);
  }

  private fitWorkingTrains(): void {
    const { context, ideal } = this;
    const trains = [...this.working];
    this.isStuck = !context.parts.hasRoomFor(trains);
    if (this.isStuck) return;
    const isAll = trains.length === this.scope.trains.length;
    const among = isAll ? undefined : this.solveAmongOthers(trains);
    let paths = among?.paths;
    if (!paths) {
      paths = this.optimiseAlone(trains, among?.proven ?? false);
      if (!paths) return;
      if (isAll) return this.finish(paths);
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
    this.include(left.some((train) => !this.working.has(train)) ? left : this.scope.trains);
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
        shouldStop: this.scope.isMoot,
        trialLimit: (floor) => {
          this.merge(trains, floor);
          const least = this.costOf(trains);
          return trials++ === 0 && !mustRise ? least : nextTrialLimit(problem, least, unavoidable, trials);
        },
        onPaths: (paths) => {
          if (paths.length === this.scope.trains.length) this.scope.onPaths?.(paths);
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
    this.scope.onBound(this.costOf(this.scope.trains));
  }

  private include(trains: Iterable<number>): void {
    const { alone, parts } = this.context;
    const all = this.scope.trains;
    const add = (train: number): void => {
      if (this.working.has(train)) return;
      this.working.add(train);
      this.guide.place(this.ideal.paths[train] ?? alone[train]);
    };
    for (const train of trains) if (!this.working.has(train)) this.groupOf[train].forEach(add);
    if (this.working.size > all.length * SHARE_WORTH_ALL && parts.hasRoomFor(all)) all.forEach(add);
  }

  /** Up to so many other trains, placed or not, leaving out groups that have a cost of their own to prove. */
  private nearestTrains(count: number): number[] {
    const { working, guide, context } = this;
    const near = new Map<number, number>();
    if (count > 0)
      for (const train of working) trainsNear(context.wishes, guide.paths[train] as Path, NEAR_SECONDS, near);
    const nearest = [...near]
      .filter(([train]) => this.inScope.has(train) && !working.has(train) && this.groupOf[train].length === 1)
      .sort((one, other) => one[1] - other[1])
      .slice(0, Math.ceil(count))
      .map(([train]) => train);
    return context.parts.hasRoomFor([...working, ...nearest]) ? nearest : [];
  }

  private costOf(trains: readonly number[]): number {
    return trains.reduce((sum, train) => sum + this.share[train], 0);
  }
}
