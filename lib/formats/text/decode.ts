import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { quote, refuse, type Findings } from '../../model/findings.js';
import { EXPECTED, refuseForeignFile } from './foreign-files.js';
import { feedEntries, unpack } from './unpack.js';

/** What is left of an accent that was lost, or whose UTF-8 was once read as Windows-1252 or a DOS code page. */
const GARBLED = /\uFFFD|Ã[\u00a1-\u00bf]|├[\u00a1-\u00ff\u2500-\u25a0]/;
const DOS_END_OF_FILE = '\x1a';

/** The one place where bytes become text. Lines end in LF or CRLF, as the file has them. */
export function decode(input: Uint8Array | string, warnings: Findings): string {
  let text = typeof input === 'string' ? input : decodeBytes(unpack(input), warnings);
  text = text.replace(/^\uFEFF+/, '');
  if (text.endsWith(DOS_END_OF_FILE)) text = text.slice(0, -1);
  if (!/\S/.test(text)) refuse('', 'the file is empty');
  if (text.includes('\r')) text = text.replace(/\r(?!\r?\n)/g, '\n');
  const garbled = GARBLED.exec(text);
  if (garbled) {
    warnings.add(
      lineAt(text, garbled.index),
      `${quote(garbled[0])} looks like an accent that was garbled when the file was saved or redirected`,
    );
  }
  return text;
}

function decodeBytes(bytes: Buffer, warnings: Findings): string {
  if (feedEntries(bytes)) refuse('', 'the file is a GTFS feed, which can be read only as a scenario');
  refuseForeignFile(bytes);
  const wide = wideEncoding(bytes);
  if (wide) return decodeUtf16(bytes, wide);
  if (bytes.subarray(0, 1024).includes(0)) refuse('', `the file is not text: ${EXPECTED}`);
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const asUtf8 = bytes.toString('utf8');
  if (isMostlyUtf8(asUtf8)) {
    const place = lineAt(asUtf8, asUtf8.indexOf('\uFFFD'));
    refuse(place, 'this line is not UTF-8, though other text in the file is: save all of it as UTF-8');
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
