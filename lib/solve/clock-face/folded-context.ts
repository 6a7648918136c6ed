import { fold, repeatsOf } from '../../preprocess/fold.js';
import { SearchContext } from '../search/context.js';
import { VariantState } from '../search/variant-state.js';
import { makePath, totalCost, type Path } from '../timetable/path.js';

/** The search of the folded problem. In its incumbent, a leader's path has the cost of the whole clock-face. */
export function foldedContext({ thread, problem, state }: SearchContext): SearchContext {
  const folded = fold(problem);
  const toFolded = (paths: readonly Path[]): Path[] =>
    paths.map((path) => ({
      ...path,
      cost: totalCost(repeatsOf(folded, path.train).map((train) => paths[train])),
    }));
  // Where folding found that trains need no ranks among each other, each still needs them along its run.
  const toReal = (paths: readonly Path[]): Path[] =>
    paths.map(({ edges, times, ranks }) =>
      makePath(
        problem,
        edges,
        times,
        folded.instantSwaps === problem.instantSwaps ? ranks : ranks.map((_, i) => i),
      ),
    );
  return new SearchContext(thread, folded, undefined, new VariantState(state, toFolded, toReal));
}
