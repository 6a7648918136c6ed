import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { startSolve } from '../api/actions.js';
import { ask, found } from '../api/client.js';
import { ScenarioChangeDocument } from '../api/generated/operations.js';
import { useAction, useParam } from '../api/hooks.js';
import { isRailway, type Plan } from '../model/plan.js';
import { RESOURCE_FORMS, TRAIN_FORMS } from '../parts/change-forms.js';
import { Field, submitting, TimeField, TimeLimit, type Values } from '../parts/fields.js';
import { RAILWAY_FORMS } from '../parts/railway-forms.js';
import { Failed } from '../parts/states.js';

export function WhatIfTab({ plan }: { plan: Plan }): ReactNode {
  const [selected] = useParam('train');
  const [corridor] = useParam('corridor');
  const forms = [...TRAIN_FORMS, ...(isRailway(plan) ? RAILWAY_FORMS : RESOURCE_FORMS)];
  const [{ Fields, read }, setForm] = useState(forms[0]);
  const replan = useAction(async (values: Values) => {
    const input = { scenarioId: plan.scenario.id, changes: [read(values)] };
    const { scenario, warnings } = (await ask(ScenarioChangeDocument, { input })).scenarioChange;
    const path = await startSolve({
      scenarioId: found(scenario, 'scenario').id,
      baselineScheduleId: plan.id,
      objective: plan.solve?.options.objective,
      timeLimitSeconds: Number(values.limit),
      maxDelaySeconds: values.maxDelay === undefined ? undefined : Number(values.maxDelay),
      pinBefore: values.pinBefore,
    });
    const params = new URLSearchParams({
      ...(values.train && { train: values.train }),
      ...(corridor && { corridor }),
    });
    navigate(`${path}/chart?${params}`, { state: { warnings } });
  });

  return (
    <form className="what-if" onSubmit={submitting(replan.run)}>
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
      <fieldset>
        <legend>Re-plan</legend>
        <p className="muted">
          The least delay first, then the fewest trains changed. This schedule stays as it is.
        </p>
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
      </fieldset>
      <button className="primary" disabled={replan.isBusy}>
        {replan.isBusy ? 'Starting…' : 'Re-plan'}
      </button>
      <Failed error={replan.error} title="The re-plan was not started" />
    </form>
  );
}
