import { CsvError, parse } from 'csv-parse/sync';
import { refuse } from '../../model/findings.js';
import { grouped } from '../../model/limits.js';
import { unguarded } from '../csv/csv-text.js';
import { writtenTime } from './written-time.js';
import { headingOf } from './words.js';

export interface Cell {
  readonly text: string;
  /** From 0, as the spreadsheet shows them. */
  readonly row: number;
  readonly column: number;
}

/** Rows of cells, which may differ in length. */
export type Sheet = readonly (readonly Cell[])[];

const SEPARATORS = ['\t', ';', ','];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\r?\n/i;
const SAMPLE_LENGTH = 2 ** 15;
/** Counted over the rectangle, which the readers walk. */
const MAX_CELLS = 10_000_000;

export function readSheet(text: string): Sheet {
  const { body, separator } = dialectOf(text);
  try {
    return sheetOf(split(body, separator, false));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return refuse(
      `row ${Number(error.records) + 1}`,
      'a quotation mark (") is not closed where its cell ends',
    );
  }
}

/** The first rows, as far as they can be read. */
export function sampleSheet(text: string): Sheet {
  const { body, separator } = dialectOf(text);
  return split(body.slice(0, SAMPLE_LENGTH), separator, true).map(cellsOf);
}

/** The separator is the one that lays bare the most times and headings. */
function dialectOf(text: string): { body: string; separator: string } {
  const stated = SEPARATOR_LINE.exec(text);
  if (stated) return { body: text.slice(stated[0].length), separator: stated[1] };
  const scores = SEPARATORS.map(
    (separator) =>
      split(text.slice(0, SAMPLE_LENGTH), separator, true)
        .flatMap((row) => (row.length > 1 ? row.map(tidy) : []))
        .filter((cell) => (writtenTime(cell) && !/^\d\d?$/.test(cell)) || headingOf(cell)).length,
  );
  return { body: text, separator: SEPARATORS[scores.indexOf(Math.max(...scores))] };
}

function split(text: string, delimiter: string, skipsFaults: boolean): string[][] {
  return parse(text, {
    delimiter,
    record_delimiter: ['\r\r\n', '\r\n', '\n'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    skip_records_with_error: skipsFaults,
  });
}

function sheetOf(records: readonly string[][]): Sheet {
  const filled = records.map((record) => record.slice(0, record.findLastIndex(Boolean) + 1));
  if (widthOf(filled) * (filled.findLastIndex(({ length }) => length > 0) + 1) > MAX_CELLS)
    refuse('', `the table has more than ${grouped(MAX_CELLS)} cells`);
  return filled.map(cellsOf);
}

function cellsOf(record: readonly string[], row: number): Cell[] {
  return record.map((text, column) => ({ text: tidy(text), row, column }));
}

function tidy(text: string): string {
  if (/^[\w:]*$/.test(text)) return text;
  const visible = unguarded(text.trim()).replace(/[\u200b\u200e\u200f\ufeff\u00ad]/g, '');
  const cell = visible.replace(/\s+/g, ' ').trim().normalize();
  // Some tools write 605 as 605.0, and some keyboards have wide digits.
  return /^[０-９：]+$/.test(cell) ? cell.normalize('NFKC') : cell.replace(/^(\d{3,})\.0$/, '$1');
}

function widthOf(rows: readonly (readonly unknown[])[]): number {
  return rows.reduce((width, { length }) => Math.max(width, length), 0);
}

export function textAt(row: readonly Cell[], column: number | undefined): string {
  return column === undefined ? '' : (row[column]?.text ?? '');
}

/** Each cell keeps its place, for messages. */
export function transposed(sheet: Sheet): Sheet {
  return Array.from({ length: widthOf(sheet) }, (_, column) =>
    sheet.map((cells, row) => cells[column] ?? { text: '', row, column }),
  );
}

export function placeOf({ row, column }: Pick<Cell, 'row' | 'column'>): string {
  return `row ${row + 1}, column ${letters(column)}`;
}

function letters(column: number): string {
  return (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}
