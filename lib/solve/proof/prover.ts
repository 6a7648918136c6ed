import type { PartResult } from '../lazy/part.js';
import { PARAMETERS } from '../parameters.js';
import { trainsNear } from '../timetable/clashes.js';
import { totalCost, type Path } from '../timetable/path.js';
import type { Timetable } from '../timetable/timetable.js';
import { nextTrialLimit } from '../trial-limit.js';
import type { SearchContext } from '../search/context.js';
import type { ProofTables } from './proof-tables.js';
import { displace } from './displace.js';
import type { Proof } from '../search/knowledge.js';
import type { Payoff } from '../search/strategy.js';

/** The trains that a prover schedules, as if there were no others, and where its findings go. */
export interface Scope {
  readonly trains: readonly number[];
  readonly onBound: (bound: number) => void;
  /** Whether another prover has done the work meanwhile. */
  readonly isMoot?: () => boolean;
  /** Hears of schedules for all of the trains, in any order, on the way to the proof. */
  readonly onPaths?: (paths: readonly Path[]) => void;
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
  private isStuck = false;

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
  private turns = 0;
  private turn = 0;
  private fewestWaiting = Infinity;

  constructor(
    private readonly context: SearchContext,
    private readonly tables: ProofTables,
    private readonly scope: Scope,
    proofs: readonly Proof[] = [],
  ) {
    ({ ideal: this.ideal, guide: this.guide, groupOf: this.groupOf, share: this.share } = tables);
    this.inScope = new Set(scope.trains);
    tables.layOut(scope.trains);
    for (const { groups, paths } of proofs) {
      for (const group of groups) for (const train of group) this.groupOf[train] = group;
      for (const path of paths) this.share[path.train] = path.cost;
      this.guide.placeAll(paths);
      context.force(this.ideal, paths, this.share);
    }
    for (const train of scope.trains) {
      const path = context.state.incumbent?.[train];
      if (path && !this.ideal.paths[train] && path.cost <= this.share[train] && proofs.length === 0)
        context.placeIfExempt(this.ideal, [path]);
    }
    const left = context
      .byDeparture(scope.trains)
      .filter((train) => !this.ideal.paths[train] && !context.insert(this.ideal, train, this.share[train]));
    this.waiting = displace(context, this.ideal, left, this.share).reverse();
  }

  get bound(): number {
    return this.costOf(this.scope.trains);
  }

  get isDone(): boolean {
    return this.proof !== undefined || this.isStuck;
  }

  /**
   * Goes on until it is done, or has gone about this much work without getting nearer. Its progress is as
   * much of the gap as its share of the waiting trains that it has placed.
   */
  advance(work: number): Payoff {
    const [bound, waiting] = [this.bound, Math.min(this.fewestWaiting, this.waiting.length) + 1];
    this.tables.layOut(this.scope.trains);
    this.turns++;
    this.turn = work;
    this.workUntil = this.context.work + work;
    this.placeWaitingTrains();
    const placed = 1 - (Math.min(this.fewestWaiting, this.waiting.length) + 1) / waiting;
    const rise = this.bound - bound;
    return { gain: rise < Infinity ? rise : 0, progress: placed * this.gap() };
  }

  /** How far the incumbent lies above this prover's bound. */
  private gap(): number {
    const { incumbent } = this.context.state;
    const { trains } = this.scope;
    return incumbent
      ? Math.max(0, totalCost(trains.map((train) => incumbent[train])) - this.costOf(trains))
      : 0;
  }

  private placeWaitingTrains(): void {
    const { context, ideal } = this;
    while (
      !this.isDone &&
      context.work < this.workUntil &&
      !context.state.isOver() &&
      !this.scope.isMoot?.()
    ) {
      if (this.waiting.length < this.fewestWaiting) {
        if (this.fewestWaiting < Infinity)
          this.prolong(1 - (this.waiting.length + 1) / (this.fewestWaiting + 1));
        this.fewestWaiting = this.waiting.length;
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
      this.include([train, ...context.matesOf(train), ...clashing]);
    }
  }

  /** A turn that has done this share of what was left goes on for longer. */
  private prolong(share: number): void {
    this.workUntil += PARAMETERS.proof.overtime * share * this.turn;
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
    this.include(this.nearestTrains(PARAMETERS.proof.growth * trains.length - this.working.size));
  }

  private solveAmongOthers(trains: readonly number[]): PartResult {
    const cost = this.costOf(trains);
    return this.context.parts.solve(
      { trains, fixed: this.ideal, others: 'yield', guide: this.guide },
      { limit: cost, enough: cost, maxConflicts: PARAMETERS.proof.conflictsToFit },
    );
  }

  /** Finds the trains' least cost with the network to themselves, and makes them a group if it has risen. */
  private optimiseAlone(trains: readonly number[], mustRise: boolean): readonly Path[] | undefined {
    const { context } = this;
    const { state, problem, alone } = context;
    if (mustRise) this.merge(trains, this.costOf(trains) + 1);
    state.refresh();
    const known = state.incumbent && trains.map((train) => state.incumbent?.[train] as Path);
    const unavoidable = totalCost(trains.map((train) => alone[train]));
    // A hard part is not solved until it has taken in more trains, since it would be solved again for each.
    const more = this.nearestTrains((PARAMETERS.proof.hardGrowth - 1) * trains.length);
    const isWide = more.length < (PARAMETERS.proof.growth - 1) * trains.length;
    const workBefore = context.work;
    let trials = 0;
    const result = context.parts.solve(
      {
        trains,
        fixed: context.empty,
        others: 'absent',
        guide: this.guide,
        looksAhead: this.turns % PARAMETERS.proof.lookaheadEvery === 0,
      },
      {
        limit: known ? totalCost(known) - 1 : Infinity,
        enough: this.costOf(trains),
        maxConflicts: isWide
          ? Infinity
          : PARAMETERS.proof.conflictsToFit + PARAMETERS.proof.hardConflictsPerTrain * trains.length,
        maxWork: () => this.workUntil - workBefore,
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
    const gap = this.gap();
    if (gap > 0) this.prolong(Math.min(1, (cost - this.costOf(trains)) / gap));
    this.share[trains[0]] += cost - this.costOf(trains);
    for (const train of trains) this.groupOf[train] = trains;
    this.scope.onBound(this.bound);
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
    if (this.working.size > all.length * PARAMETERS.proof.shareWorthAll && parts.hasRoomFor(all))
      all.forEach(add);
  }

  /** Up to so many other trains, placed or not, leaving out groups that have a cost of their own to prove. */
  private nearestTrains(count: number): number[] {
    const { working, guide, context } = this;
    const near = new Map<number, number>();
    if (count > 0)
      for (const train of working)
        trainsNear(context.wishes, guide.paths[train] as Path, PARAMETERS.proof.nearSeconds, near);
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
