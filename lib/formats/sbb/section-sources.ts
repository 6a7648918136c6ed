import { isObject, type JsonObject } from '../text/json.js';
import { pathTo } from '../values.js';
import type { Context } from './context.js';

/** A route path: its sections as the file lists them, and the position of the first in the network. */
interface Listing {
  readonly list: readonly unknown[];
  readonly path: string;
  readonly first: number;
}

/** The objects that sections are read from. Their paths in the file are worked out only on demand. */
export class SectionSources {
  /** By section. */
  readonly objects: JsonObject[] = [];
  private readonly listings: Listing[] = [];

  constructor(private readonly context: Context) {}

  /** Appends a route path's sections by sequence number, without those that cannot be placed. */
  append(list: readonly unknown[], path: string): void {
    this.listings.push({ list, path, first: this.objects.length });
    const ordered = this.isOrdered(list) ? list : this.order(list, path);
    for (let i = 0; i < ordered.length; i++) this.objects.push(ordered[i]);
  }

  pathOf(section: number): string {
    const { listings } = this;
    let [low, high] = [0, listings.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (listings[middle].first <= section) low = middle;
      else high = middle - 1;
    }
    const { list, path, first } = listings[low];
    const source = this.objects[section];
    return `${path}[${list[section - first] === source ? section - first : list.indexOf(source)}]`;
  }

  private isOrdered(list: readonly unknown[]): list is readonly JsonObject[] {
    const key = this.context.keys.section.number;
    let previous = -Infinity;
    for (let i = 0; i < list.length; i++) {
      const number = (list[i] as JsonObject | null)?.[key];
      if (typeof number !== 'number' || number < previous) return false;
      previous = number;
    }
    return true;
  }

  private order(list: readonly unknown[], listPath: string): JsonObject[] {
    const { keys, values } = this.context;
    const key = keys.section.number;
    const usable = list.filter((item, index): item is JsonObject => {
      const path = `${listPath}[${index}]`;
      if (!isObject(item)) return values.wrong(item, 'an object', path) ?? false;
      values.require(item, path, key);
      const number = values.number(item, key, path);
      if (number === undefined) return false;
      return (
        number === Number(item[key]) ||
        (values.wrong(item[key], 'a whole number', pathTo(path, key)) ?? false)
      );
    });
    return usable.sort((one, other) => Number(one[key]) - Number(other[key]));
  }
}
