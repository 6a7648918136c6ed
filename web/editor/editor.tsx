import type { EditorView } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { startSolve } from '../api/actions.js';
import { useAction } from '../api/hooks.js';
import type { Site } from '../network/graph.js';
import { NetworkPicture } from '../network/picture.js';
import { submitting, TimeLimit } from '../parts/fields.js';
import { Failed } from '../parts/states.js';
import { useCheck } from './check.js';
import { createEditor, goToLine, markFindings, replaceText } from './code-mirror.js';
import { pathOf, type Draft, type Source } from './drafts.js';
import { lineOf } from './find-line.js';
import { Findings } from './findings.js';
import { Guide } from './guide.js';
import { saveDraft } from './save.js';
import { useKeeping } from './use-keeping.js';
import '../styles/editor.css';

const SOLVE_KEY = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘ Enter' : 'Ctrl+Enter';

export function Editor({ source, draft }: { source: Source; draft: Draft }): ReactNode {
  const { original } = draft;
  const [text, setText] = useState(draft.text);
  const keeping = useKeeping(source);
  const host = useRef<HTMLDivElement>(null);
  const form = useRef<HTMLFormElement>(null);
  const editor = useRef<EditorView>(undefined);
  const { check, graph, error, retry } = useCheck(text);
  const isStale = check?.text !== text;

  const changed = useEffectEvent((text: string) => {
    setText(text);
    keeping.keep({ text, original });
  });
  const stations = useEffectEvent(() => [...(graph?.byName.keys() ?? [])]);
  useEffect(() => {
    if (!host.current) return undefined;
    const view = createEditor(host.current, {
      text: draft.text,
      onChange: (text) => changed(text),
      stations: () => stations(),
    });
    editor.current = view;
    if (draft.text === '') view.focus();
    return () => view.destroy();
  }, [draft]);
  useEffect(() => {
    if (editor.current && check && !isStale) markFindings(editor.current, check.findings);
  }, [check, isStale]);
  useEffect(() => {
    const solveOnKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      form.current?.requestSubmit();
    };
    addEventListener('keydown', solveOnKey);
    return () => removeEventListener('keydown', solveOnKey);
  }, []);

  // Without a time limit, it only saves.
  const save = useAction(async (timeLimitSeconds?: number) => {
    const scenarioId = await saveDraft(source, { text, original });
    const next = timeLimitSeconds
      ? await startSolve({ scenarioId, timeLimitSeconds })
      : `/scenarios/${scenarioId}`;
    // The browser's Back then leads to the text of the new version.
    navigate(pathOf({ scenarioId }), { replace: true });
    navigate(next);
  });
  const [tried, setTried] = useState<string>();
  const run = (timeLimitSeconds?: number): void => {
    setTried(text);
    save.run(timeLimitSeconds);
  };
  const goTo = (line: number | undefined): void => {
    if (editor.current && line !== undefined) goToLine(editor.current, line);
  };
  const show = (site: Site | undefined): void => goTo(site && graph && lineOf(text, graph, site));

  return (
    <>
      <form
        ref={form}
        className="toolbar editor-bar"
        onSubmit={submitting(({ limit }) => run(Number(limit)))}
      >
        <h1>{source.scenarioId === undefined ? 'Write a railway' : 'Edit the railway'}</h1>
        {source.scenarioId !== undefined && (
          <Link href={`/scenarios/${source.scenarioId}`}>Its scenario</Link>
        )}
        {text !== original && (
          <button type="button" onClick={() => editor.current && replaceText(editor.current, original)}>
            Discard changes
          </button>
        )}
        <TimeLimit />
        <button type="button" disabled={save.isBusy} onClick={() => run()}>
          Save
        </button>
        <button className="primary" disabled={save.isBusy} aria-keyshortcuts="Control+Enter Meta+Enter">
          Solve <kbd aria-hidden>{SOLVE_KEY}</kbd>
        </button>
      </form>
      <Failed error={tried === text ? save.error : undefined} title="The railway was not saved or solved" />
      <Failed error={error} title="The text could not be checked" retry={retry} />
      {keeping.hasFailed && (
        <p className="notice warned">This browser cannot keep the text. Save it before you leave.</p>
      )}
      <div className="editor">
        <div className="text">
          <div ref={host} className="code" />
          <Findings check={check} isStale={isStale && !error} onGoTo={goTo} />
        </div>
        <section className="beside" aria-label="Network">
          {graph ? <NetworkPicture graph={graph} onPick={show} /> : <Guide />}
          {graph && check && !check.railway && <p className="outdated">As it was before the errors</p>}
        </section>
      </div>
    </>
  );
}
