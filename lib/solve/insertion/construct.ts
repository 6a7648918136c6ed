import { reachOf } from '../../preprocess/following.js';
import { NONE } from '../order-graph/layout.js';
import { PARAMETERS } from '../parameters.js';
import type { Path } from '../timetable/path.js';
import type { Inserter } from './inserter.js';

/** A train that has made way so often stays where it is. */
const MOST_EVICTIONS = 4;

/**
 * Inserts the trains that an order graph lacks, in the given order, each with all that it turns into. Where one
 * finds no way, the trains around it are taken out and come back after it.
 * Returns whether all found one.
 */
export function construct(inserter: Inserter, trains: readonly number[], isOver: () => boolean): boolean {
  const { graph, turnarounds, alone } = inserter;
  const evictions = new Map<number, number>();
  graph.journal.isRecording = true;
  for (const train of trains)
    if (inserter.lastFixed[train] !== NONE && graph.start[train] === NONE)
      placeStart(inserter, alone[train], inserter.lastFixed[train]);
  const waiting = trains.toReversed();
  for (let train = waiting.pop(); train !== undefined; train = waiting.pop()) {
    if (graph.isWhole[train]) continue;
    if (isOver()) return false;
    if (!insertSomehow(inserter, train)) {
      const evicted = makeWay(inserter, train, (other) => (evictions.get(other) ?? 0) < MOST_EVICTIONS);
      if (!evicted) return false;
      for (const other of evicted) evictions.set(other, (evictions.get(other) ?? 0) + 1);
      waiting.push(...evicted.reverse());
    }
    graph.journal.checkpoint();
    waiting.push(...turnarounds.next[train]);
  }
  return true;
}

/** What is fixed of a train is in the way of all others from the beginning. */
function placeStart({ graph, propagation }: Inserter, { train, edges, times }: Path, last: number): void {
  const { resource, useArea } = graph.problem.areas;
  const fixed = edges.filter((edge) => graph.routes.from[edge] < last);
  const mark = graph.journal.mark();
  graph.fill(train, fixed, times, (use, i) => graph.orders.firstFrom(resource[useArea[use]], times[i] + 1));
  if (!propagation.run()) graph.journal.undoTo(mark);
}

/** As in the baseline if it can. Else with the usual push, and then with less, which can avoid a deadlock, or far more. */
function insertSomehow(inserter: Inserter, train: number): boolean {
  const { graph, outlook } = inserter;
  const { firstPush, firstPushPrice: price } = PARAMETERS.insertion;
  const mark = graph.journal.mark();
  const attempt = (factor: number, limit = Infinity, asPlanned = false): boolean => {
    graph.journal.undoTo(mark);
    const seconds = Math.ceil(factor * firstPush * outlook.unit);
    const isInserted = inserter.insert(train, { seconds, price, salt: 1, asPlanned }, limit);
    if (!isInserted) graph.journal.undoTo(mark);
    return isInserted;
  };
  if (graph.problem.baseline[train] && attempt(0, Infinity, true)) return true;
  const othersCost = (): number => graph.cost - graph.trainCost[train];
  const before = othersCost();
  if (!attempt(1)) return [0.2, 0, 10].some((factor) => attempt(factor));
  // A price knows nothing of the queue behind the pushed train, so where others pay, waiting is tried too.
  return othersCost() <= before || attempt(0, graph.cost - 1) || attempt(1);
}

/** Takes out ever more trains until this one fits. Returns those. */
function makeWay(inserter: Inserter, train: number, mayGo: (train: number) => boolean): number[] | undefined {
  const { graph, propagation, outlook, alone } = inserter;
  const evicted: number[] = [];
  const evict = (others: Iterable<number>): boolean => {
    const count = evicted.length;
    for (const other of others) {
      if (other === train || !graph.isWhole[other] || !mayGo(other)) continue;
      inserter.cut(other, inserter.lastFixed[other], NONE);
      evicted.push(other);
    }
    return evicted.length > count && propagation.run() && insertSomehow(inserter, train);
  };
  const partners = graph.problem.connections.links.flatMap(({ fromTrain, toTrain }) =>
    fromTrain === train ? toTrain : toTrain === train ? fromTrain : [],
  );
  for (const margin of [0, 3, 30]) {
    if (evict(trainsBeside(inserter, alone[train], margin * outlook.unit))) return evicted;
    if (margin === 0 && evict(partners)) return evicted;
  }
  return undefined;
}

/** The trains that are on one of the path's resources within so many seconds of it. */
function trainsBeside({ graph }: Inserter, { edges, times }: Path, margin: number): Set<number> {
  const { orders, layout, time } = graph;
  const { areas } = graph.problem;
  const { firstUse, useArea, resource, headway } = areas;
  const trains = new Set<number>();
  edges.forEach((edge, i) => {
    for (let use = firstUse[edge]; use < firstUse[edge + 1]; use++) {
      const after = orders.firstFrom(resource[useArea[use]], times[i + 1] + reachOf(areas, use) + margin);
      for (let other = orders.previous[after]; other < layout.firstEnd; other = orders.previous[other]) {
        const reach = Math.max(
          orders.release[other],
          orders.follows(useArea[use], other) ? headway[other] : 0,
        );
        if (time[orders.exit[other]] + reach < times[i] - margin) break;
        if (layout.trainOf[other] !== NONE) trains.add(layout.trainOf[other]);
      }
    }
  });
  return trains;
}
