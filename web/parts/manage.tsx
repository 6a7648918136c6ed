import { useState, type ReactNode } from 'react';
import { useSWRConfig } from 'swr';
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
            // Other views keep what they have loaded for good, with the old name.
            await mutate(() => true, undefined);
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
          // A new load of the page forgets all that links to what is gone.
          work={async (values) => location.replace(await remove(values))}
        >
          {children}
          <p>This cannot be undone.</p>
        </Dialog>
      )}
    </div>
  );
}
