import { tightenTrain } from '../../preprocess/time-bounds.js';
import type { Part, Workspace } from './part.js';

/** Leaves the part's bounds and legs in the workspace. Returns false if some train can have no route. */
export function prepareRoutes(workspace: Workspace, part: Part): boolean {
  const { bounds, legs, inPart } = workspace;
  const { graph } = workspace.problem;
  inPart.fill(0);
  for (const train of part.trains) inPart[train] = 1;
  legs.clear();
  for (const train of part.trains) {
    const narrowed = bounds.load(train, part.fixed, (other) => inPart[other] === 1 || part.others !== 'stay');
    if (narrowed) tightenTrain(graph, bounds, train);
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
