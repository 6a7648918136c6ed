import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { startSolve } from '../api/actions.js';
import type { SolveQuery } from '../api/generated/operations.js';
import { useAction } from '../api/hooks.js';
import { isUnfinished } from '../parts/badges.js';
import { submitting, TimeLimit, type Values } from '../parts/fields.js';
import { Failed } from '../parts/states.js';

type Solve = NonNullable<SolveQuery['solve']>;

/** For a solve that ended without a proof: another of the same problem, from its best schedule. */
export function KeepSearching({ solve }: { solve: Solve }): ReactNode {
  const { options, scenario, baseline, schedule, status } = solve;
  const search = useAction(async ({ limit }: Values) => {
    const path = await startSolve({
      scenarioId: scenario.id,
      startFromScheduleId: schedule?.id,
      baselineScheduleId: baseline?.id,
      timeLimitSeconds: Number(limit),
      objective: options.objective,
      maxDelaySeconds: options.maxDelaySeconds,
      pinnedTrainIds: options.pinnedTrainIds,
      pinBefore: options.pinBeforeSeconds,
      threads: options.threads,
      workers: options.workers,
      // The same seed would first try what has been tried.
      seed: ((options.seed ?? 0) + 1) % 2 ** 31,
    });
    navigate(`${location.pathname.replace(`/solves/${solve.id}`, path)}${location.search}`);
  });
  if (isUnfinished(solve) || status === 'OPTIMAL' || status === 'INFEASIBLE') return null;
  return (
    <form className="notice unproven" onSubmit={submitting(search.run)}>
      <p>{solve.assessment ?? 'The search ended before it had proven anything.'}</p>
      <TimeLimit />
      <button disabled={search.isBusy}>Keep searching</button>
      <Failed error={search.error} title="The search was not started" />
    </form>
  );
}
