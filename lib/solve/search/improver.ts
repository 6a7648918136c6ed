import type { Span } from '../lazy/part.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';
import type { DearTrains } from './dear-trains.js';
import { findSchedule } from './first-schedule.js';
import { interactingTrains, place, ringAround, timeWindow, type Neighbourhood } from './neighbourhoods.js';

const CONFLICTS_PER_STEP = 200;
/** It may exceed the number of trains, as a size also widens the spans. */
const LARGEST_SIZE = 100;
/** How often a part starts from first come, first served, and not from the orders that it has. */
const FRESH_SHARE = 0.5;
const NEVER: Span = [Infinity, Infinity];
/** How much of a move's record is kept each time that it is used. */
const MEMORY = 0.97;
/** The part of the effort that is shared out evenly, whatever has paid off. */
const EXPLORATION = 0.3;
const LONGEST_SHIFT_SECONDS = 1800;
/** For each freed train, the times of so many more may move. */
const RING = 2;
/** How much work may go into making room for the trains that a graft pushes out. */
const GRAFTING_WORK = 300;

interface Move {
  readonly run: (move: Move) => void;
  size: number;
  gain: number;
  work: number;
  uses: number;
}

/**
 * Large neighbourhood search. It works down from the best schedule by freeing a few trains, a time window or a
 * place, and solving that part exactly. Each kind of move gets effort as it has paid off, and grows while its
 * parts are solved to the end.
 */
export class Improver {
  /** What all steps have saved. */
  gain = 0;
  private readonly timetable: Timetable;
  private readonly moves: Move[];
  private bestSeen = Infinity;

  constructor(
    private readonly context: SearchContext,
    private readonly dearTrains: DearTrains,
  ) {
    this.timetable = new Timetable(context.problem);
    const exact = [interactingTrains, timeWindow, place].map(
      (kind) => (move: Move) => this.solveAgain(kind, move),
    );
    this.moves = [() => this.reinsert(), () => this.promote(), ...exact].map((run) => ({
      run,
      size: 3,
      gain: 0,
      work: 1,
      uses: 1,
    }));
  }

  step(): void {
    const { context, timetable, moves } = this;
    if (!this.catchUp()) return;

    const rates = moves.map((move) => move.gain / move.work);
    const total = rates.reduce((sum, rate) => sum + rate) || 1;
    const shares = rates.map((rate) => EXPLORATION / moves.length + ((1 - EXPLORATION) * rate) / total);
    const move =
      moves[context.random.weighted(shares.map((share, i) => (share * moves[i].uses) / moves[i].work))];
    const [costBefore, workBefore] = [timetable.cost, context.work];
    move.run(move);
    this.gain += costBefore - timetable.cost;
    move.gain = MEMORY * move.gain + (costBefore - timetable.cost);
    move.work = MEMORY * move.work + (context.work - workBefore) + 0.1;
    move.uses = MEMORY * move.uses + 1;
    this.offer();
  }

  /** Takes a region's own best paths if that pays, once the trains in their way have found room elsewhere. */
  graft(paths: readonly Path[]): void {
    const { context, timetable } = this;
    if (!this.catchUp()) return;
    const [before, cost] = [[...timetable.paths] as Path[], timetable.cost];
    const left = context.force(timetable, paths);
    const until = context.work + GRAFTING_WORK;
    const isFutile = (): boolean => timetable.cost >= cost || context.work > until || context.board.isOver();
    if (!findSchedule(context, timetable, left, isFutile) || timetable.cost >= cost)
      timetable.placeAll(before);
    this.offer();
  }

  /** Returns whether there is a schedule to improve. */
  private catchUp(): boolean {
    const { board } = this.context;
    board.refresh();
    if (board.best && board.bestCost < this.bestSeen) this.timetable.placeAll(board.best);
    this.bestSeen = board.bestCost;
    return board.best !== undefined;
  }

  private offer(): void {
    const { board } = this.context;
    if (this.timetable.cost >= board.bestCost) return;
    board.offer(this.timetable.paths as Path[]);
    this.bestSeen = board.bestCost;
    this.dearTrains.noteGain();
  }

  private pickDear(): Path {
    return this.dearTrains.pick(this.timetable.paths as Path[]);
  }

  private solveAgain(neighbourhood: Neighbourhood, move: Move): void {
    const { context, timetable } = this;
    const spans = neighbourhood(
      context,
      timetable,
      this.pickDear(),
      Math.floor(move.size + context.random.next()),
    );
    for (const train of ringAround(timetable, [...spans.keys()], RING * spans.size)) spans.set(train, NEVER);
    const trains = [...spans.keys()];
    const cost = totalCost(trains.map((train) => timetable.paths[train]));
    const { paths, proven } = context.solvePart(
      {
        trains,
        spans,
        fixed: trains.length < context.allTrains.length ? timetable : context.empty,
        others: 'stay',
        guide: timetable,
        freshOrders: context.random.next() < FRESH_SHARE,
      },
      { limit: cost - 1, enough: 0, maxConflicts: CONFLICTS_PER_STEP },
    );
    if (paths) context.placeIfExempt(timetable, paths);
    move.size = Math.min(LARGEST_SIZE, Math.max(2, move.size * (proven ? 1.03 : paths ? 1 : 0.94)));
  }

  /** Takes a few trains out and puts them back in another order. That needs no clingo, but moves no other train. */
  private reinsert(): void {
    const { context, timetable } = this;
    const dear = this.pickDear();
    const others = context.random.shuffled(
      interactingTrains(context, timetable, dear, 1 + 4 * context.random.next()).keys(),
    );
    this.putBack(others);
  }

  /** Lets a train go first, and finds new slots for all that were in its way. */
  private promote(): void {
    const { context, timetable } = this;
    const dear = this.pickDear();
    const shift = Math.floor(context.random.next() ** 3 * LONGEST_SHIFT_SECONDS);
    const wish = {
      ...context.alone[dear.train],
      times: context.alone[dear.train].times.map((time) => time + shift),
    };
    const inTheWay = context.clashingTrains(timetable, [wish]);
    this.putBack([dear.train, ...context.byDeparture(inTheWay)]);
  }

  private putBack(trains: readonly number[]): void {
    const { context, timetable } = this;
    const before = trains.flatMap((train) => timetable.remove(train) ?? []);
    let spare = totalCost(before) - totalCost(trains.map((train) => context.alone[train]));
    const fits = trains.every((train) => {
      if (!context.insert(timetable, train, context.alone[train].cost + spare)) return false;
      spare -= (timetable.paths[train] as Path).cost - context.alone[train].cost;
      return true;
    });
    if (!fits) timetable.placeAll(before);
  }
}
