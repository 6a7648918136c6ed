import { quote } from '../../model/findings.js';
import type { Finding } from '../../model/input-error.js';

/** What the parser says, and where it stopped, from line 0. */
export interface Fault {
  readonly reason: string;
  readonly line: number;
}

/** How far before the parser's stop the cause is sought. */
const LINES_BACK = 200;
const QUOTED_OR_COMMENT = /(?<=^|[\s[{,:])(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')|(?<!\S)#.*/g;
const MAX_LINE = 5000;

/** The parser often stops lines after the slip, and speaks of mappings and flow collections. This names the slip. */
export function explainSyntax({ reason, line }: Fault, text: string): Finding {
  const at = (index: number, message: string): Finding => ({ place: `line ${index + 1}`, message });
  if (/maxDepth/.test(reason)) return at(line, 'lists and brackets are nested too deep');
  if (/non-printable|null byte/.test(reason))
    return at(line, 'this line has a control character: remove it, or save the file as UTF-8');
  const lines = text.split('\n', line + 1);
  const fence = lines.findIndex((typed) => typed.startsWith('```'));
  if (fence >= 0)
    return at(fence, 'remove the lines with ```, which belong to the page that this was copied from');
  const first = Math.max(0, line - LINES_BACK);
  const open: { bracket: string; line: number }[] = [];
  const notClosed = ({ bracket, line }: (typeof open)[number]): Finding =>
    at(line, `a "${bracket}" is not closed with "${bracket === '[' ? ']' : '}'}"`);
  let bare = '';
  for (let index = first; index < lines.length; index++) {
    bare = lines[index].slice(0, MAX_LINE).replace(QUOTED_OR_COMMENT, (part) => (part[0] === '#' ? '' : 'x'));
    const mark = /(?:[:,[{]|^ *-) *(["'])/.exec(bare)?.[1];
    if (mark === '"') return at(index, 'a quotation mark is not closed');
    if (mark) return at(index, `a ' is not closed: if a name begins with one, put the name in double quotes`);
    const innermost = open.at(-1);
    if (innermost && (/^ *- /.test(bare) || (index === line && /indentation/.test(reason)))) {
      if (/^ *- /.test(bare) || isBalanced(text.split('\n', line + LINES_BACK).slice(line)))
        return notClosed(innermost);
      return at(index, `indent this line further than line ${innermost.line + 1}, which it continues`);
    }
    for (const [bracket] of bare.matchAll(/[[\]{}]/g)) {
      if ('[{'.includes(bracket)) open.push({ bracket, line: index });
      else {
        const opening = open.pop();
        if (!opening && first === 0) return at(index, `a "${bracket}" closes nothing`);
        if (opening && !'[] {}'.includes(opening.bracket + bracket)) return notClosed(opening);
      }
    }
  }
  if (open.length > 0 && /end of/.test(reason)) return notClosed(open[open.length - 1]);
  const shown = quote((lines[line] ?? '').trim());
  if (/missed comma/.test(reason))
    return at(line, `a comma is missing, or a name with a colon or a bracket needs quotes: ${shown}`);
  if (/^[^{[]*: [^{[]*: /.test(bare))
    return at(line, `put several keys on one line in { }, and a name with a colon in quotes: ${shown}`);
  const [, sign] = /(?:[:,[{]|^ *-) +([@`%|>])/.exec(bare) ?? [];
  if (sign) return at(line, `put a name that begins with "${sign}" in quotes: ${shown}`);
  if (/, *,/.test(bare)) return at(line, `nothing stands between two commas: ${shown}`);
  if (/expected ':'|multiline key/.test(reason))
    return at(line, `a colon is missing after the key: ${shown}`);
  if (/^ *-\S/.test(bare)) return at(line, `put a space after the "-": ${shown}`);
  if (/indentation|document separator/.test(reason))
    return at(line, `this line does not line up with the keys or items above it: ${shown}`);
  return at(line, `not valid YAML (${reason}): ${shown}`);
}

/** Whether these lines close no bracket that an earlier one opened. */
function isBalanced(lines: readonly string[]): boolean {
  let depth = 0;
  for (const [bracket] of lines.join('').matchAll(/[[\]{}]/g))
    if ((depth += '[{'.includes(bracket) ? 1 : -1) < 0) return false;
  return true;
}
