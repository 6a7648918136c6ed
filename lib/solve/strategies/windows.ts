import { limitBelow } from '../../preprocess/costs.js';
import { withPooledTracks } from '../../preprocess/pools.js';
import type { PartSolver } from '../lazy/part-solver.js';
import { PARAMETERS } from '../parameters.js';
import type { SearchContext } from '../search/context.js';
import type { WindowBound } from '../search/knowledge.js';
import { usualSlice, type Payoff, type Strategy } from '../search/strategy.js';
import { totalCost, type Path } from '../timetable/path.js';
import { nextTrialLimit } from '../trial-limit.js';
import { queueBound } from '../windows/queue-bound.js';
import { WindowTable, type Window } from '../windows/window-table.js';

const pooledSolvers = new WeakMap<SearchContext, PartSolver>();

/**
 * Works up from the lower bound. A window is a run of trains in some sequence. clingo finds its least cost with
 * the network to itself, helped by the bounds of the shorter windows in it. Windows grow where that is cheapest,
 * and one that has grown to all trains is a proof.
 *
 * It first pools alike tracks. Once that has nothing more to give, it goes through the windows again without.
 */
export class Windows implements Strategy {
  private table?: WindowTable;
  private isPooled = true;
  private isDone = false;
  private slices = 0;
  private packed = 0;
  private addingWork = 0;

  /** `id` tells the sequence from the solve's others. */
  constructor(
    readonly name: string,
    private readonly id: number,
    private readonly context: SearchContext,
    private readonly sequence: () => readonly number[],
    private readonly claim: number,
  ) {
    context.thread.meters.push(() => this.addingWork);
  }

  share(): number {
    return this.isDone || !this.context.state.incumbent ? 0 : this.claim;
  }

  /** The first also pools the tracks and orders the trains, which in a large problem a near proof should not wait for. */
  slice(): number {
    const setUp = this.slices === 0 ? PARAMETERS.windows.setUpPerTrain * this.context.allTrains.length : 0;
    return Math.max(setUp, usualSlice(this.slices));
  }

  bound(): number {
    return this.packed;
  }

  run(): Payoff {
    const { context } = this;
    const { state, thread } = context;
    const until = context.work + usualSlice(this.slices);
    const table = this.currentTable();
    const before = table.packed(table.whole);
    const found = new Map<number, WindowBound>();
    const attempt = (window: Window, allowed: number): void => {
      found.set(table.keyOf(window), table.note(window, this.solve(table, window, allowed)));
    };
    const all = table.trainsOf(table.whole).sort((one, other) => one - other);
    const fitsWhole = this.solver.hasRoomFor(all);
    // A long queue shows only in a window that is far too long to prove. Its bound gains from a better incumbent.
    if (
      Number.isInteger(Math.log2(++this.slices)) &&
      fitsWhole &&
      this.queueBound(all) > Math.max(before, state.lowerBound)
    )
      attempt(table.whole, 0);
    const isOver = (): boolean => context.work >= until || state.isOver() || table.isComplete;
    while (!isOver()) {
      // Threads hear of each other's windows only after a slice, so each takes some of the best.
      const candidates = table.candidates(
        fitsWhole && table.packed(table.whole) >= PARAMETERS.windows.leap * state.upperBound,
      );
      const best = thread.random.shuffled(candidates.slice(0, Math.ceil(candidates.length / 4)));
      for (const window of best.slice(0, Math.ceil(best.length / 2)))
        if (!isOver()) attempt(window, window.work);
    }
    state.noteWindows(found);
    state.raiseBound((this.packed = table.packed(table.whole)));
    this.isDone = table.isComplete && !this.isPooled;
    return { gain: this.packed - before };
  }

  private currentTable(): WindowTable {
    const { alone, state, problem, thread } = this.context;
    const { delayCost } = problem.costs.scale;
    this.table ??= new WindowTable(
      2 * this.id,
      this.sequence(),
      thread.overrides.windowBlock ?? PARAMETERS.windows.block,
      (train) => alone[train].cost,
    );
    const isDelayProven =
      Math.floor(state.lowerBound / delayCost) === Math.floor(state.upperBound / delayCost);
    if (this.isPooled && (this.table.isComplete || isDelayProven)) {
      this.isPooled = false;
      this.table = this.table.reopened(2 * this.id + 1);
    }
    this.table.learn(state.windows);
    return this.table;
  }

  private solve(table: WindowTable, window: Window, allowed: number): WindowBound {
    const { context, solver } = this;
    const { state, alone, empty, problem } = context;
    const trains = table.trainsOf(window);
    const known = totalCost(trains.map((train) => state.incumbent?.[train]));
    let floor = table.packed(window);
    if (floor >= known) {
      // Adding up is work too, or a long row of punctual trains would hold the thread for ever.
      const work = trains.length / 10;
      this.addingWork += work;
      return { cost: floor, isFinal: true, work };
    }

    const unavoidable = totalCost(trains.map((train) => alone[train]));
    const floors = [
      ...table.floorsIn(window),
      { first: 0, end: trains.length, cost: this.queueBound(trains) },
    ];
    const isSchedule = !this.isPooled && window.end - window.first === table.whole.end;
    const workBefore = context.work;
    let trials = 0;
    const { paths, proven } = solver.solve(
      { trains, fixed: empty, others: 'absent', guide: empty, floors, looksAhead: true },
      {
        limit: limitBelow(known),
        enough: floor,
        maxConflicts: Infinity,
        maxWork: () => allowed,
        trialLimit: (least) => {
          floor = Math.max(floor, least);
          return nextTrialLimit(problem, floor, unavoidable, ++trials, PARAMETERS.windows.step);
        },
        onPaths: (found) =>
          isSchedule && state.offer(found.toSorted((one, other) => one.train - other.train)),
      },
    );
    const cost = proven ? Math.max(floor, paths ? totalCost(paths) : limitBelow(known) + 1) : floor;
    return { cost, isFinal: proven || !solver.hasRoomFor(trains), work: context.work - workBefore };
  }

  private queueBound(trains: readonly number[]): number {
    const { alone, state } = this.context;
    return queueBound(this.solver.problem, trains, alone, state.incumbent as readonly Path[]);
  }

  private get solver(): PartSolver {
    const { context } = this;
    if (!this.isPooled) return context.parts;
    const solver = pooledSolvers.get(context) ?? context.solverFor(withPooledTracks(context.problem));
    pooledSolvers.set(context, solver);
    return solver;
  }
}
