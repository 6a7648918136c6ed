import { useRef, useState } from 'react';
import { keepDraft, type Draft, type Source } from './drafts.js';

export interface Keeping {
  readonly keep: (draft: Draft) => void;
  readonly hasFailed: boolean;
}

/** Keeps a short text at once. Copying megabytes at each key would slow the typing, so a long one waits for a pause. */
export function useKeeping(source: Source): Keeping {
  const [hasFailed, setFailed] = useState(false);
  const timer = useRef<number>(undefined);
  const keep = (draft: Draft): void => {
    const write = (): void =>
      void keepDraft(source, draft).then(
        () => setFailed(false),
        () => setFailed(true),
      );
    clearTimeout(timer.current);
    if (draft.text.length < 100_000) write();
    else timer.current = window.setTimeout(write, 400);
  };
  return { keep, hasFailed };
}
