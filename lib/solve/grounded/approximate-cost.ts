import type { Anchor, Problem } from '../../preprocess/problem.js';
import type { Path } from '../timetable/path.js';
import type { Approximation } from '../types.js';
import { THRESHOLD_SPACING } from './settings.js';

/** What the paths cost with each lateness rounded down to a threshold of encodings/grounded/delay-*.lp. */
export function approximateCost(
  { costs }: Problem,
  paths: readonly Path[],
  approximation: Approximation,
): number {
  let cost = 0;
  const charge = (anchor: Anchor, time: number): void => {
    for (let i = costs.termsAt.start[anchor]; i < costs.termsAt.start[anchor + 1]; i++) {
      const { due, weight, step } = costs.terms[costs.termsAt.items[i]];
      const counted = approximation === 'linear' ? time - due - ((time - due) % THRESHOLD_SPACING) : 0;
      if (time > due) cost += weight * Math.max(1, counted) + step;
    }
  };
  for (const { edges, times } of paths) {
    edges.forEach((edge, i) => {
      cost += costs.penalty[edge];
      charge(2 * edge, times[i]);
      charge(2 * edge + 1, times[i + 1]);
    });
  }
  return cost;
}
