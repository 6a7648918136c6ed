import type { ReactNode } from 'react';
import { formatShift } from '../../lib/model/durations.js';
import { ask, found } from '../api/client.js';
import { WhyLateDocument, type CauseFragment } from '../api/generated/operations.js';
import { setParam, useFixed } from '../api/hooks.js';
import { timeText } from '../model/format.js';
import { firstCall, isRailway, lastCall, type Plan, type Train } from '../model/plan.js';
import { Delay } from '../parts/badges.js';
import { When } from '../parts/states.js';
import { Table } from '../parts/table.js';
import { TrainButton } from '../parts/train-button.js';

type Cause = CauseFragment & { readonly because?: readonly Cause[] };

const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function Causes({ causes, subject }: { causes: readonly Cause[]; subject?: Cause['train'] }): ReactNode {
  return (
    <ul className="reasons">
      {causes.map(({ message, seconds, train, because }, index) => (
        <li key={index}>
          <strong>{formatShift(seconds)}</strong> {subject ? `${subject.name} ${message}` : sentence(message)}
          . {train && <TrainButton id={train.id} name={`Select ${train.name}`} />}
          {because && because.length > 0 && (
            <details>
              <summary className="muted">What held that train up</summary>
              <Causes causes={because} subject={train} />
            </details>
          )}
        </li>
      ))}
    </ul>
  );
}

function WhyLate({ plan: { id }, train }: { plan: Plan; train: Train }): ReactNode {
  const loaded = useFixed(
    ['why', id, train.id],
    async () =>
      found((await ask(WhyLateDocument, { id, train: train.id })).schedule?.run, 'run').lateEvents ?? [],
  );
  return (
    <section>
      <h3>Why it is late</h3>
      <When loaded={loaded} what="the causes">
        {(events) =>
          events.map(({ message, causes }, index) => (
            <details key={index} open={index === 0}>
              <summary>{sentence(message)}</summary>
              <Causes causes={causes} />
            </details>
          ))
        }
      </When>
    </section>
  );
}

export function TrainPanel({ plan, train }: { plan: Plan; train: Train }): ReactNode {
  const { clock } = plan.scenario;
  const violations = plan.violations.nodes.filter(({ trains }) => trains.some(({ id }) => id === train.id));
  // A long route passes hundreds of signals.
  const calls = train.calls.filter(
    ({ stops, track, delaySeconds }) => stops || track !== undefined || delaySeconds > 0,
  );
  return (
    <aside className="panel" aria-label="Selected train">
      <header>
        <h2>{train.name}</h2>
        <Delay seconds={train.delaySeconds} />
        <button aria-label="Clear the selection" onClick={() => setParam('train', undefined)}>
          ✕
        </button>
      </header>
      <p className="muted">
        {train.name !== train.id && `${train.id} · `}
        {firstCall(train).place} – {lastCall(train).place}
      </p>
      {plan.valid && train.delaySeconds > 0 && <WhyLate plan={plan} train={train} />}
      {violations.length > 0 && (
        <section>
          <h3>Violations</h3>
          <ul className="reasons">
            {violations.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </section>
      )}
      <Table
        label="Calls"
        rows={calls}
        columns={[
          {
            title: 'Place',
            cell: ({ place, track, stops }) => (
              <>
                {place}
                <small className="muted">
                  {[track && isRailway(plan) ? `track ${track}` : track, stops ? '' : 'passes']
                    .filter(Boolean)
                    .join(', ')}
                </small>
              </>
            ),
          },
          { title: 'Arr.', isNumber: true, cell: ({ arrival }) => timeText(arrival, clock) },
          { title: 'Dep.', isNumber: true, cell: ({ departure }) => timeText(departure, clock) },
          {
            title: 'Late',
            isNumber: true,
            cell: ({ delaySeconds }) =>
              delaySeconds > 0 && <span className="late">{formatShift(delaySeconds)}</span>,
          },
        ]}
      />
    </aside>
  );
}
