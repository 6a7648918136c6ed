import type { Resource, ResourceUse } from '../../model/scenario.js';
import { IdIndex, UNKNOWN } from '../id-index.js';
import { IgnoredKeys } from '../ignored-keys.js';
import { isObject, type JsonObject } from '../text/json.js';
import { pathTo } from '../values.js';
import type { Context } from './context.js';
import type { SectionSources } from './section-sources.js';

/** Each beginning of a list of uses is kept, so its memory grows with the square of its length. */
const MAX_OCCUPATIONS = 500;

/** A list of uses, and the lists that are one use longer, by the value that names the resource in the file. */
class UseList {
  readonly longer = new Map<unknown, UseList>();

  constructor(readonly uses: readonly ResourceUse[] = []) {}

  /** A resource that a section names twice counts once. */
  extend(name: unknown, resource: number): UseList {
    const isRepeat = this.uses.some((use) => use.resource === resource);
    const list = isRepeat ? this : new UseList([...this.uses, { resource }]);
    this.longer.set(name, list);
    return list;
  }
}

/** Reads what sections occupy. Many routes cross the same track, so equal lists of uses are one array. */
export class UseReader {
  private readonly noUses = new UseList();
  private readonly resourceIndex: IdIndex;
  private readonly ignored: IgnoredKeys;

  constructor(
    private readonly context: Context,
    private readonly sources: SectionSources,
    resources: readonly Resource[],
  ) {
    this.resourceIndex = new IdIndex('resource', resources);
    this.ignored = new IgnoredKeys(context.warnings, context.keys.occupation);
  }

  read(section: number): readonly ResourceUse[] {
    const { keys, values, errors } = this.context;
    const key = keys.occupation.resource;
    const source = this.sources.objects[section];
    const value = source[keys.section.occupations];
    const occupations: readonly unknown[] = Array.isArray(value)
      ? value
      : values.list(source, keys.section.occupations, this.sources.pathOf(section));
    if (occupations.length > MAX_OCCUPATIONS) {
      errors.add(this.sources.pathOf(section), `a section may occupy at most ${MAX_OCCUPATIONS} resources`);
      return this.noUses.uses;
    }
    let list = this.noUses;
    for (let i = 0; i < occupations.length; i++) {
      const occupation = occupations[i];
      if (isObject(occupation)) {
        if (this.ignored.hasNews(occupation)) this.ignored.check(occupation, this.pathOf(section, i));
        list = list.longer.get(occupation[key]) ?? this.learn(list, occupation, section, i);
      } else if (occupation !== null) values.wrong(occupation, 'an object', this.pathOf(section, i));
    }
    return list.uses;
  }

  private learn(list: UseList, occupation: JsonObject, section: number, index: number): UseList {
    const { keys, values, errors } = this.context;
    const key = keys.occupation.resource;
    const name = occupation[key];
    let resource = typeof name === 'string' ? this.resourceIndex.find(name) : UNKNOWN;
    if (resource === UNKNOWN) {
      const path = this.pathOf(section, index);
      values.require(occupation, path, key);
      const id = values.id(occupation, key, path);
      if (id !== undefined) resource = this.resourceIndex.resolve(id, pathTo(path, key), errors);
    }
    return resource === UNKNOWN ? list : list.extend(name, resource);
  }

  private pathOf(section: number, index: number): string {
    return `${this.sources.pathOf(section)}.${this.context.keys.section.occupations}[${index}]`;
  }
}
