import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { refuse, type Findings } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';
import { grouped } from '../../model/limits.js';
import { expandTabs, mendListMarks, mendSlips } from './as-typed.js';
import { explainSyntax, type Fault } from './yaml-faults.js';

const MAX_MEBIBYTES = 64;
const MAX_DEPTH = 20;
/** Keeps the parser's events well under 1 GB. A call with its two times has five such marks. */
const MAX_MARKS = 3_000_000;
const TAB_WIDTHS = [2, 4, 8];

export interface ParsedYaml {
  /** As mended. The events' offsets point into it. */
  readonly text: string;
  readonly events: readonly Event[];
}

/** Throws `InputError` for bad syntax, with its line. */
export function parseYamlEvents(typed: string, errors: Findings, warnings: Findings): ParsedYaml {
  checkSize(typed);
  const mended = mendSlips(mendListMarks(typed), errors, warnings);
  const faults: Fault[] = [];
  // Where tabs and spaces are mixed, only the width that the editor showed makes the lines fit.
  for (const tabWidth of typed.includes('\t') ? TAB_WIDTHS : TAB_WIDTHS.slice(0, 1)) {
    const text = expandTabs(mended, tabWidth);
    try {
      return { text, events: parseEvents(text, { maxDepth: MAX_DEPTH }) };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      faults.push({ reason: error.reason, line: error.mark?.line ?? 0 });
    }
  }
  const furthest = faults.reduce((one, other) => (other.line > one.line ? other : one));
  throw new InputError([...errors.list(), explainSyntax(furthest, mended)]);
}

function checkSize(text: string): void {
  if (text.length > MAX_MEBIBYTES * 2 ** 20)
    refuse('', `a railway file may have at most ${MAX_MEBIBYTES} MiB`);
  if (text.length <= MAX_MARKS) return;
  const marks = /[,\n[{]|[-?] /g;
  for (let count = 0; marks.test(text); count++)
    if (count === MAX_MARKS) refuse('', `the file has more than ${grouped(MAX_MARKS)} lines and values`);
}
