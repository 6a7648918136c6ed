/** Union-find over integers. */
export class DisjointSets {
  private readonly parent = new Map<number, number>();

  find(item: number): number {
    let root = item;
    for (let up = this.parent.get(root); up !== undefined; up = this.parent.get(root)) root = up;
    if (root !== item) this.parent.set(item, root);
    return root;
  }

  join(one: number, other: number): void {
    const [kept, merged] = [this.find(one), this.find(other)];
    if (kept !== merged) this.parent.set(merged, kept);
  }
}
