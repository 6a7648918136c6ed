import type { Cell } from './sheet.js';
import type { Part } from './words.js';

/** One train as either layout has it, before its times are read. */
export interface Trip {
  /** Empty where the table gives none. */
  readonly name: string;
  readonly label?: string;
  readonly line?: string;
  readonly entries: readonly Entry[];
  /** What its entries' order is: that of travel, that or its reverse, or none. */
  readonly order: 'travel' | 'either' | 'none';
  /** The trips of one block stand in the order of the day. */
  readonly block?: number;
}

/** What stands for a train at one station. */
export interface Entry {
  readonly station: string;
  readonly cell: Cell;
  /** The arrival first, as far as the table tells. None for a pass with no time. */
  readonly times: readonly Cell[];
  /** What its time is, where it has one and the table says so. */
  readonly only?: Part;
  readonly passes?: boolean;
  readonly track?: string;
  readonly km?: string;
}
