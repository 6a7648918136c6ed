/** A small seeded generator (xorshift32), so that one seed gives one search. */
export class Random {
  /** In a typed array, since a field would box 32 bits. */
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    let state = this.state[0];
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state[0] = state;
    return (state >>> 0) / 2 ** 32;
  }

  /** Up to `spread` times more or less than the middle, with each ratio as likely as its inverse. */
  around(middle: number, spread: number): number {
    return middle * spread ** (2 * this.next() - 1);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)];
  }

  /** An index, each as likely as its weight. */
  weighted(weights: readonly number[]): number {
    let rest = this.next() * weights.reduce((sum, weight) => sum + weight, 0);
    const index = weights.findIndex((weight) => (rest -= weight) < 0);
    return index < 0 ? weights.length - 1 : index;
  }

  shuffled<Item>(items: Iterable<Item>): Item[] {
    const keyed = Array.from(items, (item) => ({ item, key: this.next() }));
    return keyed.sort((one, other) => one.key - other.key).map(({ item }) => item);
  }
}
