import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';
import { DearTrains } from './dear-trains.js';
import { DelayFirst } from './delay-first.js';
import { findSchedule } from './first-schedule.js';
import { Improver } from './improver.js';
import type { Proof } from './knowledge.js';
import { proverOfAll, type Prover } from './prover.js';
import { RegionWork } from './region-work.js';
import { numberOf, type Seat } from './seat.js';

/** A prover's first turn, in the measure of `SearchContext.work`. Each later one is twice as long. */
const FIRST_TURN = 3000;
const FIRST_TURN_IN_TEAM = 15_000;
/** A region's first turn. Most are proven within it. */
const PROBE = 1200;
/** Improving pays while as much work closes this share of the gap that an open region had at first. */
const PAYING = 0.025;
/** With the bound below this share of the best cost, a proof is far off, and improving gets most of the time. */
const FAR_FROM_PROOF = 0.6;
const IMPROVING_WHEN_FAR = 4;

/**
 * One thread's search. First all threads draft and prove regions side by side. Then the first joins their
 * proofs into one, and the others improve. Proving always takes turns with improving, since it may never end.
 */
export class Search {
  private readonly regions: RegionWork;
  private readonly improver: Improver;
  private readonly isFirst: boolean;
  private readonly isAlone: boolean;
  /** In re-planning, the second thread or the only one also takes turns at finding the least delay. */
  private readonly seeksDelay: boolean;
  /** This thread's proofs that came before there was a schedule to graft them on. */
  private readonly ungrafted: Proof[] = [];
  private delayFirst?: DelayFirst;
  /** How many proofs the last attempt at a first schedule could start from. */
  private proofsTried = -1;

  constructor(
    private readonly context: SearchContext,
    regions: readonly (readonly number[])[],
    seat: Seat,
  ) {
    this.regions = new RegionWork(context, regions, seat);
    this.improver = new Improver(context, new DearTrains(context, regions, seat));
    this.isFirst = numberOf(seat) === 0;
    // Other workers may be gone, so the leader's threads leave no task to them.
    this.isAlone = this.isFirst && seat.threads === 1;
    const isSecond = seat.worker === 0 && seat.thread === 1;
    this.seeksDelay = context.problem.costs.scale.changeCost > 0 && (this.isAlone || isSecond);
  }

  /** Returns its counters. */
  run(): Record<string, number> {
    const started = performance.now();
    this.proveRegions();
    const regionSeconds = (performance.now() - started) / 1000;
    this.proveAll();
    return { ...this.context.parts.counters, regionSeconds };
  }

  private proveRegions(): void {
    const { regions } = this;
    const { board } = this.context;
    const isDone = (): boolean => board.isOver() || regions.openCount === 0;
    regions.draft(this.isFirst);
    if (this.isFirst) this.findFirstSchedule(isDone);
    for (let round = 0; !isDone(); round++) {
      const turn = round === 0 ? PROBE : FIRST_TURN * 2 ** (round - 1);
      const turnsTaken = this.takeTurns(round, turn, isDone);
      if (this.isFirst || round > 1) this.findFirstSchedule(isDone);
      if (!isDone()) this.seekDelay(turn);
      if (regions.openCount > regions.proofs.length) this.improveWhileItPays(isDone);
      // With no region left, a thread gives the others about the time that they need for theirs.
      if (turnsTaken === 0) this.improve(2 * turn, isDone);
      if (!board.best) board.rest();
    }
  }

  /** Returns their number. After the probes, each in a row that proves nothing earns improving a greater share. */
  private takeTurns(round: number, turn: number, isDone: () => boolean): number {
    const { context, regions } = this;
    let taken = 0;
    let share = round / 4;
    for (const region of regions.due(round)) {
      const workBefore = context.work;
      const proof = regions.advance(region, round, turn, round === 0 ? 0 : undefined);
      if (proof) this.ungrafted.push(proof);
      this.graftProofs(isDone);
      share = proof ? round / 4 : Math.min(2 * share, this.isFarFromProof() ? IMPROVING_WHEN_FAR : 1);
      if (!proof) this.improve(share * (context.work - workBefore), isDone);
      taken++;
    }
    return taken;
  }

  private graftProofs(isDone: () => boolean): void {
    if (!this.context.board.best) return;
    for (const { paths } of this.ungrafted.splice(0)) if (!isDone()) this.improver.graft(paths);
  }

  private improveWhileItPays(isDone: () => boolean): void {
    const { board } = this.context;
    const worthwhile = (PAYING * (board.bestCost - board.bound)) / this.regions.openCount;
    for (let gain = Infinity; gain > worthwhile && !isDone();) {
      const gainBefore = this.improver.gain;
      this.improve(PROBE, isDone);
      gain = this.improver.gain - gainBefore;
    }
  }

  private proveAll(): void {
    const { context, isFirst, isAlone } = this;
    const { board } = context;
    const isOver = (): boolean => board.isOver();
    if (isAlone || !isFirst) this.findFirstSchedule(isOver);
    let prover: Prover | undefined;
    for (let turn = isFirst && !isAlone ? FIRST_TURN_IN_TEAM : FIRST_TURN; !isOver(); turn *= 2) {
      if (isFirst || !board.best) (prover ??= proverOfAll(context, this.regions.proofs)).advance(turn);
      this.seekDelay(turn);
      board.refresh();
      if (prover?.isStuck && !board.best) board.rest();
      const onlyProves = isFirst && !isAlone && !prover?.isStuck;
      if (this.isFarFromProof()) this.improve(IMPROVING_WHEN_FAR * turn, isOver);
      else if (!onlyProves) this.improve(turn, isOver);
    }
  }

  private findFirstSchedule(isDone: () => boolean): void {
    const { board } = this.context;
    const { proofs, pieces } = this.regions;
    if (board.best || isDone() || proofs.length === this.proofsTried) return;
    this.proofsTried = proofs.length;
    const timetable = new Timetable(this.context.problem);
    for (const piece of pieces) this.context.force(timetable, piece);
    const paths = findSchedule(this.context, timetable, this.context.allTrains, () => {
      board.refresh();
      return isDone() || board.best !== undefined;
    });
    if (paths) board.offer(paths);
  }

  private seekDelay(work: number): void {
    if (this.seeksDelay && !this.context.board.isOver())
      (this.delayFirst ??= new DelayFirst(this.context)).advance(work);
  }

  private improve(work: number, isDone: () => boolean): void {
    const { context } = this;
    const until = context.work + work;
    while (context.board.best && context.work < until && !isDone()) this.improver.step();
  }

  private isFarFromProof(): boolean {
    const { board } = this.context;
    return board.bound < FAR_FROM_PROOF * board.bestCost && !this.seeksDelay;
  }
}
