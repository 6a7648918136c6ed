import type { Frame } from './scene.js';

const CELL = 3;
const TEXT_HEIGHT = 11;

/** Hands out the room in one picture, so that no label covers another or is cut off. */
export class Labels {
  /** By square of `CELL` pixels, row after row: whether a label has it. */
  private readonly taken: Uint8Array;
  private readonly columns: number;
  private readonly bounds: readonly [left: number, right: number, top: number, bottom: number];

  /** Labels may reach `inset` pixels beyond the first and the last row. */
  constructor({ x, y }: Pick<Frame, 'x' | 'y'>, inset = 14) {
    const [[left, right], [top, bottom]] = [x.range(), y.range()];
    this.bounds = [left, right, Math.max(0, top - inset), bottom + inset];
    this.columns = Math.ceil(right / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil((bottom + inset) / CELL) + 1));
  }

  /** Keeps labels off a rectangle. */
  avoid(left: number, top: number, width: number, height: number): void {
    const [first, last] = [left, left + width].map((at) =>
      Math.max(0, Math.min(this.columns, Math.ceil(at / CELL))),
    );
    for (let row = Math.max(0, Math.ceil(top / CELL)); row < (top + height) / CELL; row++)
      this.taken.fill(1, row * this.columns + first, row * this.columns + last);
  }

  /** Takes the room for a text with this centre, turned by the angle, if all of it is free. */
  claim(x: number, y: number, width: number, angle = 0, height = TEXT_HEIGHT): boolean {
    const [left, right, top, bottom] = this.bounds;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [across, down] = [Math.ceil((width + 2) / 2), Math.ceil(height / 2)];
    const cells: number[] = [];
    for (let along = -across; along <= across; along += 2) {
      for (let aside = -down; aside <= down; aside += 2) {
        const [at, level] = [x + along * cos - aside * sin, y + along * sin + aside * cos];
        if (at < left || at > right || level < top || level > bottom) return false;
        const cell = Math.floor(level / CELL) * this.columns + Math.floor(at / CELL);
        if (this.taken[cell]) return false;
        cells.push(cell);
      }
    }
    for (const cell of cells) this.taken[cell] = 1;
    return true;
  }
}
