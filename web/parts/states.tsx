import type { ReactNode } from 'react';
import { RefusedError, type Problem } from '../api/client.js';
import type { Loaded } from '../api/hooks.js';
import { counted } from '../model/format.js';

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="state">{children}</p>;
}

export function Loading({ what }: { what: string }): ReactNode {
  return (
    <p className="state loading" role="status">
      Loading {what}…
    </p>
  );
}

function Problems({ problems }: { problems: readonly Problem[] }): ReactNode {
  return (
    <ul>
      {problems.map(({ message, place }, index) => (
        <li key={index}>
          {place && <code>{place}</code>}{' '}
          {place && message.startsWith(place) ? message.slice(place.length).replace(/^:\s*/, '') : message}
        </li>
      ))}
    </ul>
  );
}

export function Failed({
  error,
  title,
  retry,
}: {
  error?: Error;
  title?: string;
  retry?: () => unknown;
}): ReactNode {
  if (!error) return null;
  return (
    <div className="notice failed" role="alert">
      {title && <strong>{title}</strong>}
      {error instanceof RefusedError ? <Problems problems={error.userErrors} /> : <p>{error.message}</p>}
      {retry && (
        <button type="button" onClick={() => retry()}>
          Try again
        </button>
      )}
    </div>
  );
}

/** The warnings of the import or the change that led here. They travel in the history's state. */
export function Warnings(): ReactNode {
  const warnings: readonly Problem[] = history.state?.warnings ?? [];
  if (warnings.length === 0) return null;
  return (
    <details className="notice warned" open={warnings.length <= 5}>
      <summary>{counted(warnings.length, 'warning')}</summary>
      <Problems problems={warnings} />
    </details>
  );
}

interface WhenProps<Data> {
  readonly loaded: Pick<Loaded<Data>, 'data' | 'error'> & { mutate(): unknown };
  readonly what: string;
  readonly children: (data: Data) => ReactNode;
}

/** The loading and the failed state of every view. What was loaded earlier stays beside a failure. */
export function When<Data>({ loaded: { data, error, mutate }, what, children }: WhenProps<Data>): ReactNode {
  return (
    <>
      <Failed error={error} title={`Could not load ${what}`} retry={mutate} />
      {data === undefined ? !error && <Loading what={what} /> : children(data)}
    </>
  );
}
