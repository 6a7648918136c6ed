import { Buffer, isUtf8 } from 'node:buffer';
import { refuse } from '../../model/findings.js';

const [LF, CR, SPACE, QUOTE, COMMA] = [0x0a, 0x0d, 0x20, 0x22, 0x2c];
const MAX_COLUMNS = 1000;

/**
 * The current row of a CSV table. It finds the fields in the bytes, and makes text only of those that are asked for,
 * so that passing over a row costs no memory.
 */
export class Row {
  /** The line on which it begins, from 1. */
  line = 0;
  /** Whether some text was not UTF-8, and was read as Windows-1252. */
  hasLegacyText = false;
  length = 0;

  private nextLine = 1;
  private bytes: Buffer = Buffer.alloc(0);
  /** Field `i` lies after `bounds[i]` and before `bounds[i + 1]`. */
  private readonly bounds = new Int32Array(MAX_COLUMNS + 1);
  /** By column: the last text. Most rows repeat the ids of the row before. */
  private readonly recent = new Array<string>(MAX_COLUMNS).fill('');

  constructor(private readonly table: string) {}

  get place(): string {
    return `${this.table}, line ${this.line}`;
  }

  /** Moves to the row that begins at `start`. Returns where the next begins, or -1 if this one has no end yet. */
  scan(bytes: Buffer, start: number): number {
    const { bounds } = this;
    const end = bytes.length;
    let [fields, lines] = [0, 1];
    this.line = this.nextLine;
    bounds[0] = start - 1;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte > COMMA) continue;
      if (byte === COMMA) {
        if (++fields === MAX_COLUMNS) refuse(this.place, `has more than ${MAX_COLUMNS} columns`);
        bounds[fields] = at;
      } else if (byte === QUOTE && isBlank(bytes, bounds[fields] + 1, at)) {
        do {
          for (at++; at < end && bytes[at] !== QUOTE; at++) if (bytes[at] === LF) lines++;
        } while (bytes[at + 1] === QUOTE && ++at < end);
      } else if (byte === LF || byte === CR) {
        if (byte === CR && at + 1 === end) return -1;
        bounds[++fields] = at;
        this.bytes = bytes;
        this.length = fields;
        this.nextLine += lines;
        return byte === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
      }
    }
    return -1;
  }

  get isEmpty(): boolean {
    for (let column = 0; column < this.length; column++)
      if (!isBlank(this.bytes, this.bounds[column] + 1, this.bounds[column + 1])) return false;
    return true;
  }

  /** Without quotes and outer spaces. Empty for a column that the table or the row lacks. */
  text(column: number): string {
    if (column < 0 || column >= this.length) return '';
    const { bytes } = this;
    let [from, to] = [this.bounds[column] + 1, this.bounds[column + 1]];
    while (from < to && bytes[from] <= SPACE) from++;
    while (from < to && bytes[to - 1] <= SPACE) to--;
    const isQuoted = to - from > 1 && bytes[from] === QUOTE && bytes[to - 1] === QUOTE;
    if (isQuoted) [from, to] = [from + 1, to - 1];
    if (from === to) return '';
    if (spells(bytes, from, to, this.recent[column])) return this.recent[column];
    const text = this.decode(from, to);
    return (this.recent[column] = (isQuoted ? text.replaceAll('""', '"') : text).trim());
  }

  /** The same for a whole number, which data frames write as `2.0`. */
  digits(column: number): string {
    const text = this.text(column);
    return text.endsWith('.0') ? text.slice(0, -2) : text;
  }

  private decode(from: number, to: number): string {
    const text = this.bytes.toString('utf8', from, to);
    if (!text.includes('\uFFFD') || isUtf8(this.bytes.subarray(from, to))) return text;
    this.hasLegacyText = true;
    return new TextDecoder('windows-1252').decode(this.bytes.subarray(from, to), { stream: true });
  }
}

function isBlank(bytes: Buffer, from: number, to: number): boolean {
  // From the end, so that a field with many quotes in it is not passed over again for each.
  while (from < to && bytes[to - 1] <= SPACE) to--;
  return from === to;
}

function spells(bytes: Buffer, from: number, to: number, text: string): boolean {
  if (text.length !== to - from) return false;
  for (let at = to - 1; at >= from; at--) {
    const byte = bytes[at];
    if (byte !== text.charCodeAt(at - from) || byte > 0x7f || byte === QUOTE) return false;
  }
  return true;
}
