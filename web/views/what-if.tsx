import { useState, type ReactNode } from 'react';
import { useAction, useParam } from '../api/hooks.js';
import { isRailway, type Plan } from '../model/plan.js';
import { useWhatIfs } from '../model/what-ifs.js';
import { RESOURCE_FORMS, TRAIN_FORMS } from '../parts/change-forms.js';
import { Field, submitting, TimeField, TimeLimit, type Values } from '../parts/fields.js';
import { PendingList } from '../parts/pending-what-ifs.js';
import { RAILWAY_FORMS } from '../parts/railway-forms.js';
import { Failed } from '../parts/states.js';

function ChangeForm({ plan }: { plan: Plan }): ReactNode {
  const [selected] = useParam('train');
  const { add } = useWhatIfs(plan);
  const forms = [...TRAIN_FORMS, ...(isRailway(plan) ? RAILWAY_FORMS : RESOURCE_FORMS)];
  const [{ Fields, read }, setForm] = useState(forms[0]);
  return (
    <form onSubmit={submitting((values) => add(read(values)))}>
      <fieldset className="kinds">
        <legend>Change</legend>
        {forms.map((form) => (
          <label key={form.title}>
            <input type="radio" name="kind" checked={form.read === read} onChange={() => setForm(form)} />
            {form.title}
          </label>
        ))}
      </fieldset>
      <div className="fields">
        <Fields key={selected} plan={plan} selected={selected} />
      </div>
      <button>Add change</button>
    </form>
  );
}

function ReplanForm({ plan }: { plan: Plan }): ReactNode {
  const whatIfs = useWhatIfs(plan);
  const isEmpty = whatIfs.pending.length === 0;
  const replan = useAction(({ limit, maxDelay, pinBefore }: Values) =>
    whatIfs.replan({
      timeLimitSeconds: Number(limit),
      maxDelaySeconds: maxDelay === undefined ? undefined : Number(maxDelay),
      pinBefore,
    }),
  );
  return (
    <form onSubmit={submitting(replan.run)}>
      <h3>Changes to make</h3>
      <div aria-live="polite">
        {isEmpty ? <p className="muted">None yet. Add one or several above.</p> : <PendingList plan={plan} />}
      </div>
      <div className="fields">
        <TimeField
          label="Keep everything before"
          name="pinBefore"
          required={false}
          placeholder="hh:mm, optional"
        />
        <Field label="Delay limit (s)" name="maxDelay" type="number" min={0} placeholder="none" />
        <TimeLimit />
      </div>
      <button className="primary" disabled={isEmpty || replan.isBusy}>
        {replan.isBusy ? 'Starting…' : 'Re-plan'}
      </button>
      <p className="muted">
        The least delay first, then the fewest trains changed. This schedule stays as it is.
      </p>
      <Failed error={replan.error} title="The re-plan was not started" />
    </form>
  );
}

export function WhatIfTab({ plan }: { plan: Plan }): ReactNode {
  return (
    <div className="what-if">
      <ChangeForm plan={plan} />
      <ReplanForm plan={plan} />
    </div>
  );
}
