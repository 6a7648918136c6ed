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
  const action = useAction(async (files: readonly File[]) => {
    if (files.length > 1) throw new Error(`Drop one file at a time, not ${files.length}.`);
    await read(files[0]);
  });
  const take = (list: FileList | null): void => {
    const files = Array.from(list ?? []);
    if (files.length === 0 || action.isBusy) return;
    setName(files[0].name);
    action.run(files);
  };
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files);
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
            take(target.files);
            // The same file may come again, mended.
            target.value = '';
          }}
        />
      </label>
      <Failed error={action.error} title={`${name} was not imported`} />
    </>
  );
}
