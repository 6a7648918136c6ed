import { quote, type Findings } from '../model/findings.js';
import { didYouMean } from '../model/suggest.js';
import type { JsonObject } from './text/json.js';
import { pathTo } from './values.js';

/** Warns, once for each key, of what one kind of object holds beyond the keys that we know. */
export class IgnoredKeys {
  private readonly known: readonly string[];
  private readonly quiet: Set<string>;

  constructor(
    private readonly warnings: Findings,
    fields: Readonly<Record<string, string>>,
    ...others: string[]
  ) {
    this.known = [...Object.values(fields), ...others];
    this.quiet = new Set(this.known);
  }

  /** Whether `check` could have something to say. It needs no path. */
  hasNews(object: JsonObject): boolean {
    for (const key in object) if (!this.quiet.has(key) && object[key] !== null) return true;
    return false;
  }

  check(object: JsonObject, path: string): void {
    for (const key in object) {
      if (this.quiet.has(key)) continue;
      const value = object[key];
      if (value === null || (Array.isArray(value) && value.length === 0)) continue;
      this.quiet.add(key);
      const hint = didYouMean(key, this.known);
      const message = `${quote(key)} is ignored wherever it stands, which could change the result${hint}`;
      this.warnings.add(pathTo(path, key), message);
    }
  }
}
