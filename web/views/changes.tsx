import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatShift } from '../../lib/model/durations.js';
import { ask } from '../api/client.js';
import { SchedulesDocument } from '../api/generated/operations.js';
import { useParam } from '../api/hooks.js';
import { usePages } from '../api/pages.js';
import { hasBaseline, useDifferences, useEarlier, type Difference } from '../model/changes.js';
import { counted, delayText, storedText } from '../model/format.js';
import type { Plan } from '../model/plan.js';
import { Choice } from '../parts/fields.js';
import { Empty, Failed, When } from '../parts/states.js';
import { Table, type Column } from '../parts/table.js';
import { TrainButton } from '../parts/train-button.js';

const KINDS = { ADDED: 'Added', REMOVED: 'Removed', REROUTED: 'Rerouted', RETIMED: 'Retimed' };

function shift(title: string, secondsOf: (row: Difference) => number | null): Column<Difference> {
  return {
    title,
    isNumber: true,
    key: (row) => secondsOf(row) ?? 0,
    cell: (row) => {
      const seconds = secondsOf(row);
      return seconds === null ? '–' : formatShift(seconds);
    },
  };
}

function AgainstChoice({ plan }: { plan: Plan }): ReactNode {
  const [against = '', setAgainst] = useParam('against');
  const schedules = usePages(
    ['schedules'],
    async (after) => (await ask(SchedulesDocument, { after })).schedules,
  );
  const usual = plan.solve?.baseline
    ? 'The schedule before the change'
    : hasBaseline(plan)
      ? 'The published timetable'
      : 'Choose a schedule';
  const options = (schedules.data ?? [])
    .filter(({ id }) => id !== plan.id)
    .map(({ id, name, solve, scenario, createdAt, delayMinutes }): [string, string] => [
      id,
      [
        name ?? solve?.name,
        scenario.name,
        storedText(createdAt),
        `delay ${delayText(delayMinutes)}`,
        scenario.change,
      ]
        .filter(Boolean)
        .join(' · '),
    ]);
  if (against && !options.some(([id]) => id === against)) options.push([against, 'The schedule in the link']);
  return (
    <>
      <Choice
        label="Compare with"
        value={against}
        options={[['', usual], ...options]}
        onChange={({ target }) => setAgainst(target.value || undefined)}
      />
      {schedules.more && <button onClick={schedules.more}>List older ones</button>}
      <Failed error={schedules.error} title="Could not list the schedules" retry={schedules.mutate} />
    </>
  );
}

function Differences({ plan, changes }: { plan: Plan; changes: readonly Difference[] }): ReactNode {
  const [selected] = useParam('train');
  const nameOf = ({ trainId }: Difference): string => plan.byId.get(trainId)?.name ?? trainId;
  if (changes.length === 0) return <Empty>Every train keeps its route and its times.</Empty>;
  return (
    <Table
      label="Changes"
      rows={changes}
      isSelected={({ trainId }) => trainId === selected}
      columns={[
        {
          title: 'Train',
          key: nameOf,
          cell: (row) =>
            row.kind === 'REMOVED' ? nameOf(row) : <TrainButton id={row.trainId} name={nameOf(row)} />,
        },
        { title: 'Change', key: ({ kind }) => kind, cell: ({ kind }) => KINDS[kind] },
        shift('Departure', (row) => row.departureShiftSeconds),
        shift('Arrival', (row) => row.arrivalShiftSeconds),
        shift('Greatest shift', (row) => row.greatestCallShiftSeconds),
        shift('Weighted delay', (row) => 60 * row.delayMinutesChange),
      ]}
    />
  );
}

function Comparison({ plan, earlier }: { plan: Plan; earlier?: string }): ReactNode {
  const isCompared = earlier !== undefined || hasBaseline(plan);
  const loaded = useDifferences(isCompared ? plan.id : undefined, earlier);
  if (!isCompared)
    return (
      <Empty>
        Choose any other schedule, to list the trains that differ and see their runs on the chart.
      </Empty>
    );
  return (
    <When loaded={loaded} what="the changes">
      {(changes) => (
        <>
          <p className="key" role="status">
            {counted(changes.length, 'train')} changed from{' '}
            {earlier ? <Link href={`/schedules/${earlier}`}>that schedule</Link> : 'the published timetable'}.
            Shifts are in min:s.
          </p>
          <Differences plan={plan} changes={changes} />
        </>
      )}
    </When>
  );
}

export function ChangesTab({ plan }: { plan: Plan }): ReactNode {
  const earlier = useEarlier(plan);
  return (
    <>
      <div className="toolbar">
        <AgainstChoice plan={plan} />
      </div>
      {/* The list stays while a better schedule's loads, but not when another one is chosen. */}
      <Comparison key={earlier} plan={plan} earlier={earlier} />
    </>
  );
}
