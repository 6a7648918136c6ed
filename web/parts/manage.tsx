import { useState, type ReactNode } from 'react';
import { useSWRConfig } from 'swr';
import { navigate } from 'wouter/use-browser-location';
import { Dialog } from './dialog.js';
import { Field, type Values } from './fields.js';

interface Props {
  readonly kind: 'scenario' | 'solve' | 'schedule';
  readonly name: string | null;
  readonly rename: (name: string) => Promise<unknown>;
  /** Returns the path to go to afterwards. */
  readonly remove: (values: Values) => Promise<string>;
  /** What a deletion takes with it, and what stays. */
  readonly children: ReactNode;
}

/** The buttons that rename and delete a stored object. */
export function Manage({ kind, name, rename, remove, children }: Props): ReactNode {
  const [open, setOpen] = useState<'rename' | 'delete'>();
  const { mutate } = useSWRConfig();
  // Other views keep what they loaded for good, with the old name or a link to what is gone.
  const forgetAll = (revalidate: boolean): Promise<unknown> => mutate(() => true, undefined, { revalidate });
  return (
    <div className="manage">
      <button onClick={() => setOpen('rename')}>Rename…</button>
      <button onClick={() => setOpen('delete')}>Delete…</button>
      {open === 'rename' && (
        <Dialog
          title={`Rename this ${kind}`}
          verb="Rename"
          onClose={() => setOpen(undefined)}
          work={async (values) => {
            await rename(values.name?.trim() ?? '');
            await forgetAll(true);
          }}
        >
          <Field label="Name" name="name" defaultValue={name ?? ''} maxLength={200} required />
        </Dialog>
      )}
      {open === 'delete' && (
        <Dialog
          title={`Delete this ${kind}?`}
          verb="Delete"
          isDangerous
          onClose={() => setOpen(undefined)}
          work={async (values) => {
            const path = await remove(values);
            await forgetAll(false);
            navigate(path, { replace: true });
          }}
        >
          {children}
          <p>This cannot be undone.</p>
        </Dialog>
      )}
    </div>
  );
}
