import { plainForm } from '../id-index.js';
import { pathTo, type Values } from '../values.js';
import type { SectionSources } from './section-sources.js';

const NO_MARKERS: readonly string[] = [];

/** Reads a section's own marker, and the markers at which route paths join. */
export class MarkerReader {
  /** By the value in the file. */
  private readonly known = new Map<unknown, readonly string[]>();

  constructor(
    private readonly values: Values,
    private readonly sources: SectionSources,
  ) {}

  /** The markers in their plain form, without empty ones. */
  read(section: number, key: string): readonly string[] {
    const value = this.sources.objects[section][key];
    if (!Array.isArray(value)) return value == null ? NO_MARKERS : this.learn(section, key, [value]);
    if (value.length === 0) return NO_MARKERS;
    return (value.length === 1 && this.known.get(value[0])) || this.learn(section, key, value);
  }

  private learn(section: number, key: string, list: readonly unknown[]): string[] {
    const markers = list
      .filter((item) => item !== null && item !== '')
      .map((item) =>
        typeof item === 'string' ? item : this.values.idOf(item, pathTo(this.sources.pathOf(section), key)),
      )
      .map((marker) => plainForm(marker ?? ''))
      .filter((marker) => marker !== '');
    if (list.length === 1) this.known.set(list[0], markers);
    return markers;
  }
}
