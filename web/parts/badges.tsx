import type { ReactNode } from 'react';
import { formatShift } from '../../lib/model/durations.js';
import type { SolveRowFragment } from '../api/generated/operations.js';

const BADGES = {
  QUEUED: ['busy', '○', 'Queued'],
  RUNNING: ['busy', '◐', 'Running'],
  CANCELLED: ['plain', '■', 'Cancelled'],
  FAILED: ['bad', '✕', 'Failed'],
  OPTIMAL: ['good', '✓', 'Optimal'],
  FEASIBLE: ['plain', '●', 'Feasible'],
  INFEASIBLE: ['bad', '✕', 'Infeasible'],
  UNKNOWN: ['plain', '?', 'No schedule'],
  VALID: ['good', '✓', 'Valid'],
  INVALID: ['bad', '!', 'Invalid'],
} as const;

export function Badge({ kind }: { kind: keyof typeof BADGES }): ReactNode {
  const [tone, sign, text] = BADGES[kind];
  return (
    <span className={`badge ${tone}`}>
      <span aria-hidden>{sign}</span> {text}
    </span>
  );
}

export function isUnfinished({ state }: Pick<SolveRowFragment, 'state'>): boolean {
  return state === 'QUEUED' || state === 'RUNNING';
}

export function SolveBadge({ solve: { state, status } }: { solve: SolveRowFragment }): ReactNode {
  return <Badge kind={state === 'COMPLETED' ? (status ?? 'UNKNOWN') : state} />;
}

export function Delay({ seconds }: { seconds: number }): ReactNode {
  return seconds > 0 ? (
    <span className="late">{formatShift(seconds)}</span>
  ) : (
    <span className="muted">on time</span>
  );
}
