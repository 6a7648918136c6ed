import type { ReactNode } from 'react';
import type { Plan } from '../../model/plan.js';

export interface FormProps {
  readonly plan: Plan;
  /** The control that chooses among the forms of timetable. */
  readonly choice: ReactNode;
}

interface Props {
  readonly plan: Plan;
  readonly controls: ReactNode;
  /** Paper has no controls to say what it shows. */
  readonly title?: string;
  readonly count: string;
  readonly children: ReactNode;
}

export function Frame({ plan, controls, title, count, children }: Props): ReactNode {
  const { date, offset } = plan.scenario.clock;
  const summary = `${count}${date ? ` on ${date}` : ''}${offset ? `, UTC${offset.replace('Z', '')}` : ''}`;
  return (
    <>
      <div className="toolbar">
        {controls}
        <span className="muted">{summary}</span>
        <button className="at-end" onClick={() => print()}>
          Print
        </button>
      </div>
      {title && (
        <h2 className="on-paper">
          {title}: {summary}
        </h2>
      )}
      {children}
    </>
  );
}
