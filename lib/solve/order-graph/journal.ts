/** Cells with their earlier values. A float's cell is written as its complement. */
class Log {
  size = 0;
  cells = new Int32Array(1024);
  values = new Float64Array(1024);

  add(cell: number, value: number): void {
    if (this.size === this.cells.length) this.grow();
    this.cells[this.size] = cell;
    this.values[this.size++] = value;
  }

  private grow(): void {
    const { cells, values } = this;
    (this.cells = new Int32Array(2 * cells.length)).set(cells);
    (this.values = new Float64Array(2 * values.length)).set(values);
  }
}

/**
 * Numbers whose changes can be taken back: to a mark within a move, or to a checkpoint many moves ago. Either
 * takes time in step with what has changed, whatever the number of cells.
 */
export class Journal {
  readonly ints: Int32Array;
  readonly floats: Float64Array;
  /** Changes that will never be taken back need no room in the log. */
  isRecording = false;
  private readonly recent = new Log();
  private readonly sinceCheckpoint = new Log();
  /** By cell, the floats first: whether `sinceCheckpoint` has it. */
  private readonly isLogged: Uint8Array;

  constructor(intCount: number, floatCount: number) {
    this.ints = new Int32Array(intCount);
    this.floats = new Float64Array(floatCount);
    this.isLogged = new Uint8Array(intCount + floatCount);
  }

  set(cell: number, value: number): void {
    if (this.isRecording) this.recent.add(cell, this.ints[cell]);
    this.ints[cell] = value;
  }

  setFloat(cell: number, value: number): void {
    if (this.isRecording) this.recent.add(~cell, this.floats[cell]);
    this.floats[cell] = value;
  }

  mark(): number {
    return this.recent.size;
  }

  undoTo(mark: number): void {
    const { ints, floats, recent } = this;
    const { cells, values } = recent;
    for (let at = recent.size - 1; at >= mark; at--) {
      const cell = cells[at];
      if (cell >= 0) ints[cell] = values[at];
      else floats[~cell] = values[at];
    }
    recent.size = mark;
  }

  /** Keeps the changes so far. Earlier marks are void, and the checkpoint stays. */
  commit(): void {
    const { isLogged, recent } = this;
    const offset = this.floats.length;
    for (let at = 0; at < recent.size; at++) {
      const cell = recent.cells[at];
      if (isLogged[cell + offset]) continue;
      isLogged[cell + offset] = 1;
      this.sinceCheckpoint.add(cell, recent.values[at]);
    }
    recent.size = 0;
  }

  /** Makes the present values the checkpoint. */
  checkpoint(): void {
    const { sinceCheckpoint: log } = this;
    for (let at = 0; at < log.size; at++) this.isLogged[log.cells[at] + this.floats.length] = 0;
    log.size = this.recent.size = 0;
  }

  /** Exchanges the present values with the checkpoint's, so a second call brings them back. */
  swapWithCheckpoint(): void {
    this.commit();
    const { cells, values, size } = this.sinceCheckpoint;
    for (let at = 0; at < size; at++) {
      const memory = cells[at] >= 0 ? this.ints : this.floats;
      const cell = cells[at] >= 0 ? cells[at] : ~cells[at];
      const value = memory[cell];
      memory[cell] = values[at];
      values[at] = value;
    }
  }
}
