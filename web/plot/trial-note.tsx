import type { ReactNode } from 'react';
import { formatDuration } from '../../lib/model/durations.js';
import { counted, timeText, type Clock } from '../model/format.js';
import type { Trial } from '../model/trial.js';

const MOST_LISTED = 4;

function verdictOf({ isBusy, conflicts }: Trial): string {
  if (isBusy) return 'Re-planning…';
  if (!conflicts) return 'Looking for conflicts…';
  return conflicts.length === 0 ? 'No conflict' : counted(conflicts.length, 'conflict');
}

/** Says what the selected train runs into. It is there while empty, so that a screen reader hears the first move. */
export function TrialNote({ trial, clock }: { trial: Trial; clock: Clock }): ReactNode {
  const { train, call, shift, conflicts = [] } = trial;
  const departure = (call?.departure ?? 0) + shift;
  const runs = call ? `leaves ${call.place} at ${timeText(departure, clock, departure % 60 !== 0)},` : 'runs';
  return (
    <div className="trial" role="status" aria-label="Moving a train">
      {shift !== 0 && (
        <>
          <p>
            {train.name} {runs} {formatDuration(Math.abs(shift))} {shift < 0 ? 'earlier' : 'later'}.{' '}
            <strong className={conflicts.length > 0 ? 'conflicting' : undefined}>{verdictOf(trial)}</strong>
          </p>
          <ul>
            {conflicts.slice(0, MOST_LISTED).map(({ time, text }, index) => (
              <li key={index}>
                {timeText(time, clock, false)} {text}
              </li>
            ))}
          </ul>
          <p className="muted">Drop it or press Enter to re-plan. Escape puts it back.</p>
        </>
      )}
    </div>
  );
}
