import { repeatsOf } from '../../preprocess/fold.js';
import { tightenTrain } from '../../preprocess/time-bounds.js';
import type { Part, Workspace } from './part.js';

/** Leaves the part's bounds and legs in the workspace. Returns false if some train can have no route. */
export function prepareRoutes(workspace: Workspace, part: Part): boolean {
  const { bounds, legs, inPart } = workspace;
  const { problem } = workspace;
  const { graph } = problem;
  inPart.fill(0);
  for (const train of part.trains) for (const repeat of repeatsOf(problem, train)) inPart[repeat] = 1;
  legs.clear();
  for (const train of part.trains) {
    const narrowed = bounds.load(train, part.fixed, (other) => inPart[other] === 1 || part.others !== 'stay');
    const [first, end] = [graph.firstEdge[train], graph.firstEdge[train + 1]];
    const isKept = part.kept?.has(train);
    if (isKept) for (let edge = first; edge < end; edge++) bounds.usable[edge] &= part.guide.used[edge];
    if (narrowed || isKept) tightenTrain(graph, bounds, train);
    if (!legs.add(train)) return false;
    for (const repeat of repeatsOf(problem, train)) {
      // A repeat has its leader's route literals.
      bounds.usable.copyWithin(graph.firstEdge[repeat], first, end);
      legs.legOf.copyWithin(graph.firstEdge[repeat], first, end);
      const planned = problem.baseline[repeat];
      if (planned) legs.plan(repeat, planned.edges);
    }
  }
  return part.trains.every((train) =>
    bounds.apart[train].every(
      ([own, other]) => own > other || !inPart[graph.trainOf[other]] || legs.keepApart(own, other),
    ),
  );
}
