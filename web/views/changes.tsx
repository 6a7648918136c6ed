import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatShift } from '../../lib/model/durations.js';
import { useParam } from '../api/hooks.js';
import { useChanges, type Difference } from '../model/changes.js';
import { counted } from '../model/format.js';
import type { Plan } from '../model/plan.js';
import { Empty, When } from '../parts/states.js';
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

export function ChangesTab({ plan }: { plan: Plan }): ReactNode {
  const [selected] = useParam('train');
  const nameOf = ({ trainId }: Difference): string => plan.byId.get(trainId)?.name ?? trainId;
  return (
    <When loaded={useChanges(plan)} what="the changes">
      {(changes) => (
        <>
          <div className="toolbar">
            <span>
              {counted(changes.length, 'train')} changed from{' '}
              <Link href={`/schedules/${plan.solve?.baseline?.id}`}>the earlier schedule</Link>. Shifts are in
              min:s.
            </span>
          </div>
          {changes.length === 0 ? (
            <Empty>Every train keeps its route and its times.</Empty>
          ) : (
            <Table
              label="Changes"
              rows={changes}
              isSelected={({ trainId }) => trainId === selected}
              columns={[
                {
                  title: 'Train',
                  key: nameOf,
                  cell: (row) =>
                    row.kind === 'REMOVED' ? (
                      nameOf(row)
                    ) : (
                      <TrainButton id={row.trainId} name={nameOf(row)} />
                    ),
                },
                { title: 'Change', key: ({ kind }) => kind, cell: ({ kind }) => KINDS[kind] },
                shift('Departure', (row) => row.departureShiftSeconds),
                shift('Arrival', (row) => row.arrivalShiftSeconds),
                shift('Greatest shift', (row) => row.greatestCallShiftSeconds),
                shift('Weighted delay', (row) => 60 * row.delayMinutesChange),
              ]}
            />
          )}
        </>
      )}
    </When>
  );
}
