import { NONE } from '../order-graph/layout.js';
import { forEachNeighbour } from '../order-graph/neighbours.js';
import { loadPaths } from '../order-graph/paths.js';
import { makePath } from '../timetable/path.js';
import type { Inserter } from './inserter.js';

/**
 * What becomes of the trains whose runs of the baseline no longer fit. With `push` they keep their tracks and their
 * places in every order, and all behind them wait, which can cause no deadlock. With `reinsert` they are left out.
 */
export type Repair = 'push' | 'reinsert';

/** Gives an empty order graph the baseline, at valid times. Returns false if its orders allow none. */
export function loadBaseline(inserter: Inserter, way: Repair): boolean {
  const { graph, propagation, turnarounds } = inserter;
  const { problem, journal } = graph;
  const paths = problem.formerRuns.flatMap((run, train) =>
    run && (way === 'push' || problem.baseline[train])
      ? makePath(problem, run.edges, run.times, run.ranks)
      : [],
  );
  journal.isRecording = false;
  loadPaths(graph, paths);
  const leaveOut = (train: number): void => {
    if (graph.start[train] !== NONE) graph.cut(train, NONE, NONE, 0);
  };
  for (const [one, other] of problem.connections.apart)
    if (graph.isUsed(one) && graph.isUsed(other)) leaveOut(graph.routes.trainOf[other]);
  if (way === 'reinsert') {
    leaveOutClashes(inserter, leaveOut);
    // They would tie the missing train to its track and its time.
    for (const train of graph.start.keys())
      if (graph.start[train] === NONE) turnarounds.next[train].forEach(leaveOut);
  }
  const isTimed = propagation.run(Infinity, true);
  journal.isRecording = true;
  return isTimed;
}

/** Of two trains that clash, the one that comes second goes. */
function leaveOutClashes({ graph, propagation }: Inserter, leaveOut: (train: number) => void): void {
  const { trainOfEvent, nodeCount, eventCount } = graph.layout;
  for (let event = nodeCount; event < eventCount; event += 2) {
    for (
      let other = propagation.clashAt(event);
      other !== NONE && other < nodeCount;
      other = propagation.clashAt(event)
    )
      leaveOut(trainOfEvent[other]);
  }
  const doubted = new Set(graph.start.keys());
  for (const train of doubted) {
    doubted.delete(train);
    if (graph.eventsOf(train).every((event) => propagation.clashAt(event) === NONE)) continue;
    // Only neighbours are compared, so it may have hidden a clash of the train behind it.
    forEachNeighbour(graph, graph.start[train], NONE, (other) => doubted.add(graph.layout.trainOf[other]));
    doubted.delete(NONE);
    leaveOut(train);
  }
}
