import { FloorPacking, type Floor } from '../../asp/floors.js';
import { PARAMETERS } from '../parameters.js';
import { joinWindows, type Knowledge, type WindowBound } from '../search/knowledge.js';

/** The blocks of a sequence of trains from `first` up to `end`. */
export interface Window {
  readonly first: number;
  readonly end: number;
}

/** Room in a key for the tables of a solve, and for the blocks of a table. */
const [TABLES, BLOCKS] = [4, 2 ** 17];

/** The bounds of the windows of one sequence of trains. Windows that share no train add up. */
export class WindowTable {
  readonly whole: Window;
  /** By first block, and then by length. */
  private readonly bounds: (WindowBound | undefined)[][];
  /** By block: what its trains cost each by itself. */
  private readonly aloneCosts: Float64Array;
  private learnt?: Knowledge['windows'];

  /** `id` tells it from the solve's other tables. */
  constructor(
    private readonly id: number,
    private readonly sequence: readonly number[],
    private readonly blockSize: number,
    private readonly aloneCostOf: (train: number) => number,
  ) {
    this.whole = { first: 0, end: Math.ceil(sequence.length / blockSize) };
    this.bounds = Array.from({ length: this.whole.end }, () => []);
    this.aloneCosts = Float64Array.from(this.bounds, (_, first) =>
      this.trainsOf({ first, end: first + 1 }).reduce((sum, train) => sum + aloneCostOf(train), 0),
    );
  }

  get isComplete(): boolean {
    return this.get(this.whole)?.isFinal ?? false;
  }

  trainsOf({ first, end }: Window): number[] {
    return this.sequence.slice(first * this.blockSize, end * this.blockSize);
  }

  keyOf({ first, end }: Window): number {
    return (first * BLOCKS + end) * TABLES + this.id;
  }

  get({ first, end }: Window): WindowBound | undefined {
    return this.bounds[first][end - first];
  }

  /** Returns all that is then known of the window. */
  note(window: Window, bound: WindowBound): WindowBound {
    return (this.bounds[window.first][window.end - window.first] = joinWindows(this.get(window), bound));
  }

  learn(windows: Knowledge['windows']): void {
    if (windows === this.learnt) return;
    this.learnt = windows;
    for (const [key, bound] of windows) {
      const place = Math.floor(key / TABLES);
      if (key % TABLES === this.id)
        this.note({ first: Math.floor(place / BLOCKS), end: place % BLOCKS }, bound);
    }
  }

  /** A table under another id with the same costs, in which every window is to be solved again. */
  reopened(id: number): WindowTable {
    const table = new WindowTable(id, this.sequence, this.blockSize, this.aloneCostOf);
    this.bounds.forEach((row, first) => {
      table.bounds[first] = row.map((bound) => bound && { cost: bound.cost, isFinal: false, work: 0 });
    });
    return table;
  }

  /** The bounds within a window, its own included, by the positions of its trains. */
  floorsIn(window: Window): Floor[] {
    const count = this.trainsOf(window).length;
    const position = (block: number): number => Math.min(count, block * this.blockSize);
    return this.blockFloorsIn(window).map(({ first, end, cost }) => ({
      first: position(first),
      end: position(end),
      cost,
    }));
  }

  /** The most that disjoint windows within this one add up to. */
  packed(window: Window): number {
    const packing = new FloorPacking(window.end - window.first, this.blockFloorsIn(window));
    return packing.pack(this.aloneCosts.subarray(window.first, window.end));
  }

  /**
   * The open windows whose two parts that are a block shorter are final, and on request the whole. Each has the
   * work that it may take, and the least comes first.
   */
  candidates(withWhole: boolean): (Window & { readonly work: number })[] {
    const { leastWork, patience } = PARAMETERS.windows;
    const found: (Window & { readonly work: number })[] = [];
    this.bounds.forEach((row, first) => {
      let length = 1;
      while (row[length]?.isFinal) length++;
      const parts = length > 1 ? [row[length - 1], this.bounds[first + 1]?.[length - 1]] : [];
      if (first + length > this.whole.end || parts.some((part) => !part?.isFinal)) return;
      const work = Math.max(
        leastWork,
        ...[...parts, row[length]].map((known) => patience * (known?.work ?? 0)),
      );
      found.push({ first, end: first + length, work });
    });
    if (withWhole && found.every(({ first, end }) => end - first < this.whole.end))
      found.push({
        ...this.whole,
        work: Math.max((patience * leastWork) / 2, 3 * (this.get(this.whole)?.work ?? 0)),
      });
    return found.sort((one, other) => one.work - other.work);
  }

  /** By blocks, from the window's first. One that only adds up its first block and the rest is left out. */
  private blockFloorsIn({ first, end }: Window): Floor[] {
    const floors: Floor[] = [];
    for (let start = first; start < end; start++) {
      this.bounds[start].forEach((bound, length) => {
        const parts =
          length > 1
            ? (this.bounds[start][1]?.cost ?? 0) + (this.bounds[start + 1][length - 1]?.cost ?? 0)
            : 0;
        if (bound && bound.cost > parts && start + length <= end)
          floors.push({ first: start - first, end: start - first + length, cost: bound.cost });
      });
    }
    return floors;
  }
}
