import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { SolveRowFragment } from '../api/generated/operations.js';
import { delayText, figure, storedText } from '../model/format.js';
import { SolveBadge } from './badges.js';
import { Empty } from './states.js';
import { Table } from './table.js';

type Row = SolveRowFragment & {
  readonly scenario?: { readonly name: string; readonly change: string | null };
};

export function SolveTable({ solves }: { solves: readonly Row[] }): ReactNode {
  if (solves.length === 0) return <Empty>Nothing has been solved yet.</Empty>;
  return (
    <Table
      label="Solves"
      rows={solves}
      columns={[
        {
          title: 'Solve',
          cell: ({ id, name, scenario }) => (
            <>
              <Link href={`/solves/${id}`}>{name ?? scenario?.name ?? 'Open'}</Link>
              <small>{scenario?.change}</small>
            </>
          ),
        },
        { title: 'State', cell: (solve) => <SolveBadge solve={solve} /> },
        {
          title: 'Weighted delay',
          isNumber: true,
          cell: ({ schedule }) => delayText(schedule?.delayMinutes),
        },
        { title: 'Penalty', isNumber: true, cell: ({ schedule }) => figure(schedule?.routePenalty) },
        { title: 'Started', isNumber: true, cell: ({ createdAt }) => storedText(createdAt) },
      ]}
    />
  );
}
