/** One of clingo's solver literals: a positive number, or its negation. */
export type Literal = number;

export const TRUE: Literal = 1;
export const FALSE: Literal = -1;

/** The propagator's copy of clingo's assignment to the literals that it watches. */
export class Assignment {
  /** By positive literal: 1, -1, or 0 while open. */
  private readonly values: number[] = [0, 1];
  readonly trail: Literal[] = [];

  register(literal: Literal): void {
    while (this.values.length <= Math.abs(literal)) this.values.push(0);
  }

  /** 1 if true, -1 if false, 0 if open. */
  valueOf(literal: Literal): number {
    return literal > 0 ? this.values[literal] : 0 - this.values[-literal];
  }

  assign(literal: Literal): void {
    this.register(literal);
    this.values[Math.abs(literal)] = literal > 0 ? 1 : -1;
    this.trail.push(literal);
  }

  undoTo(size: number): void {
    for (let i = size; i < this.trail.length; i++) this.values[Math.abs(this.trail[i])] = 0;
    this.trail.length = size;
  }
}

/** A list for each literal of either sign. */
export class ByLiteral<Item> {
  private readonly lists: (Item[] | undefined)[] = [];

  add(literal: Literal, item: Item): void {
    const index = indexOf(literal);
    while (this.lists.length <= index) this.lists.push(undefined);
    (this.lists[index] ??= []).push(item);
  }

  get(literal: Literal): readonly Item[] | undefined {
    const index = indexOf(literal);
    return index < this.lists.length ? this.lists[index] : undefined;
  }
}

/** Collects true literals, each once, that together cannot hold. */
export class Nogood {
  readonly literals: Literal[] = [];
  /** Changes with every new nogood. */
  stamp = 0;
  private readonly seen: number[] = [];

  clear(): void {
    this.literals.length = 0;
    this.stamp++;
  }

  add(literal: Literal): void {
    if (literal === TRUE) return;
    const index = indexOf(literal);
    while (this.seen.length <= index) this.seen.push(-1);
    if (this.seen[index] === this.stamp) return;
    this.seen[index] = this.stamp;
    this.literals.push(literal);
  }
}

function indexOf(literal: Literal): number {
  return literal > 0 ? 2 * literal : 1 - 2 * literal;
}

/** The literals of a predicate with one argument, from 0 up to `count`. An atom that grounding dropped is false. */
export function byArgument(atoms: Int32Array, count: number): Literal[] {
  const literals = Array.from({ length: count }, () => FALSE);
  for (let i = 0; i < atoms.length; i += 2) literals[atoms[i + 1]] = atoms[i];
  return literals;
}
