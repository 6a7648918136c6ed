import type { ReactNode } from 'react';
import { ask } from '../api/client.js';
import { PublishedCheckDocument } from '../api/generated/operations.js';
import { useFixed } from '../api/hooks.js';
import { counted } from '../model/format.js';
import { Failed } from '../parts/states.js';

/** Whether the published timetable fits the railway. Nothing, where there are no published times. */
export function PublishedCheck({ scenarioId: id }: { scenarioId: string }): ReactNode {
  const { data, error, mutate } = useFixed(
    ['published', id],
    async () => (await ask(PublishedCheckDocument, { id })).scenario?.publishedCheck ?? null,
  );
  if (!data) return <Failed error={error} title="Could not check the published timetable" retry={mutate} />;
  if (data.valid)
    return <p className="notice">The timetable as published has no conflict on this railway.</p>;
  const { totalCount, nodes } = data.violations;
  return (
    <details className="notice warned conflicts" open={totalCount <= 5}>
      <summary>
        The timetable as published has {data.violationsTruncated && 'at least '}
        {counted(totalCount, 'conflict')}. A solve finds the least delay without any.
      </summary>
      <ul tabIndex={0} aria-label="Conflicts">
        {nodes.map(({ message }, index) => (
          <li key={index}>{message}</li>
        ))}
        {totalCount > nodes.length && <li>And {totalCount - nodes.length} more.</li>}
      </ul>
    </details>
  );
}
