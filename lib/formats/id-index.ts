import { quote, type Findings } from '../model/findings.js';
import { didYouMean } from '../model/suggest.js';

export const UNKNOWN = -1;
/** What text picks up when it is copied from a web page or a word processor. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;

/** Finds positions by id. An id that differs only in its Unicode form, by spaces around it or by what cannot be seen, is found too. */
export class IdIndex {
  private readonly exact = new Map<string, number>();
  /** Holds only the ids that are not in their plain form already. */
  private readonly byPlainForm = new Map<string, number>();

  constructor(
    private readonly kind: string,
    items: readonly { readonly id: string }[] = [],
  ) {
    items.forEach(({ id }, position) => this.add(id, position));
  }

  add(id: string, position: number): void {
    if (!this.exact.has(id)) this.exact.set(id, position);
    const plain = plainForm(id);
    if (plain !== id) this.byPlainForm.set(plain, position);
  }

  /** As `add`, but reports an id that is taken. */
  addNew(id: string, position: number, place: string, errors: Findings): void {
    if (id && this.find(id) !== UNKNOWN) errors.add(place, `another ${this.kind} has the id ${quote(id)}`);
    this.add(id, position);
  }

  /** For items that their first mention declares: one that is not found is appended to the indexed list. */
  findOrAppend<Item extends { readonly id: string }>(item: Item, items: Item[]): number {
    let position = this.find(item.id);
    if (position === UNKNOWN) this.add(item.id, (position = items.push(item) - 1));
    return position;
  }

  find(id: string): number {
    const position = this.exact.get(id);
    if (position !== undefined) return position;
    const plain = plainForm(id);
    return this.exact.get(plain) ?? this.byPlainForm.get(plain) ?? UNKNOWN;
  }

  /** As `find`, but reports an unknown id, unless it may be that of an item whose id could not be read. */
  resolve(id: string, place: string, errors: Findings): number {
    const position = this.find(id);
    if (position === UNKNOWN && !(errors.count > 0 && this.exact.has(''))) {
      const hint = errors.isFull ? '' : didYouMean(id, this.exact.keys());
      errors.add(place, `unknown ${this.kind} ${quote(id)}${hint}`);
    }
    return position;
  }
}

export function plainForm(id: string): string {
  if (!/[^ -~]/.test(id)) return id.trim();
  return id.replace(INVISIBLE, '').replace(NO_BREAK_SPACE, ' ').trim().normalize();
}

/** Spells an id as the scenario does. An unknown id stays as it is, for the checker to report. */
export function spellingIn(items: readonly { readonly id: string }[]): (id: string) => string {
  const index = new IdIndex('id', items);
  return (id) => items[index.find(id)]?.id ?? id;
}
