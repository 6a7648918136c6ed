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

/** Whether its solve stayed close to something: a schedule, or else the published timetable. */
export function hasBaseline({ solve }: Plan): boolean {
  return solve?.changedTrains != null;
}

/** How a schedule differs from an earlier one, or else from its solve's baseline. With no `id` it loads nothing. */
export function useDifferences(id: string | undefined, baseline: string | undefined): Loaded<Difference[]> {
  const load = (): Promise<Difference[]> =>
    allPages(
      'schedule to compare with',
      ChangesDocument,
      { id: id ?? '', baseline },
      ({ schedule }) => schedule?.comparison?.trains,
    );
  return useFixed(id ? ['changes', id, baseline] : undefined, load, true);
}

/** How a plan differs from the earlier schedule, if there is one whose runs can be drawn. */
export function useChanges(plan: Plan): Loaded<Difference[]> {
  const earlier = useEarlier(plan);
  return useDifferences(earlier && plan.id, earlier);
}
