/** A binary heap of integers, least key first. An item may stand in it more than once. */
export class Heap {
  size = 0;
  private items = new Int32Array(8);
  private keys = new Float64Array(8);

  get leastKey(): number {
    return this.keys[0];
  }

  push(item: number, key: number): void {
    if (this.size === this.items.length) this.grow();
    const { items, keys } = this;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      items[at] = items[parent];
      keys[at] = keys[parent];
    }
    items[at] = item;
    keys[at] = key;
  }

  pop(): number {
    const { items, keys } = this;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      items[at] = items[child];
      keys[at] = keys[child];
    }
    items[at] = items[size];
    keys[at] = key;
    return least;
  }

  private grow(): void {
    const { items, keys } = this;
    (this.items = new Int32Array(4 * items.length)).set(items);
    (this.keys = new Float64Array(4 * keys.length)).set(keys);
  }
}
