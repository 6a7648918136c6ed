import type { ReactNode } from 'react';
import { useAction } from '../api/hooks.js';
import { describeChange } from '../model/describe-change.js';
import type { Plan } from '../model/plan.js';
import { useWhatIfs } from '../model/what-ifs.js';
import { Failed } from './states.js';

export function PendingList({ plan }: { plan: Plan }): ReactNode {
  const { pending, remove } = useWhatIfs(plan);
  return (
    <ol className="pending" aria-label="Changes to make">
      {pending.map((change, index) => {
        const text = describeChange(change, plan);
        return (
          <li key={index}>
            {text}
            <button type="button" aria-label={`Remove: ${text}`} onClick={() => remove(index)}>
              ✕
            </button>
          </li>
        );
      })}
    </ol>
  );
}

/** Stands above the other tabs, so that no change that waits is forgotten. */
export function PendingBar({ plan }: { plan: Plan }): ReactNode {
  const whatIfs = useWhatIfs(plan);
  const replan = useAction(() => whatIfs.replan());
  if (whatIfs.pending.length === 0) return null;
  return (
    <section className="toolbar waiting" aria-label="What if">
      <strong>What if</strong>
      <PendingList plan={plan} />
      <button className="primary" disabled={replan.isBusy} onClick={() => replan.run()}>
        {replan.isBusy ? 'Starting…' : 'Re-plan'}
      </button>
      <Failed error={replan.error} title="The re-plan was not started" />
    </section>
  );
}
