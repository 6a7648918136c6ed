import type { ReactNode } from 'react';

export function Figures({ items }: { items: Record<string, string | undefined> }): ReactNode {
  return (
    <dl className="figures">
      {Object.entries(items).map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
