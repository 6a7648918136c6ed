import { endOfString } from './json-size.js';

/** The keys and list positions that lead to a value. */
export type JsonPath = readonly string[];

/** A value on the way to one that is sought. */
interface Sought {
  line?: number;
  readonly within: Map<string, Sought>;
}

/**
 * The line of each path in valid JSON, in one pass. A path to something that the text lacks gets the line of the last
 * value on the way there, and none if that is the whole text.
 */
export function linesOf(text: string, paths: readonly JsonPath[]): (number | undefined)[] {
  const root: Sought = { within: new Map() };
  const trails = paths.map((path) => {
    let outer = root;
    return path.map((step) => {
      const inner: Sought = outer.within.get(step) ?? { within: new Map() };
      outer.within.set(step, inner);
      return (outer = inner);
    });
  });
  if (root.within.size > 0) new LineFinder(text).visit(root);
  return trails.map((trail) => trail.findLast(({ line }) => line !== undefined)?.line);
}

class LineFinder {
  private at = 0;
  private line = 1;

  constructor(private readonly text: string) {}

  /** Reads one value, and stops at the comma or bracket after it. */
  visit({ within }: Sought): void {
    const opening = this.peek();
    if (within.size === 0 || (opening !== '{' && opening !== '[')) return this.skipValue();
    this.at++;
    for (let position = 0; !'}]'.includes(this.peek()); position++) {
      const { line } = this;
      const inner = within.get(opening === '{' ? this.readKey() : String(position));
      if (inner) {
        inner.line = line;
        this.visit(inner);
      } else this.skipValue();
      if (this.peek() === ',') this.at++;
    }
    this.at++;
  }

  private readKey(): string {
    const start = this.at;
    this.at = endOfString(this.text, start) + 1;
    const key = JSON.parse(this.text.slice(start, this.at)) as string;
    this.peek();
    this.at++;
    return key;
  }

  private skipValue(): void {
    const { text } = this;
    for (let depth = 0; this.at < text.length; this.at++) {
      const char = text[this.at];
      if (char === '"') this.at = endOfString(text, this.at);
      else if (char === '\n') this.line++;
      else if (char === '{' || char === '[') depth++;
      else if (char === '}' || char === ']' ? depth-- === 0 : char === ',' && depth === 0) return;
    }
  }

  /** The next character that is no space, or an empty text at the end. */
  private peek(): string {
    const { text } = this;
    for (; text[this.at] <= ' '; this.at++) if (text[this.at] === '\n') this.line++;
    return text.charAt(this.at);
  }
}
