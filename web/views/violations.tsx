import type { ReactNode } from 'react';
import { useParam } from '../api/hooks.js';
import { counted } from '../model/format.js';
import type { Plan } from '../model/plan.js';
import { Table } from '../parts/table.js';
import { TrainButton } from '../parts/train-button.js';

export function ViolationsTab({ plan: { violations, violationsTruncated } }: { plan: Plan }): ReactNode {
  const [selected] = useParam('train');
  return (
    <>
      <div className="toolbar">
        {counted(violations.nodes.length, 'violation')}
        {violationsTruncated && ', and more that were not kept'}
      </div>
      <Table
        label="Violations"
        rows={violations.nodes}
        isSelected={({ trains }) => trains.some(({ id }) => id === selected)}
        columns={[
          { title: 'Rule', key: ({ rule }) => rule, cell: ({ rule }) => rule },
          {
            title: 'Trains',
            cell: ({ trains }) =>
              trains.map((train, index) => (
                <div key={index}>
                  <TrainButton {...train} />
                </div>
              )),
          },
          { title: 'What is wrong', cell: ({ message }) => <p className="prose">{message}</p> },
        ]}
      />
    </>
  );
}
