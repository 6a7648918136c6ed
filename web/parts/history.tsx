import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ScenarioQuery } from '../api/generated/operations.js';
import { storedText } from '../model/format.js';
import { Table } from './table.js';

type Versions = NonNullable<ScenarioQuery['scenario']>['history'];

/** A scenario's versions, newest first. */
export function History({
  id,
  history: { nodes, totalCount },
}: {
  id: string;
  history: Versions;
}): ReactNode {
  if (totalCount < 2) return null;
  return (
    <section className="card history">
      <h2>History</h2>
      <Table
        label="History"
        rows={nodes.map((version, at) => ({ ...version, title: `Version ${totalCount - at}` }))}
        isSelected={(version) => version.id === id}
        columns={[
          {
            title: 'Version',
            cell: (version) =>
              version.id === id ? (
                <strong>{version.title}, shown here</strong>
              ) : (
                <Link href={`/scenarios/${version.id}`}>{version.title}</Link>
              ),
          },
          {
            title: 'Change',
            cell: ({ change }) => <span className="prose">{change ?? 'As first stored.'}</span>,
          },
          { title: 'Stored', isNumber: true, cell: ({ createdAt }) => storedText(createdAt) },
        ]}
      />
      {totalCount > nodes.length && <p className="muted">These are the newest {nodes.length}.</p>}
    </section>
  );
}
