import { quote, refuse } from '../../model/findings.js';
import { lineAt } from './decode.js';
import { checkJsonSize, isSurelyHarmless } from './json-size.js';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Longer files come from programs, which do not repeat keys, and a second pass would slow them. */
const MAX_EDITED_BY_HAND = 8_000_000;

export function parseJson(text: string): unknown {
  const keys = text.length > MAX_EDITED_BY_HAND && isSurelyHarmless(text) ? undefined : checkJsonSize(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    scan(text);
    refuse('', 'the file is not valid JSON');
  }
  if (keys !== undefined && keys !== countKeys(value)) scan(text);
  return value;
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item);
  else for (const key in value) count += 1 + countKeys((value as JsonObject)[key]);
  return count;
}

type Expected =
  'a value' | 'a key in double quotes' | '":"' | '"," or a closing bracket' | 'the end of the file';

/** Refuses the first fault with its line, which JSON.parse does not give. A repeated key is a fault too. */
function scan(text: string): void {
  const tokens = /[ \t\r\n]*("[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+|[^]|$)/y;
  /** For each open object its keys, and null for each open list. */
  const open: (Set<string> | null)[] = [];
  let expected: Expected = 'a value';
  let previous = '';
  for (;;) {
    const token = tokens.exec(text)?.[1] ?? '';
    const fail = (message: string): never => refuse(lineAt(text, tokens.lastIndex - token.length), message);
    const keys = open.at(-1);
    const closes = keys !== undefined && token === (keys ? '}' : ']');
    const afterValue = (): Expected => (open.length > 0 ? '"," or a closing bracket' : 'the end of the file');

    if (closes && (expected === '"," or a closing bracket' || previous === '{' || previous === '[')) {
      open.pop();
      expected = afterValue();
    } else if (closes && previous === ',') {
      fail(`not valid JSON: remove the comma before "${token}"`);
    } else if (expected === 'a value' && (token === '{' || token === '[')) {
      open.push(token === '{' ? new Set() : null);
      expected = token === '{' ? 'a key in double quotes' : 'a value';
    } else if (expected === 'a value' && isScalar(token)) {
      expected = afterValue();
    } else if (expected === 'a key in double quotes' && token.startsWith('"') && isScalar(token)) {
      if (keys?.has(token)) fail(`the key ${quote(token.slice(1, -1))} stands twice in one object`);
      keys?.add(token);
      expected = '":"';
    } else if (expected === '":"' && token === ':') {
      expected = 'a value';
    } else if (expected === '"," or a closing bracket' && token === ',') {
      expected = keys ? 'a key in double quotes' : 'a value';
    } else if (expected === 'the end of the file' && token === '') {
      return;
    } else {
      fail(`not valid JSON: expected ${expected}, found ${describeToken(token)}`);
    }
    previous = token;
  }
}

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

function describeToken(token: string): string {
  if (token === '') return 'the end of the file';
  if (token === '/') return 'a comment, which JSON does not allow';
  if (token === '"') return 'a quotation mark that is not closed on its line';
  if (/^[“”„‘’']$/.test(token)) return `${token} in place of a straight double quotation mark`;
  if (/^\s$/.test(token)) return 'a special space: type an ordinary one';
  if (!token.startsWith('"')) return quote(token);
  return isScalar(token) ? quote(token.slice(1, -1)) : 'text with a tab or a single backslash in it';
}
