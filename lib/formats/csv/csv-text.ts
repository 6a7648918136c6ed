import { stringify } from 'csv-stringify/sync';

/** Rows as a file that spreadsheets open, in which every name stays text. */
export function csvText(rows: (string | number)[][]): string {
  return stringify(rows, {
    // Without the mark, Excel does not take the file for UTF-8.
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Some spreadsheets also split at these, which would let a formula begin in the middle of a name.
    quoted_match: /[;\t\r\n]/,
  });
}

/** A cell without what kept it from being a formula or a number: our apostrophe, or the `="007"` of other tools. */
export function unguarded(cell: string): string {
  return cell.replace(/^'(?=[-=+@\t\r＝＋－＠]|\d[\d:.]*$)/, '').replace(/^="(.*)"$/, '$1');
}
