/** Finds which section ends of one route are the same node. An end is numbered when it is first seen. */
export class RouteNodes {
  private readonly parent: number[] = [];
  private readonly byMarker = new Map<string, number>();

  get count(): number {
    return this.parent.length;
  }

  add(): number {
    return this.parent.push(this.parent.length) - 1;
  }

  /** Ends with the same marker are one node. */
  mark(end: number, marker: string): void {
    const other = this.byMarker.get(marker);
    if (other === undefined) this.byMarker.set(marker, end);
    else this.parent[this.find(end)] = this.find(other);
  }

  /** The end that stands for all ends at its node. */
  find(end: number): number {
    const { parent } = this;
    while (parent[end] !== end) end = parent[end] = parent[parent[end]];
    return end;
  }
}
