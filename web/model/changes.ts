import { allPages } from '../api/client.js';
import { ChangesDocument, type ChangesQuery } from '../api/generated/operations.js';
import { useFixed, useParam, type Loaded } from '../api/hooks.js';
import type { Plan } from './plan.js';

export type Difference = NonNullable<
  NonNullable<ChangesQuery['schedule']>['comparison']
>['trains']['nodes'][number];

/** The id of the schedule that a plan is compared with: the one chosen in the URL, or else its solve's baseline. */
export function useEarlier({ solve }: Plan): string | undefined {
  return useParam('against')[0] ?? solve?.baseline?.id;
}

/** How a plan differs from the earlier schedule. */
export function useChanges(plan: Plan): Loaded<Difference[]> {
  const { id } = plan;
  const baseline = useEarlier(plan);
  const load = (): Promise<Difference[]> =>
    allPages(
      'baseline',
      ChangesDocument,
      { id, baseline: baseline ?? '' },
      ({ schedule }) => schedule?.comparison?.trains,
    );
  return useFixed(baseline ? ['changes', id, baseline] : undefined, load, true);
}
