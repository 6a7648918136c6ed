import type { ReactNode } from 'react';
import { counted } from '../model/format.js';
import { useTrains, type Plan } from '../model/plan.js';
import { Failed, Loading } from './states.js';

/** For a view that needs every train, of which a large schedule opens with only some. */
export function WholePlan({ plan, children }: { plan: Plan; children: ReactNode }): ReactNode {
  const { error, mutate } = useTrains(plan, {});
  if (plan.isWhole) return children;
  if (error) return <Failed error={error} title="Could not load the trains" retry={mutate} />;
  return <Loading what={`all ${counted(plan.all.totalCount, 'train')}`} />;
}
