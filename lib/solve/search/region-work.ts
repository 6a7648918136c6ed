import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';
import { Desk } from './desk.js';
import { findSchedule } from './first-schedule.js';
import type { Proof } from './knowledge.js';
import { Prover } from './prover.js';
import { numberOf, seatCount, type Seat } from './seat.js';

/** So many threads take a region's next turn if its owner is late for it. All others wait one round more. */
const STAND_INS = 2;

/**
 * One thread's part in drafting and proving the regions. Nobody hands out work: a thread begins with its own
 * regions, goes on to those that nobody has begun, and takes over one that has fallen behind: its thread may be dead.
 */
export class RegionWork {
  private readonly own: readonly number[];
  private readonly order: readonly number[];
  private readonly provers = new Map<number, Prover>();
  private desk?: Desk;

  constructor(
    private readonly context: SearchContext,
    private readonly regions: readonly (readonly number[])[],
    private readonly seat: Seat,
  ) {
    const seats = seatCount(seat);
    const all = [...regions.keys()];
    // Their owners come to these last.
    const others = all
      .filter((region) => this.distanceTo(region) > 0)
      .sort(
        (one, other) =>
          Math.floor(other / seats) - Math.floor(one / seats) ||
          this.distanceTo(one) - this.distanceTo(other),
      );
    this.own = all.filter((region) => this.distanceTo(region) === 0);
    this.order = [...this.own, ...others];
  }

  /** In the order of the regions, whoever made them. */
  get proofs(): Proof[] {
    return this.regions.flatMap((_, region) => this.context.board.regions.get(region)?.proof ?? []);
  }

  get openCount(): number {
    return this.regions.length - this.proofs.length;
  }

  /** The best paths at hand for each region that has any. */
  get pieces(): (readonly Path[])[] {
    const states = this.regions.map((_, region) => this.context.board.regions.get(region));
    return states.map((state) => state?.proof?.paths ?? state?.draft).filter((paths) => paths !== undefined);
  }

  /** Schedules this thread's own regions, each by itself, and on request the others that still lack paths. */
  draft(othersToo: boolean): void {
    const { context } = this;
    const { board } = context;
    let timetable: Timetable | undefined;
    for (const region of othersToo ? this.order : this.own) {
      const isNeedless = (): boolean => {
        board.refresh();
        const { draft, proof } = board.regions.get(region) ?? {};
        return board.isOver() || (board.best ?? draft ?? proof) !== undefined;
      };
      if (isNeedless()) continue;
      timetable ??= new Timetable(context.problem);
      const draft = findSchedule(context, timetable, this.regions[region], isNeedless);
      for (const train of this.regions[region]) timetable.remove(train);
      if (draft) board.noteRegion(region, { turns: 0, bound: 0, draft });
    }
  }

  /** The regions that fall to this thread in a round, each decided only when its turn comes. */
  *due(round: number): Generator<number> {
    const { board } = this.context;
    for (const region of this.order) {
      board.refresh();
      if (board.isOver()) return;
      const { turns = 0, proof } = board.regions.get(region) ?? {};
      if (this.provers.get(region)?.isStuck) continue;
      const isMine = this.provers.has(region) || (turns === 0 && this.own.length > 0);
      const standsIn = round > 0 && this.distanceTo(region) <= STAND_INS;
      if (!proof && (turns < round || (turns === round && (isMine || standsIn)))) yield region;
    }
  }

  advance(region: number, round: number, work: number, overtime?: number): Proof | undefined {
    const { context } = this;
    const { board } = context;
    board.noteRegion(region, { turns: round + 1, bound: 0 });
    const prover =
      this.provers.get(region) ??
      new Prover(context, (this.desk ??= new Desk(context)), {
        trains: this.regions[region],
        onBound: (bound) => board.noteRegion(region, { turns: 0, bound }),
        isMoot: () => {
          board.refresh();
          return board.regions.get(region)?.proof !== undefined;
        },
      });
    this.provers.set(region, prover);
    prover.advance(work, overtime);
    const { proof } = prover;
    if (proof) board.noteRegion(region, { turns: 0, bound: totalCost(proof.paths), proof });
    return proof;
  }

  /** How many seats further on its owner sits. */
  private distanceTo(region: number): number {
    const seats = seatCount(this.seat);
    return (region + seats - numberOf(this.seat)) % seats;
  }
}
