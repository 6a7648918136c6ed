import { quote, type Findings } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';
import { nearest } from '../../model/suggest.js';
import { isObject } from '../text/json.js';
import { describeValue, pathTo } from '../values.js';
import { knownKey, type Keys, type ScalarKind } from './keys.js';
import { DAY_MARK, PARSERS } from './scalars.js';

type Scalar<Kind extends ScalarKind> = ReturnType<(typeof PARSERS)[Kind]>;
/** An object's scalars as read, and its nested values as they stand. */
export type Read<Shape extends Keys> = {
  -readonly [Key in keyof Shape]?: Shape[Key] extends ScalarKind ? Scalar<Shape[Key]> : unknown;
};

const MAX_VALUE_LENGTH = 1000;
/** These are names where a name is expected, and otherwise stand for no value. */
const NOTHING = /^(null|~)$/i;

/** Reads the parts of a railway document. A bad value is reported and read as missing, so that reading goes on. */
export class Fields {
  /** The places of times whose day is stated. */
  readonly dated = new Set<string>();
  private readonly times = new Map<string, number>();

  constructor(readonly errors: Findings) {}

  /** A bare value stands for the object's `bareKey`, if it has one. */
  object<Shape extends Keys>(
    value: unknown,
    path: string,
    keys: Shape,
    required: readonly (keyof Shape & string)[] = [],
    bareKey?: keyof Shape & string,
  ): Read<Shape> {
    const object = bareKey && typeof value !== 'object' ? { [bareKey]: value } : value;
    if (!isObject(object))
      return this.wrong(value, `keys in { }, such as ${Object.keys(keys)[0]}`, path) ?? {};
    const read: Record<string, unknown> = {};
    const given: string[] = [];
    for (const typed in object) {
      const key = Object.hasOwn(keys, typed) ? typed : this.keyMeant(typed, object, path, keys);
      if (key === undefined) continue;
      if (object[typed] === null && (keys[key] === 'flag' || key === 'pass'))
        this.errors.add(path, `"${key}" has no value: write ${key}: yes`, typed);
      if (object[typed] == null) continue;
      if (given.includes(key)) this.errors.add(path, `the key ${quote(key)} stands twice`, typed);
      const kind = keys[key];
      if (kind !== 'name' && key !== 'pass' && isNothing(object[typed])) continue;
      given.push(key);
      const field = kind === 'nested' ? object[typed] : this.scalar(object[typed], pathTo(path, key), kind);
      if (field !== undefined) read[key] = field;
    }
    for (const key of required) {
      if (given.includes(key)) continue;
      this.errors.add(path, `"${key}" ${Object.hasOwn(object, key) ? 'has no value' : 'is missing'}`, key);
    }
    return read as Read<Shape>;
  }

  scalar<Kind extends ScalarKind>(value: unknown, place: string, kind: Kind): Scalar<Kind> | undefined {
    if (typeof value === 'object')
      return this.wrong(value, kind === 'flag' ? 'yes or no' : `a ${kind}`, place);
    const text = String(value).trim();
    if (text === '' || text.length > MAX_VALUE_LENGTH) {
      this.errors.add(place, text ? `is longer than ${MAX_VALUE_LENGTH} characters` : 'is empty');
      return undefined;
    }
    try {
      return (kind === 'time' ? this.time(text, place) : PARSERS[kind](text)) as Scalar<Kind>;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.errors.add(place, error.message);
      return undefined;
    }
  }

  /** One item may stand for a list of one. Empty items are passed over only at the end, so positions hold. */
  list<Item>(value: unknown, path: string, read: (item: unknown, path: string) => Item): Item[] {
    if (value === undefined) return [];
    if (!Array.isArray(value)) return [read(value, path)];
    const items = value.slice(0, value.findLastIndex((item) => item !== null) + 1);
    return items.map((item, at) => read(item, `${path}[${at}]`));
  }

  /** As `list`, but the brackets may be left out: `Ashby, Carr`. */
  commaList<Item>(value: unknown, path: string, read: (item: unknown, path: string) => Item): Item[] {
    return this.list(typeof value === 'string' ? value.split(',') : value, path, read);
  }

  wrong(value: unknown, expected: string, place: string): undefined {
    const found = isObject(value) ? 'keys and values' : value === null ? 'nothing' : describeValue(value);
    const hint = isObject(value) && expected === 'a name' ? '; put a name with a colon in quotes' : '';
    this.errors.add(place, `expected ${expected}, found ${found}${hint}`);
    return undefined;
  }

  private time(text: string, place: string): number {
    if (DAY_MARK.test(text)) this.dated.add(place);
    let seconds = this.times.get(text);
    if (seconds === undefined) this.times.set(text, (seconds = PARSERS.time(text)));
    return seconds;
  }

  /** A near miss is reported, and then read as the key that was meant, so that it causes no second error. */
  private keyMeant(typed: string, object: object, path: string, keys: Keys): string | undefined {
    const known = knownKey(typed);
    if (known && Object.hasOwn(keys, known)) return known;
    const names = Object.keys(keys).filter((key) => key !== '$schema');
    const near = this.errors.isFull ? undefined : nearest(typed, names);
    const isBare = (object as Record<string, unknown>)[typed] === null;
    const hint = near
      ? `did you mean ${quote(near)}?`
      : isBare
        ? 'write a list in [ ], and a name with a comma in quotes'
        : `the keys here are ${names.join(', ')}`;
    this.errors.add(path, `unknown key ${quote(typed)}; ${hint}`, typed);
    return near && !Object.hasOwn(object, near) ? near : undefined;
  }
}

function isNothing(value: unknown): boolean {
  return typeof value === 'string' && NOTHING.test(value);
}
