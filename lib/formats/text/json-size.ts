import { refuse } from '../../model/findings.js';
import { grouped } from '../../model/limits.js';
import { lineAt } from './decode.js';

const MAX_DEPTH = 100;
/** With these, what JSON.parse builds stays near 1 GB. A file of 500 MiB from SBB has fewer. */
const MAX_CONTAINERS = 10_000_000;
const MAX_VALUES = 50_000_000;

/** Fewer are harmless, however they nest. */
const FEW_CONTAINERS = 1_000_000;

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
/** Square and curly brackets differ only in this bit. */
const CURLY = 0x20;
const [OPENING, CLOSING] = [0x7b, 0x7d];

/** Refuses JSON that would exhaust the stack or the memory once parsed. Returns the number of keys. */
export function checkJsonSize(text: string): number {
  let [depth, containers, values, keys] = [0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === COLON) keys++;
    else if (code === COMMA) {
      if (++values > MAX_VALUES) refuse('', `the file has more than ${grouped(MAX_VALUES)} values`);
    } else if ((code | CURLY) === CLOSING) depth--;
    else if ((code | CURLY) === OPENING) {
      if (++depth > MAX_DEPTH) refuse(lineAt(text, at), `nested more than ${MAX_DEPTH} deep`);
      if (++containers > MAX_CONTAINERS)
        refuse('', `the file has more than ${grouped(MAX_CONTAINERS)} objects and lists`);
    }
  }
  return keys;
}

/** A test that is ten times quicker than the check. */
export function isSurelyHarmless(text: string): boolean {
  if (text.length > 2 * MAX_VALUES) return false;
  let containers = 0;
  for (const bracket of '[{') {
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1))
      if (++containers > FEW_CONTAINERS) return false;
  }
  return true;
}

export function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (let code = text.charCodeAt(at); code !== QUOTE && at < text.length; code = text.charCodeAt(at))
    at += code === BACKSLASH ? 2 : 1;
  return at;
}
