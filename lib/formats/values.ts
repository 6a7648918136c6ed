import { quote, type Findings } from '../model/findings.js';
import { InputError } from '../model/input-error.js';
import { MAX_SECONDS } from '../model/limits.js';
import type { Clock } from '../model/scenario.js';
import { parseDuration } from './duration.js';
import { isObject, type JsonObject } from './text/json.js';
import { findTimeAmongOffsets, parseTime } from './time.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** But not 1,500, whose comma may part thousands. */
const DECIMAL_COMMA = /^[+-]?(0,\d+|\d+,(?!\d{3}$)\d+)$/;

/** Stands in a document for a value whose fault has been reported. It is read as missing. */
export const REPORTED: object = Object.freeze({});

/**
 * Reads the fields of JSON objects, each given with the object's path. Null stands for a missing value. A bad
 * value is reported and read as missing, so that reading goes on and finds the other faults.
 */
export class Values {
  private readonly durations = new Map<string, number>();
  private readonly times = new Map<string, number>();

  constructor(
    readonly errors: Findings,
    readonly clock: Clock = {},
  ) {}

  /** Reports the keys that have no value. */
  require(object: JsonObject, path: string, ...keys: string[]): void {
    for (const key of keys) if (object[key] == null) this.errors.add(path, `"${key}" is missing`);
  }

  id(object: JsonObject, key: string, path: string): string | undefined {
    const value = object[key];
    if (value == null) return undefined;
    return isId(value) ? String(value) : this.idOf(value, pathTo(path, key));
  }

  /** As `id`, for a value that stands in a list. */
  idOf(value: unknown, place: string): string | undefined {
    if (isId(value)) return String(value);
    if (typeof value !== 'number') return this.wrong(value, 'an id (text or a whole number)', place);
    // JSON.parse has already turned 1.10 into 1.1, and rounded a long number.
    this.errors.add(
      place,
      `put this id in quotes: as a number it reads ${value}, which may not be what was typed`,
    );
    return undefined;
  }

  number(object: JsonObject, key: string, path: string): number | undefined {
    const value = object[key];
    if (value == null) return undefined;
    if (typeof value === 'number') return value + 0;
    const text = typeof value === 'string' ? value.trim() : '';
    if (NUMBER.test(text) || DECIMAL_COMMA.test(text)) return Number(text.replace(',', '.')) + 0;
    return this.wrong(value, 'a number such as 2 or 0.5', pathTo(path, key));
  }

  duration(object: JsonObject, key: string, path: string): number | undefined {
    return this.parsed(object, key, path, this.durations, parseDuration);
  }

  /** A time that may lie outside the range of a scenario. */
  seconds(object: JsonObject, key: string, path: string): number | undefined {
    return this.parsed(object, key, path, this.times, this.parseOnClock);
  }

  time(object: JsonObject, key: string, path: string): number | undefined {
    const time = this.seconds(object, key, path);
    if (time === undefined || (time >= 0 && time <= MAX_SECONDS)) return time;
    if (time > MAX_SECONDS) return this.beyondLimit(object[key], pathTo(path, key));
    return this.wrong(object[key], `a time from 0 to ${MAX_SECONDS} seconds`, pathTo(path, key));
  }

  /** The format may well allow the time, so the message says whose limit it is. */
  beyondLimit(time: unknown, place: string): undefined {
    return this.wrong(time, `a time from 0 to ${MAX_SECONDS} seconds, which is Signalbox's limit`, place);
  }

  /** On a night when the clocks change, a time without an offset could have either. */
  warnOfMixedOffsets(warnings: Findings): void {
    const time = this.clock.offset && findTimeAmongOffsets([...this.times.keys()]);
    if (time)
      warnings.add(
        '',
        `the file has several UTC offsets, and a time with none, such as ${quote(time)}, is read at ${this.clock.offset}`,
      );
  }

  /** Visits the objects of a list. Nulls in it are passed over. */
  each(
    object: JsonObject,
    key: string,
    path: string,
    visit: (item: JsonObject, itemPath: string) => void,
  ): void {
    const list = this.list(object, key, path);
    for (let index = 0; index < list.length; index++) {
      const item = list[index];
      if (item === null) continue;
      const itemPath = `${pathTo(path, key)}[${index}]`;
      if (isObject(item)) visit(item, itemPath);
      else this.wrong(item, 'an object', itemPath);
    }
  }

  list(object: JsonObject, key: string, path: string): readonly unknown[] {
    const value = object[key];
    if (Array.isArray(value)) return value;
    if (value != null) this.wrong(value, 'a list', pathTo(path, key));
    return [];
  }

  wrong(value: unknown, expected: string, place: string): undefined {
    if (value !== REPORTED) this.errors.add(place, `expected ${expected}, found ${describeValue(value)}`);
    return undefined;
  }

  private readonly parseOnClock = (text: string): number => parseTime(text, this.clock);

  private parsed(
    object: JsonObject,
    key: string,
    path: string,
    known: Map<string, number>,
    parse: (text: string) => number,
  ): number | undefined {
    const value = object[key];
    if (value == null) return undefined;
    if (typeof value === 'number') return value + 0;
    if (typeof value !== 'string') return this.wrong(value, 'text or seconds', pathTo(path, key));
    let seconds = known.get(value);
    if (seconds !== undefined) return seconds;
    try {
      known.set(value, (seconds = parse(value)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.errors.add(pathTo(path, key), error.message);
    }
    return seconds;
  }
}

function isId(value: unknown): boolean {
  return (typeof value === 'string' && value !== '') || Number.isSafeInteger(value);
}

export function pathTo(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
}

/** What is left out stays left out. */
export function defined<Value extends object>(value: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in value) if (value[key] !== undefined) kept[key] = value[key];
  return kept as Value;
}
