import { isObject } from './json.js';

/**
 * JSON with one record a line, which reads and compares well: only what holds a list of objects is opened. It comes
 * in pieces, one for each item of the outermost lists, since the whole may be too long for a string.
 */
export function jsonPieces(document: object): string[] {
  const fields = definedFields(document).flatMap(([key, field], at) => {
    const lead = `${at > 0 ? ',' : ''}\n  ${JSON.stringify(key)}: `;
    if (!Array.isArray(field) || !holdsRecords(field)) return lead + format(field, '  ');
    return [
      `${lead}[`,
      ...field.map((item, nth) => `${nth > 0 ? ',' : ''}\n    ${format(item, '    ')}`),
      '\n  ]',
    ];
  });
  return ['{', ...fields, '\n}\n'];
}

function format(value: unknown, indent: string): string {
  if (!holdsRecords(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + format(item, inner)).join(',\n')}\n${indent}]`;
  const fields = definedFields(value as object).map(
    ([key, field]) => `${inner}${JSON.stringify(key)}: ${format(field, inner)}`,
  );
  return `{\n${fields.join(',\n')}\n${indent}}`;
}

function definedFields(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, field]) => field !== undefined);
}

function holdsRecords(value: unknown): boolean {
  if (Array.isArray(value)) return isObject(value[0]);
  return isObject(value) && Object.values(value).some(holdsRecords);
}
