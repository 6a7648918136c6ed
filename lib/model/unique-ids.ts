/** Hands out ids, and numbers one that comes again: `a`, `a (2)`. */
export class UniqueIds {
  private readonly uses = new Map<string, number>();

  take(wanted: string): string {
    let id = wanted;
    let count = this.uses.get(wanted) ?? 0;
    while (this.uses.has(id)) id = `${wanted} (${++count})`;
    this.uses.set(id, 1).set(wanted, Math.max(count, 1));
    return id;
  }
}
