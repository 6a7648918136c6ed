import { Buffer } from 'node:buffer';
import { Errors, quote, refuse, type Findings } from '../../model/findings.js';
import { grouped } from '../../model/limits.js';
import { didYouMean } from '../../model/suggest.js';
import type { FeedFiles } from './files.js';
import { Row } from './row.js';

const MAX_ROW_BYTES = 2 ** 20;
/** Of one table. The largest national feeds stay well under both. */
const MAX_BYTES = 2 ** 33;
const MAX_KEPT_ROWS = 5_000_000;
const BYTE_ORDER_MARK = Buffer.from('\uFEFF');

/** The position of each column, which is -1 for one that the table lacks. */
type Columns<Name extends string> = Readonly<Record<Name, number>>;

/** Reads a feed's tables row by row, and gathers what is wrong in them. */
export class Tables {
  readonly errors = new Errors();
  private readonly files: FeedFiles;

  constructor(
    files: FeedFiles,
    readonly warnings: Findings,
  ) {
    this.files = new Map([...files].map(([name, content]) => [name.toLowerCase(), content]));
  }

  has(table: string): boolean {
    return this.files.has(table);
  }

  /** A table that is missing has no rows. `visit` returns true for a row that it keeps in memory. */
  read<Name extends string>(
    table: string,
    required: readonly Name[],
    optional: readonly Name[],
    visit: (row: Row, columns: Columns<Name>) => boolean,
  ): void {
    const row = new Row(table);
    let columns: Columns<Name> | undefined;
    let lacking: string | undefined;
    let kept = 0;
    this.scan(table, row, () => {
      if (row.isEmpty) return;
      if (!columns) {
        const header = Array.from({ length: row.length }, (_, column) => row.text(column).toLowerCase());
        const positions = [...required, ...optional].map((name) => [name, header.indexOf(name)]);
        columns = Object.fromEntries(positions) as Columns<Name>;
        lacking = describeLacking(required, header);
      } else if (lacking) refuse(`${table}, line 1`, lacking);
      else if (visit(row, columns) && ++kept > MAX_KEPT_ROWS)
        refuse(
          table,
          `more than ${grouped(MAX_KEPT_ROWS)} of its rows are needed: choose routes or an agency`,
        );
    });
    if (row.hasLegacyText)
      this.warnings.add(
        table,
        'is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8',
      );
    this.errors.throwIfAny();
  }

  /** Reports a value, and stands in for it. */
  wrong(row: Row, column: string, text: string, expected: string): undefined {
    this.errors.add(row.place, `${column} is ${text ? quote(text) : 'empty'}, but must be ${expected}`);
    return undefined;
  }

  private scan(table: string, row: Row, onRow: () => void): void {
    const content = this.files.get(table) ?? [];
    const whole = typeof content === 'string' ? Buffer.from(content) : content;
    let [rest, size, isAtStart] = [Buffer.alloc(0), 0, true];
    const take = (chunk: Uint8Array): void => {
      if ((size += chunk.length) > MAX_BYTES) refuse(table, `is larger than ${MAX_BYTES / 2 ** 30} GiB`);
      const bytes = Buffer.concat([rest, chunk]);
      let at = 0;
      if (isAtStart && bytes.length >= BYTE_ORDER_MARK.length) {
        if (bytes.subarray(0, 100).includes(0)) refuse(table, 'is not text in UTF-8');
        if (BYTE_ORDER_MARK.equals(bytes.subarray(0, BYTE_ORDER_MARK.length))) at = BYTE_ORDER_MARK.length;
        isAtStart = false;
      }
      for (let next = row.scan(bytes, at); next >= 0; next = row.scan(bytes, (at = next))) onRow();
      rest = bytes.subarray(at);
      if (rest.length > MAX_ROW_BYTES)
        refuse(row.place, 'the row has no end: is a quotation mark not closed?');
    };
    for (const chunk of whole instanceof Uint8Array ? [whole] : whole)
      for (let at = 0; at < chunk.length; at += MAX_ROW_BYTES) take(chunk.subarray(at, at + MAX_ROW_BYTES));
    take(Buffer.from('\n'));
    if (rest.length > 0) refuse(row.place, 'a quotation mark is not closed');
  }
}

function describeLacking(required: readonly string[], header: readonly string[]): string | undefined {
  const name = required.find((column) => !header.includes(column));
  if (name === undefined) return undefined;
  const others = header.filter((column) => !required.includes(column));
  const hint = header.length === 1 && /[;\t]/.test(header[0]) ? '; GTFS has commas between its columns' : '';
  return `the column "${name}" is missing${hint || didYouMean(name, others).replace('did you mean', 'is it')}`;
}
