import { Buffer } from 'node:buffer';
import { crc32, gunzipSync, inflateRawSync } from 'node:zlib';
import { refuse } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';

const MAX_MEBIBYTES = 256;
export const MAX_INPUT_BYTES = MAX_MEBIBYTES * 2 ** 20;
const MAX_LAYERS = 3;
const TOO_LARGE = `the file is larger than ${MAX_MEBIBYTES} MiB when unzipped`;
/** No real file shrinks by more than deflate's own limit. */
const MAX_RATIO = 1032;

/** Takes off gzip and zip wrappers. */
export function unpack(input: Uint8Array): Buffer {
  let bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  for (let layers = 0; ; layers++) {
    if (bytes.length > MAX_INPUT_BYTES) refuse('', TOO_LARGE);
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
    if (!isGzip && !isZip) return bytes;
    if (layers === MAX_LAYERS) refuse('', `the file is zipped more than ${MAX_LAYERS} times over`);
    try {
      bytes = isGzip ? gunzip(bytes) : unzip(bytes);
    } catch (error) {
      if (error instanceof InputError) throw error;
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') refuse('', TOO_LARGE);
      refuse('', `the ${isGzip ? 'gzip' : 'zip'} file is damaged or cut short`);
    }
  }
}

function gunzip(bytes: Buffer): Buffer {
  // The trailer states the size. One chunk of that size saves copying the whole.
  const stated = Math.min(bytes.readUInt32LE(bytes.length - 4), bytes.length * MAX_RATIO, MAX_INPUT_BYTES);
  return gunzipSync(bytes, { maxOutputLength: MAX_INPUT_BYTES, chunkSize: Math.max(stated + 1, 2 ** 16) });
}

// The offsets below are those of PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16.
const END_OF_DIRECTORY = Buffer.from([0x50, 0x4b, 5, 6]);
const STORED = 0;
const DEFLATED = 8;
const ZIP64 = 0xffffffff;
/** Folders, and what file managers add unasked. */
const CLUTTER = /[/\\]$|^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

function unzip(bytes: Buffer): Buffer {
  const files = listZip(bytes);
  if (files.length !== 1) refuse('', `the zip must hold one file, but holds ${files.length}`);
  const [entry] = files;
  if (bytes.readUInt16LE(entry + 8) & 1) refuse('', 'the zip is encrypted: unzip it first');
  const method = bytes.readUInt16LE(entry + 10);
  const size = bytes.readUInt32LE(entry + 20);
  const header = bytes.readUInt32LE(entry + 42);
  if ((method !== STORED && method !== DEFLATED) || size === ZIP64 || header === ZIP64) {
    refuse('', 'the zip uses Zip64, or a method other than deflate: unzip it first');
  }
  const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
  const data = bytes.subarray(start, start + size);
  const content = method === STORED ? data : inflateRawSync(data, { maxOutputLength: MAX_INPUT_BYTES });
  if (crc32(content) !== bytes.readUInt32LE(entry + 16)) throw new RangeError('wrong checksum');
  return content;
}

/** The offsets of the central directory's entries for real files. */
function listZip(bytes: Buffer): number[] {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('no central directory');
  const files: number[] = [];
  let entry = bytes.readUInt32LE(end + 16);
  for (let left = bytes.readUInt16LE(end + 10); left > 0; left--) {
    const nameEnd = entry + 46 + bytes.readUInt16LE(entry + 28);
    if (!CLUTTER.test(bytes.toString('latin1', entry + 46, nameEnd))) files.push(entry);
    entry = nameEnd + bytes.readUInt16LE(entry + 30) + bytes.readUInt16LE(entry + 32);
  }
  return files;
}
