import { findHeader, lacking } from './call-rows.js';
import { sampleSheet } from './sheet.js';
import { isSurelyTime, writtenTime } from './written-time.js';

/** Two separators in the first line. */
const CSV_START = /^\s*("?sep=|[^,;\t(\n]*([,;\t])[^,;\t(\n]*\2)/;
const END_OF_A_FACT = /\w\)+ ?\.[ \t\r]*$/m;
const HEAD = 10_000;

/** For a text in no other format. It need not be a timetable: the reader says what a table lacks. */
export function mayBeTable(text: string): boolean {
  return CSV_START.test(text.slice(0, HEAD)) || hasTimetable(text, (cell) => writtenTime(cell) !== undefined);
}

/** For a text that begins as another format does, as `km.;Station` and `[Draft]` do. */
export function isSurelyTable(text: string): boolean {
  return !END_OF_A_FACT.test(text.slice(0, HEAD)) && hasTimetable(text, isSurelyTime);
}

function hasTimetable(text: string, isTime: (cell: string) => boolean): boolean {
  const sheet = sampleSheet(text);
  const header = findHeader(sheet);
  if (header && lacking(header).length === 0) return true;
  return sheet.filter((row) => row.length > 1 && row.some((cell) => isTime(cell.text))).length > 1;
}
