import { grouped } from '../../model/limits.js';

/** `a, b and 7 more`. */
export function listed(items: readonly string[], most = 3): string {
  const more = items.length > most ? ` and ${grouped(items.length - most)} more` : '';
  return items.slice(0, most).join(', ') + more;
}

/** Without the fields that are empty. */
export function filled<Fields extends Record<string, unknown>>(fields: Fields): Partial<Fields> {
  const kept: Partial<Fields> = {};
  for (const key in fields) if (fields[key] !== '' && fields[key] !== undefined) kept[key] = fields[key];
  return kept;
}
