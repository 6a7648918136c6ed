import type { ReactNode } from 'react';
import type { ScenarioImportInput } from '../api/generated/operations.js';
import { Field } from './fields.js';

export type FeedChoice = Partial<Record<'date' | 'routes' | 'agency' | 'hours', string>> & {
  readonly corrections?: File;
};

export async function selectionOf({
  date,
  routes,
  agency,
  hours,
  corrections,
}: FeedChoice): Promise<ScenarioImportInput> {
  const names = routes
    ?.split(/(?<!\\),/)
    .map((name) => name.replaceAll('\\,', ',').trim())
    .filter(Boolean);
  return {
    date: date || undefined,
    routes: names?.length ? names : undefined,
    agency: agency?.trim() || undefined,
    hours: hours?.trim() || undefined,
    corrections: await corrections?.text(),
  };
}

/** Which trains to take from the next file, and how to correct it. */
export function FeedFields({
  choice,
  onChange,
}: {
  choice: FeedChoice;
  onChange: (choice: FeedChoice) => void;
}): ReactNode {
  const field = (name: Exclude<keyof FeedChoice, 'corrections'>): Partial<Parameters<typeof Field>[0]> => ({
    value: choice[name] ?? '',
    onChange: ({ target }) => onChange({ ...choice, [name]: target.value }),
  });
  return (
    <details>
      <summary>Choose the day, routes, agency, hours or corrections</summary>
      <p className="muted">
        Fill these in before you give the file. With no day, the busiest is taken. A Netzgrafik file takes the
        day, the hours (by default 6:00 to 22:00) and corrections, and a table takes corrections.
      </p>
      <div className="fields">
        <Field label="Day" type="date" {...field('date')} />
        <Field label="Routes" placeholder="S1, S2" {...field('routes')} />
        <Field label="Agency" placeholder="All" {...field('agency')} />
        <Field label="Hours" placeholder="6:00-22:00" {...field('hours')} />
        <Field
          label="Corrections"
          type="file"
          onChange={({ target }) => onChange({ ...choice, corrections: target.files?.[0] })}
        />
      </div>
    </details>
  );
}
