// js-yaml's own writer has one style for each depth, and quotes 6:00 and No, which the reader takes as they stand.
import type { Part, Value } from './write-document.js';

const WIDTH = 110;
/** Safe without quotes in any YAML, and from the reader's mending of slips. */
const PLAIN = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} .()/%+'&_–-]*$/u;
const TIMES = /^\d[\d:+-]*\d$/;
/** Other programs would read these as no value or as truth values. */
const RESERVED = /^(null|true|false)$/i;

/** Each item of a list on one line where it fits. */
export function writeYaml(document: Part): string {
  const lines = Object.entries(document).flatMap(([key, value]) =>
    isList(value) && value.length > 0 ? [`${key}:`, ...items(value, '  ')] : entry(key, value, ''),
  );
  return `${lines.join('\n')}\n`;
}

function items(list: readonly Value[], indent: string): string[] {
  return list.flatMap((item) => {
    const line = `${indent}- ${inline(item)}`;
    if (line.length <= WIDTH || typeof item !== 'object' || isList(item)) return line;
    const lines = Object.entries(item).flatMap(([key, value]) => entry(key, value, `${indent}  `));
    return lines.with(0, `${indent}- ${lines[0].trimStart()}`);
  });
}

function entry(key: string, value: Value | undefined, indent: string): string[] {
  if (value === undefined) return [];
  const line = `${indent}${key}: ${inline(value)}`;
  if (line.length <= WIDTH || typeof value !== 'object') return [line];
  const within = isList(value)
    ? items(value, `${indent}  `)
    : Object.entries(value).flatMap(([inner, field]) => entry(inner, field, `${indent}  `));
  return [`${indent}${key}:`, ...within];
}

function inline(value: Value): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return text(value);
  if (isList(value)) return `[${value.map(inline).join(', ')}]`;
  const fields = Object.entries(value).flatMap(([key, field]) =>
    field === undefined ? [] : `${key}: ${inline(field)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

function text(value: string): string {
  const isPlain = PLAIN.test(value) && !/ $| '/.test(value) && !RESERVED.test(value);
  if (isPlain || TIMES.test(value)) return value;
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffd-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}
