import type { Problem } from '../../preprocess/problem.js';
import { brokenPartners, isBlocked, trainsNear } from '../timetable/clashes.js';
import { makePath, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import { TrainBounds } from '../timetable/train-bounds.js';

/**
 * Gives all changed trains their runs of the baseline back, but for those that then meet a closure, clash, or miss a
 * connection, and so on down the chain. A search that was cut short leaves others changed, such as two that have
 * swapped tracks. Nothing comes back if no train can return. Ranks and exemptions are not made sure of.
 */
export function withRunsRestored(problem: Problem, paths: readonly Path[]): Path[] | undefined {
  if (problem.clockFaces.length > 0) return undefined;
  const planned = paths.flatMap(({ train, cost }) => {
    const run = problem.baseline[train];
    const path = run && cost > 0 && makePath(problem, run.edges, run.times, run.ranks);
    return path && path.cost < cost ? path : [];
  });
  if (planned.length === 0) return undefined;
  const timetable = new Timetable(problem, true);
  const bounds = new TrainBounds(problem);
  const restored = new Map(
    planned.filter((path) => !isBlocked(timetable, path)).map((path) => [path.train, path]),
  );
  const chosen = (): Path[] => paths.map((path) => restored.get(path.train) ?? path);
  timetable.placeAll(chosen());
  for (let count = Infinity; restored.size < count;) {
    count = restored.size;
    for (const [train, path] of restored) {
      if (trainsNear(timetable, path, 0).size === 0 && brokenPartners(timetable, bounds, path).length === 0)
        continue;
      restored.delete(train);
      timetable.place(paths[train]);
    }
  }
  return restored.size > 0 ? chosen() : undefined;
}
