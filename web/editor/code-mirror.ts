import { acceptCompletion, autocompletion, completionKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, foldGutter, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Finding } from './check.js';
import { complete } from './completion.js';

const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--link)' },
  { tag: [tags.comment, tags.punctuation], color: 'var(--muted)' },
]);

const PLAIN = { color: 'var(--text)', background: 'var(--surface)', border: '1px solid var(--border)' };
const THEME = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '13px/1.55 ui-monospace, monospace' },
  '.cm-content': { caretColor: 'var(--text)' },
  // The rest of a wrapped line must not look like a key of the first level.
  '.cm-line': { paddingLeft: 'calc(6px + 8ch)', textIndent: '-8ch' },
  '.cm-gutters': { color: 'var(--muted)', background: 'var(--page)', border: 'none' },
  '.cm-activeLineGutter': { color: 'var(--text)', background: 'var(--chosen)' },
  '.cm-placeholder': { color: 'var(--muted)', fontStyle: 'italic' },
  '.cm-tooltip, .cm-panels, .cm-textfield, .cm-button, .cm-foldPlaceholder': PLAIN,
  '.cm-tooltip-autocomplete ul li[aria-selected]': { color: 'var(--surface)', background: 'var(--accent)' },
  '.cm-tooltip': { maxWidth: 'min(520px, 90vw)' },
  // CodeMirror's own marks are images in data URLs, which the page's security policy forbids.
  '.cm-lintRange': { backgroundImage: 'none', textDecoration: 'underline wavy', textUnderlineOffset: '3px' },
  '.cm-lintRange-error': { textDecorationColor: 'var(--danger)' },
  '.cm-lintRange-warning': { textDecorationColor: 'var(--late)' },
  '.cm-gutter .cm-lint-marker': {
    content: 'normal',
    width: '9px',
    height: '9px',
    margin: '3px 1px',
    borderRadius: '50%',
  },
  '.cm-lint-marker-error': { background: 'var(--danger)' },
  '.cm-lint-marker-warning': { background: 'var(--late)' },
});

/** Chromium copies the replaced text's colours into a style attribute, which the policy forbids too. */
function typeOverSelection({ inputType, data }: InputEvent, editor: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || editor.state.selection.main.empty) return false;
  editor.dispatch(editor.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

interface Options {
  readonly text: string;
  readonly onChange: (text: string) => void;
  /** The names to offer. */
  readonly stations: () => readonly string[];
}

export function createEditor(host: HTMLElement, { text, onChange, stations }: Options): EditorView {
  // In a shadow root CodeMirror adopts its style sheets. Elsewhere it writes a <style>, which the policy forbids.
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  return new EditorView({
    doc: text,
    parent: root,
    root,
    extensions: [
      yaml(),
      syntaxHighlighting(HIGHLIGHTS),
      THEME,
      lintGutter(),
      lineNumbers(),
      foldGutter(),
      highlightActiveLineGutter(),
      bracketMatching(),
      history(),
      placeholder('railway: My line'),
      // Enter keeps making a new line, also after a word that begins a longer one.
      autocompletion({
        override: [(context) => complete(context, stations())],
        icons: false,
        defaultKeymap: false,
      }),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      // Mod-Enter solves, wherever the focus is.
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        ...completionKeymap.filter(({ key }) => key !== 'Enter'),
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Railway file', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
    ],
  });
}

export function markFindings(editor: EditorView, findings: readonly Finding[]): void {
  const { doc } = editor.state;
  const diagnostics = findings.flatMap(({ line, severity, message }): Diagnostic | [] => {
    if (line === null) return [];
    const { from, to, text } = doc.line(Math.min(line, doc.lines));
    return { from: from + Math.max(0, text.search(/\S/)), to, severity, message };
  });
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}

export function goToLine(editor: EditorView, line: number): void {
  const { doc } = editor.state;
  const { to } = doc.line(Math.min(line, doc.lines));
  editor.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(to, { y: 'center' }) });
  editor.focus();
}

/** As one step, which can be undone. */
export function replaceText(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
  editor.focus();
}
