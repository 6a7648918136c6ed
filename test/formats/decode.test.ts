import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readSchedule } from '../../lib/formats/index.js';
import { factsSample, nativeSample, sbbSample } from './samples.js';
import { errorsOf, read, refusal, warningsOf } from './support.js';

function zip(files: Record<string, string>): Buffer {
  const [bodies, directory]: Buffer[][] = [[], []];
  for (const [name, text] of Object.entries(files)) {
    const data = deflateRawSync(text);
    const [header, entry] = [Buffer.alloc(30), Buffer.alloc(46)];
    header.write('PK\x03\x04');
    header.writeUInt16LE(name.length, 26);
    entry.write('PK\x01\x02');
    entry.writeUInt16LE(8, 10);
    entry.writeUInt32LE(crc32(text), 16);
    entry.writeUInt32LE(data.length, 20);
    entry.writeUInt16LE(name.length, 28);
    entry.writeUInt32LE(Buffer.concat(bodies).length, 42);
    bodies.push(header, Buffer.from(name), data);
    directory.push(entry, Buffer.from(name));
  }
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt16LE(directory.length / 2, 10);
  end.writeUInt32LE(Buffer.concat(bodies).length, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

const forms: Record<string, (text: string) => Buffer | string> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE without one': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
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

it('reads Windows-1252, and warns', () => {
  const bytes = Buffer.from(JSON.stringify(nativeSample(), null, 2).replace('–', '\x96'), 'latin1');
  expect(read(bytes).name).toBe('Zürich – Genève');
  expect(warningsOf(bytes)).toEqual([
    'line 3: the file is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8',
  ]);
});

it.each<[string, Buffer | string]>([
  ['the file is empty', ' \n'],
  ['the file is not text: expected JSON or facts', Buffer.from([0x89, 0x50, 0, 0, 1])],
  ['the file is neither JSON nor facts: it begins with "train;from;to"', 'train;from;to\r\n1;a;b'],
  [
    'line 2: this line is not UTF-8, as the rest of the file is',
    Buffer.from('% Z\xc3\xbcrich\n% Z\xfcrich', 'latin1'),
  ],
  ['the gzip file is damaged or cut short', gzipSync(factsSample).subarray(0, 30)],
  ['the zip file is damaged or cut short', zip({ a: factsSample }).subarray(0, 60)],
  ['the zip must hold one file, but holds 2', zip({ a: '1', b: '2' })],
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
  expect(errorsOf(Buffer.concat(Array(257).fill(member)))).toEqual([
    'the file is larger than 256 MiB when unzipped',
  ]);
});

it('says when a scenario is given for a schedule', () => {
  expect(refusal(() => readSchedule(factsSample, read(factsSample)))).toEqual([
    'this file is a scenario (a problem), but a schedule is needed here',
  ]);
});
