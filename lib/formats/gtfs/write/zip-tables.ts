import { Buffer } from 'node:buffer';
import { stringify } from 'csv-stringify/sync';
import { zipSync } from 'fflate';

/** All have the same keys, which are the columns. */
export type Rows = readonly Readonly<Record<string, string | number | undefined>>[];

/** The same schedule gives the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

/** Leaves out a table with no rows, and a column with no values. */
export function zipTables(tables: Readonly<Record<string, Rows>>): Uint8Array {
  const files = Object.entries(tables).flatMap(([name, rows]) => {
    if (rows.length === 0) return [];
    const columns = Object.keys(rows[0]).filter((column) => rows.some((row) => row[column] !== undefined));
    // Programs read these, so an id that looks like a formula stays as it is. GTFS allows no line break in a value.
    const cells = rows.map((row) =>
      columns.map((column) => `${row[column] ?? ''}`.replace(/[\t\r\n]+/g, ' ')),
    );
    return [[`${name}.txt`, Buffer.from(stringify([columns, ...cells]))] as const];
  });
  return zipSync(Object.fromEntries(files), { mtime: MODIFIED });
}

/** Readers that stream a feed need its rows in this order. */
export function sortedById<Item extends { readonly id: string }>(items: readonly Item[]): Item[] {
  return items.toSorted((one, other) => Number(one.id > other.id) - Number(one.id < other.id));
}
