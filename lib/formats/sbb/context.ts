import type { Findings } from '../../model/findings.js';
import type { Values } from '../values.js';
import type { Keys } from './keys.js';

/** What every part of the SBB reader needs. */
export interface Context {
  readonly keys: Keys;
  readonly values: Values;
  readonly errors: Findings;
  readonly warnings: Findings;
}

/** Sorts by sequence number, and reports a number that comes twice. */
export function sortByNumber<Item extends { readonly number: number; readonly path: string }>(
  items: Item[],
  report: (place: string, message: string) => void,
): Item[] {
  items.sort((one, other) => one.number - other.number);
  for (let i = 1; i < items.length; i++) {
    if (items[i].number !== items[i - 1].number) continue;
    report(items[i].path, `the sequence number ${items[i].number} is used twice`);
  }
  return items;
}
