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
            title: 'What is wrong',
            cell: ({ message, trains }) => (
              <>
                <p className="prose">{message}</p>
                <p className="links">
                  {trains.map((train, index) => (
                    <TrainButton key={index} {...train} />
                  ))}
                </p>
              </>
            ),
          },
        ]}
      />
    </>
  );
}
