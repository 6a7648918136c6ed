import { useState, type DragEvent, type ReactNode } from 'react';
import { useAction } from '../api/hooks.js';
import { droppedFiles } from '../model/feed-folder.js';
import { Failed } from './states.js';

export function DropZone({
  title,
  hint,
  read,
  combine,
}: {
  title: string;
  hint: string;
  read: (file: File) => Promise<void>;
  /** Makes one file of several, or of a folder, where it can. */
  combine?: (files: readonly File[]) => Promise<File | undefined>;
}): ReactNode {
  const [isOver, setOver] = useState(false);
  const [name, setName] = useState('');
  const action = useAction(async (files: readonly File[]) => {
    const file = files.length > 1 ? await combine?.(files) : files[0];
    if (!file) throw new Error(`Drop one file at a time, not ${files.length}.`);
    setName(file.name);
    await read(file);
  });
  const take = (files: readonly File[]): void => {
    if (files.length === 0 || action.isBusy) return;
    setName(files[0].name);
    action.run(files);
  };
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') void droppedFiles(event.dataTransfer).then(take);
  };
  return (
    <>
      <label className={isOver ? 'drop over' : 'drop'} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
        <strong aria-live="polite">{action.isBusy ? `Reading ${name}…` : title}</strong>
        <span className="muted">{hint}</span>
        <input
          type="file"
          multiple={combine !== undefined}
          className="unseen"
          onChange={({ target }) => {
            take(Array.from(target.files ?? []));
            // The same file may come again, mended.
            target.value = '';
          }}
        />
      </label>
      <Failed error={action.error} title={`${name} was not imported`} />
    </>
  );
}
