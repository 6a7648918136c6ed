/** Finds which section ends of one route are the same node. An end is numbered when it is first seen. */
export class RouteNodes {
  private readonly parent: number[] = [];
  private readonly byLabel = new Map<string, number>();

  get count(): number {
    return this.parent.length;
  }

  add(): number {
    return this.parent.push(this.parent.length) - 1;
  }

  /** Ends with the same label are one node. */
  label(end: number, label: string): void {
    const other = this.byLabel.get(label);
    if (other === undefined) this.byLabel.set(label, end);
    else this.parent[this.find(end)] = this.find(other);
  }

  /** The end that stands for all ends at its node. */
  find(end: number): number {
    const { parent } = this;
    while (parent[end] !== end) end = parent[end] = parent[parent[end]];
    return end;
  }
}
