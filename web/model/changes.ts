import { allPages } from '../api/client.js';
import { ChangesDocument, type ChangesQuery } from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import type { Plan } from './plan.js';

export type Difference = NonNullable<
  NonNullable<ChangesQuery['schedule']>['comparison']
>['trains']['nodes'][number];

/** How a plan differs from its solve's baseline. */
export function useChanges({ id, solve }: Plan): Loaded<Difference[]> {
  const baseline = solve?.baseline?.id;
  const load = (): Promise<Difference[]> =>
    allPages(
      'baseline',
      ChangesDocument,
      { id, baseline: baseline ?? '' },
      ({ schedule }) => schedule?.comparison?.trains,
    );
  return useFixed(baseline ? ['changes', id] : undefined, load, true);
}
