import { Buffer } from 'node:buffer';
import { crc32, gunzipSync, inflateRawSync, type ZlibOptions } from 'node:zlib';
import { quote, refuse } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';
import { WORKBOOK } from './foreign-files.js';
import { isTar, listTar } from './tar.js';
import { checkReadable } from './zip-content.js';
import { isZip, listZip, type ZipEntry } from './zip.js';

/** Just under the longest string that V8 can hold. */
const MAX_MEBIBYTES = 500;
export const MAX_INPUT_BYTES = MAX_MEBIBYTES * 2 ** 20;
const MAX_LAYERS = 3;
const TOO_LARGE = `the file is larger than ${MAX_MEBIBYTES} MiB when unzipped`;
/** No real file shrinks by more than deflate's own limit. */
const MAX_RATIO = 1032;
const MIN_CHUNK = 2 ** 16;
/** Folders, and what file managers add unasked. */
const CLUTTER = /[/\\]$|^__MACOSX[/\\]|(^|[/\\])(\._[^/\\]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/;
/** Excel, Word, OpenDocument and Numbers files are zips with one of these. */
const OFFICE_PART = /^(\[Content_Types\]\.xml|mimetype|Index\/Document\.iwa|(.*\/)?Index\.zip)$/;
const FEED_TABLE = /(^|[/\\])(stop_times|trips|stops|routes)\.txt$/i;

interface Wrapper {
  readonly name: string;
  readonly wraps: (bytes: Buffer) => boolean;
  /** Takes no more than `room` bytes of new memory. */
  readonly open: (bytes: Buffer, room: number) => Buffer;
}

const WRAPPERS: readonly Wrapper[] = [
  { name: 'gzip', wraps: (bytes) => bytes[0] === 0x1f && bytes[1] === 0x8b, open: gunzip },
  { name: 'zip', wraps: isZip, open: unzip },
  { name: 'tar', wraps: isTar, open: (bytes) => onlyFile(listTar(bytes), 'tar').data },
];

/**
 * Takes off gzip, zip and tar wrappers, but leaves a GTFS feed in its zip. The layers share one limit, since all are
 * in memory at once.
 */
export function unpack(input: Uint8Array): Buffer {
  let bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  if (bytes.length > MAX_INPUT_BYTES) refuse('', TOO_LARGE);
  let room = MAX_INPUT_BYTES;
  for (let layers = 0; ; layers++) {
    const wrapper = WRAPPERS.find(({ wraps }) => wraps(bytes));
    if (!wrapper || feedEntries(bytes)) return bytes;
    if (layers === MAX_LAYERS) refuse('', `the file is zipped more than ${MAX_LAYERS} times over`);
    try {
      const content = wrapper.open(bytes, room);
      if (content.buffer !== bytes.buffer) room -= content.length;
      bytes = content;
    } catch (error) {
      if (error instanceof InputError) throw error;
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') refuse('', TOO_LARGE);
      refuse('', `the ${wrapper.name} file is damaged or cut short`);
    }
  }
}

/** The files of a zip that has tables of GTFS. Nothing for any other bytes, nor for a damaged zip. */
export function feedEntries(bytes: Buffer): ZipEntry[] | undefined {
  try {
    const files = isZip(bytes) ? listZip(bytes).filter(({ name }) => !CLUTTER.test(name)) : [];
    return files.length > 1 && files.some(({ name }) => FEED_TABLE.test(name)) ? files : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function gunzip(bytes: Buffer, room: number): Buffer {
  const statedSize = bytes.readUInt32LE(bytes.length - 4);
  return gunzipSync(bytes, within(room, Math.min(statedSize, bytes.length * MAX_RATIO)));
}

function unzip(bytes: Buffer, room: number): Buffer {
  const entries = listZip(bytes);
  if (entries.length > 1 && entries.some(({ name }) => OFFICE_PART.test(name)))
    refuse('', `the file is ${WORKBOOK}`);
  const entry = onlyFile(entries, 'zip');
  checkReadable(entry);
  const { method, data, size, checksum } = entry;
  if (method === 'deflated' && size > room) refuse('', TOO_LARGE);
  const content = method === 'stored' ? data : inflateRawSync(data, within(room, size));
  if (crc32(content) !== checksum) throw new RangeError('wrong checksum');
  return content;
}

/**
 * One chunk that holds the stated size saves copying the whole. But that size may be false, and zlib looks at the
 * limit only after each chunk, so a whole number of chunks must end just past the limit.
 */
function within(room: number, statedSize: number): ZlibOptions {
  const chunks = Math.max(1, Math.floor(room / Math.max(statedSize, MIN_CHUNK)));
  return {
    maxOutputLength: Math.max(room, 1),
    chunkSize: Math.max(Math.floor(room / chunks) + 1, MIN_CHUNK),
  };
}

function onlyFile<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  archive: string,
): Entry {
  const files = entries.filter(({ name }) => !CLUTTER.test(name));
  if (files.length === 1) return files[0];
  const names = files.slice(0, 3).map(({ name }) => quote(name));
  const listing =
    files.length === 0 ? '' : `: ${names.join(', ')}${files.length > names.length ? ', …' : ''}`;
  return refuse('', `the ${archive} must hold one file, but holds ${files.length}${listing}`);
}
