import { isObject } from './json.js';

/** JSON with one record a line, which reads and compares well: only what holds a list of objects is opened. */
export function formatJson(value: unknown): string {
  return `${format(value, '')}\n`;
}

function format(value: unknown, indent: string): string {
  if (indent !== '' && !holdsRecords(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + format(item, inner)).join(',\n')}\n${indent}]`;
  const fields = Object.entries(value as object)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${inner}${JSON.stringify(key)}: ${format(field, inner)}`);
  return `{\n${fields.join(',\n')}\n${indent}}`;
}

function holdsRecords(value: unknown): boolean {
  if (Array.isArray(value)) return isObject(value[0]);
  return isObject(value) && Object.values(value).some(holdsRecords);
}
