import type { Problem } from '../../preprocess/problem.js';
import { NONE } from '../order-graph/layout.js';
import { OrderGraph } from '../order-graph/order-graph.js';
import { loadPaths, pathIn } from '../order-graph/paths.js';
import { PARAMETERS } from '../parameters.js';
import type { Random } from '../random.js';
import { isSamePath, type Path } from '../timetable/path.js';
import { construct } from './construct.js';
import { focusAround } from './focus.js';
import { Inserter } from './inserter.js';
import { Moves } from './moves.js';
import { loadBaseline, type Repair } from './repair.js';

/** Moves on a few trains, from hot to cold. */
interface Round {
  readonly trains: readonly number[];
  readonly length: number;
  readonly hot: number;
  done: number;
}

/**
 * Simulated annealing on an order graph, in rounds. Each round takes the trains around a costly one, and ends at
 * the best schedule that it has seen. Once all costly trains have had a round, the next ones are longer.
 */
export class Annealer {
  private readonly graph: OrderGraph;
  private readonly inserter: Inserter;
  private readonly moves: Moves;
  /** The graph's checkpoint, as of the last call of `bestPaths`. */
  private paths: Path[] = [];
  private bestCost = Infinity;
  private round?: Round;
  private sweep = -1;
  /** The trains that have had no round in this sweep. */
  private waiting = new Set<number>();

  constructor(
    problem: Problem,
    alone: readonly Path[],
    private readonly random: Random,
  ) {
    this.graph = new OrderGraph(problem);
    this.inserter = new Inserter(this.graph, alone);
    this.moves = new Moves(this.inserter, random);
  }

  get work(): number {
    return this.inserter.work;
  }

  get cost(): number {
    return this.bestCost;
  }

  get isBetweenRounds(): boolean {
    return !this.round;
  }

  /** Makes a first schedule, inserting the trains in this order. Returns whether it could. */
  construct(trains: readonly number[], isOver: () => boolean): boolean {
    const isWhole = construct(this.inserter, trains, isOver);
    if (isWhole) this.keep();
    else this.empty();
    return isWhole;
  }

  /** The same, from the runs of the baseline. Only between rounds. It drops any schedule that it had. */
  repair(way: Repair, trains: readonly number[], isOver: () => boolean): boolean {
    this.empty();
    if (loadBaseline(this.inserter, way)) return this.construct(trains, isOver);
    this.empty();
    return false;
  }

  /** Goes on from a valid schedule. Only between rounds. If its orders cannot be timed, the annealer is left with none. */
  load(paths: readonly Path[]): boolean {
    const { graph } = this;
    const held = this.bestCost < Infinity ? this.bestPaths() : [];
    graph.journal.isRecording = false;
    loadPaths(graph, paths, held);
    const isTimed = this.inserter.propagation.run();
    graph.journal.isRecording = true;
    this.paths = [...paths];
    if (isTimed) this.keep();
    else this.empty();
    return isTimed;
  }

  bestPaths(): Path[] {
    const { graph, paths } = this;
    graph.journal.swapWithCheckpoint();
    for (const train of graph.touched) {
      const path = pathIn(graph, train);
      if (!isSamePath(path, paths[train])) paths[train] = path;
    }
    graph.journal.swapWithCheckpoint();
    if (!this.round) graph.clearTouched();
    return [...paths];
  }

  /** Makes moves until the round ends, or `shouldPause` says so. */
  advance(shouldPause: () => boolean): void {
    const { graph, moves, random } = this;
    const { journal } = graph;
    const { unit, rate } = this.inserter.outlook;
    const { delayCost } = graph.problem.costs.scale;
    const round = (this.round ??= this.nextRound());
    const { cold, descent } = PARAMETERS.annealing;
    for (; round.done < round.length; round.done++) {
      if (round.done % 16 === 15 && shouldPause()) return void round.done++;
      const cost = graph.cost;
      const cooled = (round.done / round.length - descent) / (1 - 2 * descent);
      const temperature =
        cooled >= 0 && cooled < 1 ? unit * rate * round.hot * (cold / round.hot) ** cooled : 0;
      const isMade = moves.make(round.trains, cost - temperature * Math.log(random.next()));
      // A later criterion is too small for any temperature to tell, and would drift.
      const isDrift = graph.cost > cost && graph.cost - cost < delayCost / 2;
      if (!isMade) continue;
      if (isDrift) journal.undoTo(0);
      else if (graph.cost <= this.bestCost) this.keep();
      else journal.commit();
    }
    journal.swapWithCheckpoint();
    journal.checkpoint();
    this.round = undefined;
  }

  private keep(): void {
    this.graph.journal.checkpoint();
    this.bestCost = this.graph.cost;
  }

  private empty(): void {
    const { graph } = this;
    graph.journal.isRecording = false;
    for (const train of graph.start.keys()) if (graph.start[train] !== NONE) graph.cut(train, NONE, NONE, 0);
    this.inserter.propagation.abandon();
    graph.journal.isRecording = true;
    graph.journal.checkpoint();
    this.bestCost = Infinity;
  }

  private nextRound(): Round {
    const { inserter } = this;
    const { trains: size, trainsGrowth, moves, growth, mostMoves, firstHot, hot } = PARAMETERS.annealing;
    const trains = focusAround(inserter, this.nextSeed(), size * trainsGrowth ** this.sweep, this.random);
    for (const train of trains) this.waiting.delete(train);
    const costly = Math.max(1, trains.filter((train) => inserter.isCostly(train)).length);
    const factor = growth ** this.sweep;
    return {
      trains,
      length: costly * Math.min(mostMoves, moves * factor),
      hot: Math.min(hot, firstHot * factor),
      done: 0,
    };
  }

  /** A costly train that has had no round in this sweep, or else in the next. */
  private nextSeed(): number {
    const { inserter, random } = this;
    for (const train of this.waiting) {
      this.waiting.delete(train);
      if (inserter.isCostly(train)) return train;
    }
    this.sweep++;
    const trains = random.shuffled(inserter.alone.keys());
    this.waiting = new Set(trains);
    return trains.find((train) => inserter.isCostly(train)) ?? trains[0];
  }
}
