// Mends what editors and word processors do to YAML. Every line stays on its line.
import { quote, type Findings } from '../../model/findings.js';
import { lineAt } from '../text/decode.js';
import { knownKey } from './keys.js';

const VALUE_START = String.raw`(?<=^|[\s[{,:])`;
const VALUE_END = String.raw`(?=[ \t]{0,40}(?:[,:\]}#\r]|$))`;
const PATTERNS = [
  // Straight quotes come first, so that nothing within them is touched.
  String.raw`${VALUE_START}(?:"[^"\\\n]*(?:\\.[^"\\\n]*){0,999}"|'[^'\n]*(?:''[^'\n]*){0,999}')`,
  String.raw`(?<!\S)(#.*)`,
  String.raw`(?<=(?:^|[:,[{]|-[ \t])[ \t]{0,40})(?:[“”„"]([^“”„"\n]*)[“”"]|[‘‚]([^‘‚\n]{0,200}?)[‘’])${VALUE_END}`,
  String.raw`(?<=[:,])([\u00a0\u202f])`,
  String.raw`(?<=(?:^|[{,]|-[ \t])[ \t]{0,40})([A-Za-z]{2,12}):(?=\S)`,
];
const SLIPS = new RegExp(PATTERNS.join('|'), 'gm');

export function mendSlips(text: string, errors: Findings, warnings: Findings): string {
  const mend = (
    whole: string,
    comment: string | undefined,
    inDouble: string | undefined,
    inSingle: string | undefined,
    space: string | undefined,
    key: string | undefined,
    at: number,
  ): string => {
    if (key) return knownKey(key) ? `${key}: ` : whole;
    if (space) return ' ';
    if (comment) return mendComment(comment, text, at, errors, warnings);
    const quoted = inDouble ?? inSingle;
    return quoted === undefined ? whole : JSON.stringify(quoted);
  };
  return text.replace(SLIPS, mend);
}

/** A `#` that was not meant to begin a comment. */
function mendComment(
  comment: string,
  text: string,
  at: number,
  errors: Findings,
  warnings: Findings,
): string {
  const before = text.slice(Math.max(at - 20, 0), at);
  const word = /^#\w+/.exec(comment)?.[0];
  if (word && /^#[\da-f]{3,6}$/i.test(word) && /colou?r:[ \t]+$/i.test(before)) {
    if (errors.isFull) errors.giveUp();
    errors.add(lineAt(text, at), `# begins a comment, so put the colour in quotes: ${quote(word)}`);
    return comment.replace(word, quote(word));
  }
  if (word && /^#\d/.test(word) && /[\p{L}\d] $/u.test(before) && !warnings.isFull)
    warnings.add(
      lineAt(text, at),
      `${quote(word)} begins a comment: if it is part of a name, put that in quotes`,
    );
  return comment;
}

/** Hyphens for the dashes and bullets of lists, and spaces for the no-break spaces around them. */
export function mendListMarks(text: string): string {
  if (!/[\u00a0–—•]/.test(text)) return text;
  return text.replace(/^[ \t\u00a0]*(?:[-–—•][ \t\u00a0]+)?/gm, (start) =>
    start.replaceAll('\u00a0', ' ').replace(/[–—•]/, '-'),
  );
}

export function expandTabs(text: string, width: number): string {
  if (!text.includes('\t')) return text;
  return text.replace(/^[ \t]{0,200}(?:-[ \t]{1,40})?/gm, (start) =>
    start.split('\t').reduce((left, right) => left + ' '.repeat(width - (left.length % width)) + right),
  );
}
