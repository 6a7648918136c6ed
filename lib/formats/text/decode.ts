import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { refuse, type Findings } from '../../model/findings.js';
import { unpack } from './unpack.js';

/** The one place where bytes become text. Lines end in LF or CRLF, as the file has them. */
export function decode(input: Uint8Array | string, warnings: Findings): string {
  let text = typeof input === 'string' ? input : decodeBytes(unpack(input), warnings);
  while (text.startsWith('\uFEFF')) text = text.slice(1);
  if (!/\S/.test(text)) refuse('', 'the file is empty');
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

function decodeBytes(bytes: Buffer, warnings: Findings): string {
  const wide = wideEncoding(bytes);
  if (wide) return decodeUtf16(bytes, wide);
  if (bytes.subarray(0, 1024).includes(0)) refuse('', 'the file is not text: expected JSON or facts');
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const asUtf8 = bytes.toString('utf8');
  if (isMostlyUtf8(asUtf8)) {
    refuse(lineAt(asUtf8, asUtf8.indexOf('\uFFFD')), 'this line is not UTF-8, as the rest of the file is');
  }
  // Streaming avoids a shortcut by which some versions of Node read Windows-1252 as Latin-1.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  warnings.add(
    lineAt(text, text.search(/[\u0080-\uffff]/)),
    'the file is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8',
  );
  return text;
}

/** Text in a code page hardly ever forms valid UTF-8 by chance. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (const [char] of text.matchAll(/[\u0080-\uffff]/g)) balance += char === '\uFFFD' ? -1 : 1;
  return balance >= 0 || text.startsWith('\uFEFF');
}

/** Without a byte-order mark, UTF-16 shows by its first character, which is ASCII in every format. */
function wideEncoding(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    refuse('', 'the file is UTF-32: save it as UTF-8');
  }
  if (startsWith(bytes, 0xff, 0xfe) || (bytes[0] > 0 && bytes[1] === 0 && bytes[2] > 0)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff) || (bytes[0] === 0 && bytes[1] > 0 && bytes[2] === 0)) return 'utf-16be';
  return undefined;
}

function decodeUtf16(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return refuse('', 'the file begins as UTF-16, but is damaged or cut short');
  }
}

function startsWith(bytes: Buffer, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/** The place of a character, as `line 12`. */
export function lineAt(text: string, offset: number): string {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return `line ${line}`;
}
