import { useEffect, useId, useRef, type ReactNode } from 'react';
import { useAction } from '../api/hooks.js';
import { submitting, type Values } from './fields.js';
import { Failed } from './states.js';

interface Props {
  readonly title: string;
  /** The word on the button that does the work. */
  readonly verb: string;
  readonly isDangerous?: boolean;
  readonly work: (values: Values) => Promise<unknown>;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A form above the page. It stays open with the reason if its work fails. */
export function Dialog({ title, verb, isDangerous, work, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  const action = useAction(async (values: Values) => {
    await work(values);
    close();
  });
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <form className="card" onSubmit={submitting(action.run)}>
        <h2 id={titleId}>{title}</h2>
        {children}
        <Failed error={action.error} title="That did not work" />
        <div className="fields">
          <button type="button" onClick={close}>
            Cancel
          </button>
          <button className={isDangerous ? 'primary dangerous' : 'primary'} disabled={action.isBusy}>
            {verb}
          </button>
        </div>
      </form>
    </dialog>
  );
}
