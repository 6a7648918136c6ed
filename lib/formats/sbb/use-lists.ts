import type { ResourceUse } from '../../model/scenario.js';

/** A list of uses, and the lists that are one use longer, by the value that names the resource in the file. */
export class UseList {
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
