import { quote } from '../../model/findings.js';
import { grouped } from '../../model/limits.js';
import type { Seconds } from '../../model/scenario.js';
import { isObject, type JsonObject } from '../text/json.js';
import { pathTo, Values } from '../values.js';

/** A month. */
const MAX_MINUTES = 44_640;

/** Reads the kinds of value that the editor's files have. */
export class Items extends Values {
  /** The objects of a list by their ids. One that `read` cannot make sense of is known, but has no value. */
  byId<Item>(
    owner: JsonObject,
    key: string,
    path: string,
    read: (item: JsonObject, path: string) => Item | undefined,
  ): Map<string, Item | undefined> {
    const items = new Map<string, Item | undefined>();
    this.each(owner, key, path, (item, place) => {
      this.require(item, place, 'id');
      const id = this.id(item, 'id', place);
      if (id === undefined) return;
      if (items.has(id)) this.errors.add(`${place}.id`, `another item of "${key}" has the id ${quote(id)}`);
      else items.set(id, read(item, place));
    });
    return items;
  }

  /** What the id under `key` stands for. */
  lookUp<Item>(
    owner: JsonObject,
    key: string,
    path: string,
    items: ReadonlyMap<string, Item | undefined>,
    noun: string,
  ): Item | undefined {
    this.require(owner, path, key);
    const id = this.id(owner, key, path);
    if (id === undefined) return undefined;
    if (!items.has(id)) this.errors.add(pathTo(path, key), `there is no ${noun} with the id ${quote(id)}`);
    return items.get(id);
  }

  /** Empty where it is missing. */
  object(owner: JsonObject, key: string, path: string): JsonObject {
    const value = owner[key] ?? {};
    return isObject(value) ? value : (this.wrong(value, 'an object', pathTo(path, key)) ?? {});
  }

  /** On one line, and empty where it is missing. */
  text(owner: JsonObject, key: string, path: string): string {
    const value = owner[key] ?? '';
    if (typeof value === 'object') return this.wrong(value, 'text', pathTo(path, key)) ?? '';
    return String(value).replace(/\s+/g, ' ').trim().normalize();
  }

  /** The editor saves a field that was emptied as empty text. */
  override number(owner: JsonObject, key: string, path: string): number | undefined {
    return owner[key] === '' ? undefined : super.number(owner, key, path);
  }

  minutes(owner: JsonObject, key: string, path: string, least = 0): Seconds | undefined {
    const minutes = this.number(owner, key, path);
    if (minutes === undefined) return undefined;
    if (minutes >= least && minutes <= MAX_MINUTES) return Math.round(minutes * 60);
    return this.wrong(owner[key], `minutes from ${least} to ${grouped(MAX_MINUTES)}`, pathTo(path, key));
  }
}
