import type { Scenario } from '../../model/scenario.js';
import type { Problem } from '../../preprocess/problem.js';
import { OrderGraph } from '../order-graph/order-graph.js';
import { loadPaths, pathIn } from '../order-graph/paths.js';
import { Propagation } from '../order-graph/propagation.js';
import type { Path } from '../timetable/path.js';
import { Shortener } from './shortener.js';
import { stretchesOf } from './stretches.js';
import { spendSupplements } from './supplements.js';

/**
 * Keeps a schedule's routes and orders, and gives it the times that a planner would, at no more cost: a train
 * waits at a station and not on the line, spends its supplement, and takes its first track when it needs it. A train that keeps its run
 * of the baseline stays. Nothing comes back if no times fit the orders.
 *
 * The scenario is the user's own, since the limits that pins add are no wishes for a train to appear.
 */
export function settle(scenario: Scenario, problem: Problem, paths: readonly Path[]): Path[] | undefined {
  return retimed(problem, paths, (graph) => {
    const movable = paths.filter(({ train }) => !graph.keeps[train]);
    const { openLine, betweenTracks, leadIns } = stretchesOf(scenario, problem.graph, movable);
    const shortener = new Shortener(graph);
    shortener.shorten(openLine);
    shortener.shorten(betweenTracks);
    spendSupplements(scenario, graph, movable);
    // To appear later is no reason to hold up a train that is already on its way.
    const leadsIn = new Uint8Array(graph.time.length);
    for (const { from, to } of leadIns) leadsIn.fill(1, from, to);
    shortener.shorten(leadIns, (event) => leadsIn[event] === 1);
  });
}

/** The schedule at its earliest times, or at those that `putOff` then chooses, with ranks that fit them. */
export function retimed(
  problem: Problem,
  paths: readonly Path[],
  putOff?: (graph: OrderGraph) => void,
): Path[] | undefined {
  const graph = new OrderGraph(problem);
  const propagation = new Propagation(graph);
  loadPaths(graph, paths);
  if (!propagation.run()) return undefined;
  if (putOff) {
    const { time } = graph;
    for (let event = 0; event < time.length; event++) time[event] = Math.floor(time[event]);
    putOff(graph);
    if (!problem.instantSwaps && !rank(graph, propagation)) return undefined;
  }
  return paths.map(({ train }) => pathIn(graph, train));
}

function rank(graph: OrderGraph, propagation: Propagation): boolean {
  for (const train of graph.start.keys()) {
    for (const event of graph.eventsOf(train)) {
      graph.earliest[event] = graph.time[event];
      graph.markStale(event);
    }
  }
  return propagation.run();
}
