import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readSchedule } from '../../lib/formats/index.js';
import { archived, gzippedTar, streamedZip, zip, zip64 } from './archives.js';
import { factsSample, nativeSample, sbbSample } from './samples.js';
import { errorsOf, read, refusal, warningsOf } from './support.js';

const forms: Record<string, (text: string) => Buffer | string> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE without one': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'CR, and LF at the end': (text) => `${text.replaceAll('\n', '\r')}\n`,
  'DOS text': (text) => `${text}\x1a`,
  'gzip in two members': (text) => Buffer.concat([gzipSync(text.slice(0, 40)), gzipSync(text.slice(40))]),
  'a zip without compression': (text) => zip({ a: text }, 0),
  'a streamed zip': streamedZip,
  gzip: (text) => gzipSync(text),
  'a zip from a Mac': (text) => zip({ 'folder/': '', 'folder/a': text, '__MACOSX/._a': 'x' }),
  'a gzipped zip': (text) => gzipSync(zip({ a: text })),
};

describe.each([
  ['native', JSON.stringify(nativeSample(), null, 2)],
  ['SBB', JSON.stringify(sbbSample(), null, 2)],
  ['facts', `% Zürich\n${factsSample}`],
])('a file in the %s format', (_, text) => {
  it.each(Object.keys(forms))('reads the same as %s', (form) =>
    expect(read(forms[form](text))).toEqual(read(text)),
  );
});

it.each([
  ['Zip64', zip64],
  ['a gzipped tar', gzippedTar],
])('reads %s', (_, bytes) => expect(read(bytes)).toEqual(read(archived)));

it.each([
  ['Ã¼', 'Windows-1252'],
  ['├╝', 'a PowerShell redirect'],
  ['\uFFFD', 'a lossy decoder'],
])('warns of %s, left by %s', (garbled) => {
  expect(warningsOf(`${archived}\nplace(1,"Z${garbled}rich").`)).toEqual([
    `line 2: "${garbled}" looks like an accent that was garbled when the file was saved or redirected`,
  ]);
});

it('names a doubtful encoding beside the bad syntax that it causes', () => {
  // In Shift JIS, the second byte of a character may be a backslash.
  expect(errorsOf(Buffer.from('{"name": "\x95\\"}', 'latin1')).at(-1)).toMatch(
    /^line 1: the file is not UTF-8/,
  );
});

it('reads Windows-1252, and warns', () => {
  const bytes = Buffer.from(JSON.stringify(nativeSample(), null, 2).replace('–', '\x96'), 'latin1');
  expect(read(bytes).name).toBe('Zürich – Genève');
  expect(warningsOf(bytes)).toEqual([
    'line 3: the file is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8',
  ]);
});

it.each<[string, Buffer | string]>([
  ['the file is empty', ' \n'],
  [
    'the file is not text: expected a railway file, a table (CSV), JSON or facts',
    Buffer.from([0x89, 0x50, 0, 0, 1]),
  ],
  [
    'the table is no timetable: it needs the columns "Train", "Station", "Arrival" and "Departure", or a row of times for each station and a column for each train',
    'train;from;to\r\n1;a;b',
  ],
  ['the file is no railway file, table (CSV), JSON or facts: it begins with "Dear all"', 'Dear all'],
  [
    'the file is HTML or XML; a timetable is read from CSV, as a spreadsheet saves it: it begins with "<!DOCTYPE html>"',
    '<!DOCTYPE html>',
  ],
  ['the file is JSON that was put in quotes once more: it begins with "\\"{}\\""', '"{}"'],
  [
    'the file is a workbook or an office document: save the sheet with the timetable as CSV (Excel: Save As, "CSV UTF-8"; LibreOffice: Save As, "Text CSV"; Numbers: Export To, "CSV")',
    zip({ '[Content_Types].xml': '', 'xl/workbook.xml': '' }),
  ],
  ['the file is rich text: save it as plain text', Buffer.from('{\\rtf1\\ansi')],
  ['the file is a PDF: expected a railway file, a table (CSV), JSON or facts', Buffer.from('%PDF-1.7')],
  ['the file is UTF-32: save it as UTF-8', Buffer.from([0xff, 0xfe, 0, 0])],
  [
    'the file is a GraphQL response, not a scenario or a schedule: fetch the file from its "downloadUrl"',
    '{"data": {"scenario": {}}}',
  ],
  [
    'the file is the report of "solve --json", not a scenario or a schedule: "--out" writes the schedule',
    '{"status": "OPTIMAL", "stopReason": "PROVEN"}',
  ],
  [
    'the JSON is in no known format: it has the key "Runs"; did you mean "runs"?',
    '{"version": 1, "Runs": []}',
  ],
  [
    'the zip file is damaged or cut short',
    Buffer.from(zip({ a: archived }, 0).toString('latin1').replace(',60)', ',61)'), 'latin1'),
  ],
  ['the tar file is damaged or cut short', gunzipSync(gzippedTar).subarray(0, 520)],
  [
    'line 2: this line is not UTF-8, though other text in the file is: save all of it as UTF-8',
    Buffer.from('% Z\xc3\xbcrich\n% Z\xfcrich', 'latin1'),
  ],
  ['the gzip file is damaged or cut short', gzipSync(factsSample).subarray(0, 30)],
  ['the zip file is damaged or cut short', zip({ a: factsSample }).subarray(0, 60)],
  ['the zip must hold one file, but holds 2: "a", "b"', zip({ a: '1', b: '2' })],
  ['the file is zipped more than 3 times over', gzipSync(gzipSync(gzipSync(gzipSync('{}'))))],
  ['expected a JSON object, found a list', '[]'],
  ['line 3: not valid JSON: remove the comma before "}"', '{\n"a": 1,\n}'],
  ['line 2: not valid JSON: expected "," or a closing bracket, found "b"', '{"a": 1\n"b": 2}'],
  ['line 1: not valid JSON: expected a value, found the end of the file', '{"a": ['],
  ['line 1: not valid JSON: expected a value, found a comment, which JSON does not allow', '// hello\n{}'],
  ['line 2: the key "due" stands twice in one object', '{"due": 1,\n"due": 2}'],
  ['line 1: nested more than 100 deep', '['.repeat(101)],
  ['this file is a schedule, but a scenario (the problem) is needed here', '{"train_runs": []}'],
])('says that %s', (message, input) => expect(errorsOf(input)).toEqual([message]));

it('refuses a small file that unzips beyond the limit', () => {
  const member = gzipSync(Buffer.alloc(2 ** 20, ' '));
  expect(errorsOf(Buffer.concat(Array(501).fill(member)))).toEqual([
    'the file is larger than 500 MiB when unzipped',
  ]);
});

it('refuses a zip by the size that it states', () => {
  const bytes = zip({ a: archived });
  bytes.writeUInt32LE(2 ** 31, bytes.indexOf('PK\x01\x02') + 24);
  expect(errorsOf(bytes)).toEqual(['the file is larger than 500 MiB when unzipped']);
});

it('says when a scenario is given for a schedule', () => {
  expect(refusal(() => readSchedule(factsSample, read(factsSample)))).toEqual([
    'this file is a scenario (a problem), but a schedule is needed here',
  ]);
});
