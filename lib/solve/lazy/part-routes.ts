import { isEnd, isStart } from '../../preprocess/problem.js';
import { tightenTrain } from '../../preprocess/time-bounds.js';
import type { Path } from '../timetable/path.js';
import type { Part, Span, Workspace } from './part.js';

/** Leaves the part's bounds and legs in the workspace. Returns false if some train can have no route. */
export function prepareRoutes(workspace: Workspace, part: Part): boolean {
  const { bounds, legs, inPart, kept } = workspace;
  const { graph } = workspace.problem;
  inPart.fill(0);
  for (const train of part.trains) inPart[train] = 1;
  legs.clear();
  for (const train of part.trains) {
    const narrowed = bounds.load(train, part.fixed, (other) => inPart[other] === 1 || part.others !== 'stay');
    const span = part.spans?.get(train);
    const path = part.guide.paths[train];
    kept.fill(0, graph.firstEdge[train], graph.firstEdge[train + 1]);
    if (span && path) keepOutside(workspace, path, span);
    if (narrowed || span) tightenTrain(graph, bounds, train);
    if (!legs.add(train)) return false;
    const planned = workspace.problem.baseline[train];
    if (planned) legs.plan(train, planned.edges);
  }
  return part.trains.every((train) =>
    bounds.apart[train].every(
      ([own, other]) => own > other || !inPart[graph.trainOf[other]] || legs.keepApart(own, other),
    ),
  );
}

function keepOutside({ problem: { graph }, bounds, kept }: Workspace, path: Path, [from, to]: Span): void {
  // Other edges stay usable between the last node before the span and the first node after it.
  let leaves = -1;
  let rejoins = Infinity;
  path.edges.forEach((edge, i) => {
    if (path.times[i + 1] < from) leaves = graph.to[edge];
    else if (path.times[i] > to) rejoins = Math.min(rejoins, graph.from[edge]);
    else return;
    kept[edge] = 1;
  });
  for (let edge = graph.firstEdge[path.train]; edge < graph.firstEdge[path.train + 1]; edge++) {
    const within =
      graph.from[edge] >= leaves &&
      graph.to[edge] <= rejoins &&
      !(leaves >= 0 && isStart(graph, graph.from[edge])) &&
      !(rejoins < Infinity && isEnd(graph, graph.to[edge]));
    if (!within && !kept[edge]) bounds.usable[edge] = 0;
  }
}
