import type { Buffer } from 'node:buffer';
import { refuse } from '../../model/findings.js';

export const EXPECTED = 'expected a railway file, a table (CSV), JSON or facts';
export const WORKBOOK =
  'a workbook or an office document: save the sheet with the timetable as CSV ' +
  '(Excel: Save As, "CSV UTF-8"; LibreOffice: Save As, "Text CSV"; Numbers: Export To, "CSV")';
const UNPACK = 'unpack it first, or use gzip or zip';

/** What people give by mistake, by its first bytes. */
const SIGNATURES: readonly (readonly [start: string, message: string])[] = [
  ['\xd0\xcf\x11\xe0', WORKBOOK],
  ['%PDF-1.', `a PDF: ${EXPECTED}`],
  ['%PDF-2.', `a PDF: ${EXPECTED}`],
  ['{\\rtf', 'rich text: save it as plain text'],
  ['version https://git-lfs', 'a Git LFS pointer: fetch the file itself with git lfs pull'],
  ['7z\xbc\xaf', `a 7z archive: ${UNPACK}`],
  ['Rar!\x1a', `a RAR archive: ${UNPACK}`],
  ['\xfd7zXZ', `compressed with xz: ${UNPACK}`],
  ['BZh', `compressed with bzip2: ${UNPACK}`],
  ['\x28\xb5\x2f\xfd', `compressed with Zstandard: ${UNPACK}`],
  ['\xff\xfe\0\0', 'UTF-32: save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32: save it as UTF-8'],
];

export function refuseForeignFile(bytes: Buffer): void {
  for (const [start, message] of SIGNATURES) {
    if (bytes.toString('latin1', 0, start.length) === start) refuse('', `the file is ${message}`);
  }
}
