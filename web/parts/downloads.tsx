import { useRef, type ReactNode } from 'react';
import { found } from '../api/client.js';
import { useAction } from '../api/hooks.js';
import { Failed } from './states.js';

export type Locate = () => Promise<{ url: string | null } | null>;

/** A file is written only when its URL is asked for, so each waits for its click. */
export function Downloads({ files }: { files: Record<string, Locate | false> }): ReactNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const close = (): void => menu.current?.removeAttribute('open');
  const action = useAction(async (locate: Locate) => {
    location.assign(found((await locate())?.url, 'file'));
    close();
  });
  return (
    <details className="menu" ref={menu} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <summary>Download</summary>
      <div aria-busy={action.isBusy}>
        {Object.entries(files).map(
          ([name, locate]) =>
            locate && (
              <button key={name} onClick={() => action.run(locate)}>
                {name}
              </button>
            ),
        )}
        <Failed error={action.error} />
      </div>
    </details>
  );
}
