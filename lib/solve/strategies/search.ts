import { PARAMETERS } from '../parameters.js';
import { Annealing } from './annealing.js';
import { anyScheduleProof, leastDelayProof, wholeProof } from './proofs.js';
import { RegionProofs } from './region-proofs.js';
import { Windows } from './windows.js';
import { byPlace, byTime } from '../windows/sequences.js';
import type { SearchContext } from '../search/context.js';
import { runStrategies } from '../search/scheduler.js';
import { roleOf, type ThreadId } from '../search/thread-id.js';

/** One thread's search. Returns its counters. */
export function search(
  context: SearchContext,
  regions: readonly (readonly number[])[],
  id: ThreadId,
): Record<string, number> {
  const shares = PARAMETERS.shares[roleOf(id)];
  const strategies = [
    new RegionProofs(context, regions, id, shares.regions),
    wholeProof(context, regions.length, shares.proof),
    anyScheduleProof(context, shares.anySchedule),
    new Annealing(context, shares.annealing),
    leastDelayProof(context, shares.leastDelay),
    new Windows('timeWindows', 0, context, () => byTime(context, regions), shares.windows),
    new Windows('placeWindows', 1, context, () => byPlace(context), shares.windows),
  ].filter(({ name }) => !context.thread.overrides.without?.includes(name));
  return { ...runStrategies(context, strategies), ...context.thread.counters };
}
