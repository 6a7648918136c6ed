import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event, type ScalarEvent } from 'js-yaml';
import { Findings, quote, refuse } from '../../model/findings.js';
import { grouped } from '../../model/limits.js';
import { lineAt } from '../text/decode.js';
import type { JsonPath } from '../text/json-lines.js';
import { isObject } from '../text/json.js';
import { knownKey } from './keys.js';
import type { ParsedYaml } from './yaml-events.js';

/** The most values that aliases may repeat. */
const MAX_ALIASED = 1_000_000;
const MAX_ITEMS = 200_000;
const MERGE = '<<';

/** For each list and object, where its items and keys begin. */
type Offsets = Map<unknown, Map<string, number>>;

/** Lists, objects and source text, with null for what is empty: YAML's guesses at types are all traps here. */
export function documentOf(yaml: ParsedYaml, errors: Findings): unknown {
  return new Builder(yaml, errors).document();
}

/** The line of each path, or of the last value on the way there. */
export function linesInYaml(yaml: ParsedYaml, paths: readonly JsonPath[]): (number | undefined)[] {
  const offsets: Offsets = new Map();
  const document = new Builder(yaml, new Findings(), offsets).document();
  return paths.map((path) => {
    let [value, offset]: [unknown, number | undefined] = [document, undefined];
    for (const step of path) {
      const within = offsets.get(value) ?? new Map<string, number>();
      const key = within.has(step) ? step : [...within.keys()].find((typed) => knownKey(typed) === step);
      if (key === undefined) break;
      [value, offset] = [(value as Record<string, unknown>)[key], within.get(key)];
    }
    return offset === undefined
      ? undefined
      : Number.parseInt(lineAt(yaml.text, offset).slice('line '.length));
  });
}

class Builder {
  private readonly text: string;
  private readonly events: readonly Event[];
  private readonly anchors = new Map<string, { value: unknown; size: number }>();
  private next = 0;
  /** The last offset that is known, since an empty value has none. */
  private offset = 0;
  private aliased = 0;

  constructor(
    { text, events }: ParsedYaml,
    private readonly errors: Findings,
    private readonly offsets?: Offsets,
  ) {
    [this.text, this.events] = [text, events];
  }

  document(): unknown {
    let document: unknown = null;
    while (this.next++ < this.events.length) {
      const start = this.start();
      const value = this.value();
      if (value !== null && document !== null)
        refuse(lineAt(this.text, start), 'a second document begins here: remove the "---" above it');
      document ??= value;
      this.next++;
    }
    return document;
  }

  private start(): number {
    const event = this.events[this.next];
    const start = 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : -1;
    return (this.offset = Math.max(this.offset, start, 'anchorStart' in event ? event.anchorStart : -1));
  }

  private value(): unknown {
    const event = this.events[this.next++];
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return null;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor ?? '', event.anchorStart);
    if (event.tagStart >= 0 && !this.text.startsWith('!!', event.tagStart))
      this.report(event.tagStart, 'put a name that begins with "!" in quotes');
    const before = this.next + this.aliased;
    const value =
      event.type === EVENT_ID.SCALAR
        ? this.scalar(event)
        : event.type === EVENT_ID.SEQUENCE
          ? this.list()
          : this.object();
    const length = typeof value === 'string' ? value.length >> 6 : 0;
    if (anchor) this.anchors.set(anchor, { value, size: this.next + this.aliased - before + 1 + length });
    return value;
  }

  private alias(name: string, at: number): unknown {
    const anchor = this.anchors.get(name);
    if (!anchor)
      this.report(at, `no ${quote(`&${name}`)} stands above; put a name that begins with "*" in quotes`);
    if ((this.aliased += anchor?.size ?? 0) > MAX_ALIASED)
      refuse(lineAt(this.text, at), `aliases repeat more than ${grouped(MAX_ALIASED)} values`);
    return anchor ? anchor.value : `*${name}`;
  }

  private scalar(event: ScalarEvent): string | null | undefined {
    const text = event.valueStart < 0 ? '' : getScalarValue(this.text, event);
    if (event.style !== SCALAR_STYLE.PLAIN) return text;
    // Only after a key in quotes, as in JSON, is null not a name.
    const isNull = text === 'null' && /":\s*$/.test(this.text.slice(event.valueStart - 4, event.valueStart));
    return isNull ? undefined : text || null;
  }

  private list(): unknown[] {
    const list: unknown[] = [];
    const offsets = this.offsetsOf(list);
    while (!this.ends()) {
      const start = this.start();
      offsets?.set(String(list.length), start);
      if (list.push(this.value()) > MAX_ITEMS)
        refuse(lineAt(this.text, start), `a list has more than ${grouped(MAX_ITEMS)} items`);
    }
    return list;
  }

  private object(): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    const offsets = this.offsetsOf(object);
    const merged: unknown[] = [];
    let previous = '';
    while (!this.ends()) {
      const start = this.start();
      const [key, value] = [this.value(), this.value()];
      if (typeof key !== 'string' || key === '__proto__') this.report(start, 'expected a key, such as name');
      else if (value === null && /^\d,\d$/.test(this.text.slice(start - 2, start + 1)) && previous)
        // In braces, a decimal comma parts its number into a value and a key.
        object[previous] = `${object[previous]},${key}`;
      else if (key === MERGE) merged.push(value);
      else if (Object.hasOwn(object, key)) this.report(start, `the key ${quote(key)} stands twice`);
      else {
        object[key] = value;
        previous = typeof value === 'string' ? key : '';
        offsets?.set(key, start);
      }
    }
    for (const source of merged.flat()) {
      if (!isObject(source)) this.report(this.offset, `"${MERGE}" needs an alias of keys and values`);
      else for (const key in source) if (!Object.hasOwn(object, key)) object[key] = source[key];
    }
    return object;
  }

  private ends(): boolean {
    const ends = this.events[this.next].type === EVENT_ID.POP;
    if (ends) this.next++;
    return ends;
  }

  private offsetsOf(container: unknown): Map<string, number> | undefined {
    return this.offsets?.set(container, new Map()).get(container);
  }

  private report(offset: number, message: string): void {
    if (this.errors.isFull) this.errors.giveUp();
    this.errors.add(lineAt(this.text, offset), message);
  }
}
