// What a file of the Netzgrafik-Editor draws, with its ids looked up and its minutes in seconds.
import type { Seconds } from '../../model/scenario.js';

export const HOUR = 3600;

export interface Drawing {
  readonly nodes: readonly DrawnNode[];
  readonly lines: readonly Line[];
  readonly sections: readonly DrawnSection[];
  readonly connections: readonly DrawnConnection[];
}

export interface DrawnNode {
  /** Unique in the drawing. */
  readonly name: string;
  readonly x?: number;
  readonly y?: number;
  /** Only where the planner has changed the editor's default. */
  readonly tracks?: number;
  readonly connectionTime?: Seconds;
  /** The least stop, by a category's `dwellClass`. */
  readonly dwells: ReadonlyMap<string, Seconds>;
}

export interface DrawnCategory {
  readonly name: string;
  readonly colour?: string;
  readonly dwellClass?: string;
  readonly headway?: Seconds;
  readonly nodeHeadway?: Seconds;
  readonly turnaround?: Seconds;
}

/** The editor's `trainrun`. */
export interface Line {
  /** Its path in the file. */
  readonly place: string;
  /** With its category, as in `IC 1`. Several lines may have one name. */
  readonly name: string;
  readonly category: DrawnCategory;
  readonly every: Seconds;
  readonly offset: Seconds;
  readonly isOneWay: boolean;
  /** The times of day at which it runs, ends included. All day, if there are none. */
  readonly periods: readonly { readonly from: Seconds; readonly to: Seconds }[];
  /** From 1 for Monday. A line that runs only now and then has none. */
  readonly weekdays: readonly number[];
}

/** One line between two nodes. */
export interface DrawnSection {
  readonly place: string;
  readonly line: Line;
  /** The source and the target. */
  readonly ends: readonly [SectionEnd, SectionEnd];
}

/** Where a section touches a node. */
export interface SectionEnd {
  readonly node: DrawnNode;
  /** Past the hour: of the train that comes by the section, and of the one that leaves by it. */
  readonly arrival: Seconds;
  readonly departure: Seconds;
  /** The departure with its hour, which only matters to a line that runs less than hourly. */
  readonly consecutiveDeparture?: Seconds;
  /** Of the train that leaves here. */
  readonly travelTime?: Seconds;
  /** The end of the next section, if the line goes on. */
  onward?: SectionEnd;
  isPass?: boolean;
}

export interface DrawnConnection {
  readonly place: string;
  readonly ends: readonly [SectionEnd, SectionEnd];
}

/** Never negative, unlike `%`. */
export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}
