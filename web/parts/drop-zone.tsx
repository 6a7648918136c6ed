import { useState, type DragEvent, type ReactNode } from 'react';
import { useAction } from '../api/hooks.js';
import { Failed } from './states.js';

export function DropZone({
  title,
  hint,
  read,
}: {
  title: string;
  hint: string;
  read: (file: File) => Promise<void>;
}): ReactNode {
  const [isOver, setOver] = useState(false);
  const [name, setName] = useState('');
  const action = useAction(read);
  const take = (file: File | undefined): void => {
    if (!file || action.isBusy) return;
    setName(file.name);
    action.run(file);
  };
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files[0]);
  };
  return (
    <>
      <label className={isOver ? 'drop over' : 'drop'} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
        <strong aria-live="polite">{action.isBusy ? `Reading ${name}…` : title}</strong>
        <span className="muted">{hint}</span>
        <input
          type="file"
          className="unseen"
          onChange={({ target }) => {
            take(target.files?.[0]);
            // The same file may come again, mended.
            target.value = '';
          }}
        />
      </label>
      <Failed error={action.error} title={`${name} was not imported`} />
    </>
  );
}
