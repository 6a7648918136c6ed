import { MAX_SECONDS } from '../../model/limits.js';
import { isEnd, isStart, type Problem } from '../../preprocess/problem.js';
import { tightenTrain } from '../../preprocess/time-bounds.js';
import { costAtAnchor, makePath, type Path } from './path.js';
import { RemainingCost } from './remaining-cost.js';
import type { Timetable } from './timetable.js';
import type { TrainBounds } from './train-bounds.js';
import { Vacancy } from './vacancy.js';

const NONE = -1;

/**
 * Finds one train's cheapest path through the gaps that a timetable leaves. It disregards connections of the
 * train with itself, and takes for granted any exemption that is possible.
 */
export class SlotFinder {
  searches = 0;
  private readonly remaining: RemainingCost;
  private readonly vacancy = new Vacancy();
  /** By edge. */
  private readonly firstLabel: Int32Array;
  // A label is a way to enter an edge: when, from and until when the train may leave it, and at what cost so far.
  private labelCount = 0;
  private readonly edge: number[] = [];
  private readonly entry: number[] = [];
  private readonly exit: number[] = [];
  private readonly stayUntil: number[] = [];
  private readonly cost: number[] = [];
  private readonly parent: number[] = [];
  private readonly nextLabel: number[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly bounds: TrainBounds,
  ) {
    this.remaining = new RemainingCost(problem);
    this.firstLabel = new Int32Array(problem.graph.from.length);
  }

  /** The train must not be placed. A search that expects a low cost is quick, so the limit grows in steps. */
  find(train: number, timetable: Timetable, expected: number, limit = Infinity): Path | undefined {
    const { graph } = this.problem;
    if (this.bounds.load(train, timetable, (other) => other === train))
      tightenTrain(graph, this.bounds, train);
    const second = this.remaining.costOfOneSecond(train);
    for (const seconds of [0, 240, 2400, Infinity]) {
      const trial = Math.min(limit, expected + seconds * second);
      const path = this.search(train, timetable, trial);
      if (path || trial === limit) return path;
    }
    return undefined;
  }

  private search(train: number, timetable: Timetable, limit: number): Path | undefined {
    const { problem, firstLabel, nextLabel, bounds } = this;
    const { graph } = problem;
    firstLabel.fill(NONE, graph.firstEdge[train], graph.firstEdge[train + 1]);
    this.labelCount = 0;
    this.searches++;
    let best = NONE;
    let bestCost = limit;
    let bestExit = Infinity;
    for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++) {
      if (!bounds.usable[edge]) continue;
      if (isStart(graph, graph.from[edge])) this.enter(edge, NONE, 0, MAX_SECONDS, timetable, limit);
      const to = graph.to[edge];
      for (let label = firstLabel[edge]; label !== NONE; label = nextLabel[label]) {
        const exit = this.exit[label];
        for (let next = graph.firstOut[to]; next < graph.firstOut[to + 1]; next++) {
          if (bounds.usable[next]) this.enter(next, label, exit, this.stayUntil[label], timetable, limit);
        }
        if (!isEnd(graph, to)) continue;
        const cost = this.cost[label] + costAtAnchor(problem, 2 * edge + 1, exit);
        if (cost > bestCost || (cost === bestCost && exit >= bestExit)) continue;
        best = label;
        bestCost = cost;
        bestExit = exit;
      }
    }
    return best === NONE ? undefined : this.pathTo(best, bestExit, timetable.nextRank);
  }

  /** Adds a label for each gap in which the edge can be entered between the two times. */
  private enter(
    edge: number,
    parent: number,
    from: number,
    until: number,
    timetable: Timetable,
    limit: number,
  ): void {
    const { problem, bounds } = this;
    const lastEntry = Math.min(until, bounds.latest[2 * edge]);
    for (let time = Math.max(from, bounds.earliest[2 * edge]); time <= lastEntry;) {
      let cost = problem.costs.penalty[edge] + costAtAnchor(problem, 2 * edge, time);
      if (parent !== NONE) cost += this.cost[parent] + costAtAnchor(problem, 2 * this.edge[parent] + 1, time);
      const exit = Math.max(time + problem.graph.duration[edge], bounds.earliest[2 * edge + 1]);
      if (cost + this.remaining.fromExit(edge, exit) > limit) return;

      const { leaveFrom, leaveBy, nextEntry } = this.vacancy.find(
        timetable,
        edge,
        time,
        bounds.latest[2 * edge + 1],
      );
      if (Math.max(exit, leaveFrom) <= leaveBy)
        this.addLabel(edge, time, Math.max(exit, leaveFrom), leaveBy, cost, parent);
      time = nextEntry;
    }
  }

  private addLabel(
    edge: number,
    entry: number,
    exit: number,
    stayUntil: number,
    cost: number,
    parent: number,
  ): void {
    const { nextLabel } = this;
    let slot = NONE;
    for (let other = this.firstLabel[edge]; other !== NONE; other = nextLabel[other]) {
      if (this.stayUntil[other] !== stayUntil) continue;
      if (this.entry[other] <= entry && this.cost[other] <= cost) return;
      // An edge's labels are extended only once all are known, so a beaten one can be overwritten.
      if (this.entry[other] >= entry && this.cost[other] >= cost) slot = other;
    }
    if (slot === NONE) {
      slot = this.labelCount++;
      nextLabel[slot] = this.firstLabel[edge];
      this.firstLabel[edge] = slot;
    }
    this.edge[slot] = edge;
    this.entry[slot] = entry;
    this.exit[slot] = exit;
    this.stayUntil[slot] = stayUntil;
    this.cost[slot] = cost;
    this.parent[slot] = parent;
  }

  private pathTo(last: number, exit: number, firstRank: number): Path {
    const edges: number[] = [];
    const times = [exit];
    for (let label = last; label !== NONE; label = this.parent[label]) {
      edges.push(this.edge[label]);
      times.push(this.entry[label]);
    }
    times.reverse();
    const ranks = [firstRank];
    for (let i = 1; i < times.length; i++)
      ranks.push(times[i] === times[i - 1] ? ranks[i - 1] + 1 : firstRank);
    return makePath(this.problem, edges.reverse(), times, ranks);
  }
}
