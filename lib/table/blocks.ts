import { OTHER_ROUTE, PASSES, type Row, type Table } from './layout.js';

/** As many as fit across upright A4 or Letter paper. */
export const TRAINS_ACROSS = 10;

/** Some of a table's trains, with all of its places. */
export interface Block {
  /** The position of its first train in the table. */
  readonly start: number;
  readonly trains: readonly string[];
  /** A place's arrivals and departures are one group, which stays on one page. */
  readonly groups: readonly (readonly Row[])[];
}

export function blocksOf({ trains, rows }: Table, across = TRAINS_ACROSS): Block[] {
  return Array.from({ length: Math.ceil(trains.length / across) }, (_, at) => {
    const start = at * across;
    const groups: Row[][] = [];
    for (const whole of rows) {
      const row = { ...whole, cells: whole.cells.slice(start, start + across) };
      const last = groups.at(-1);
      if (row.event === 'dep' && last?.[0].event === 'arr' && last[0].label === row.label) last.push(row);
      else if (row.event ?? row.cells.some(Boolean)) groups.push([row]);
    }
    return { start, trains: trains.slice(start, start + across), groups };
  });
}

/** How to read the tables. */
export function keyOf(tables: readonly Table[], date: string | undefined): string {
  return [
    `${PASSES} passes without stopping.`,
    ...(tables.flatMap(({ rows }) => rows).some(({ event, cells }) => event && cells.includes(OTHER_ROUTE))
      ? [`${OTHER_ROUTE} takes another route.`]
      : []),
    'Arrivals are in italics.',
    ...(date ? [`Hours count from the start of ${date}.`] : []),
  ].join(' ');
}
