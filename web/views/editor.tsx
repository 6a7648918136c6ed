import { useId, type ReactNode } from 'react';
import { useFixed } from '../api/hooks.js';
import { openDraft, type Source } from '../editor/drafts.js';
import { Editor } from '../editor/editor.js';
import { When } from '../parts/states.js';

export default function EditorView(source: Source): ReactNode {
  // Each visit reads the draft anew.
  const loaded = useFixed(['draft', useId(), source], () => openDraft(source));
  return (
    <>
      <title>Editor · Signalbox</title>
      <When loaded={loaded} what="the railway">
        {(draft) => <Editor source={source} draft={draft} />}
      </When>
    </>
  );
}
