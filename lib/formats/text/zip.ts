// The offsets are those of PKWARE's APPNOTE, sections 4.3.7, 4.3.12 to 4.3.16 and 4.5.3.
// fflate is no substitute: it verifies no checksum, and so would pass a damaged file on.
import { Buffer } from 'node:buffer';

export interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: 'stored' | 'deflated' | 'other';
  /** As it stands in the zip. */
  readonly data: Buffer;
  /** The size and the CRC-32 of the content, as the zip states them. */
  readonly size: number;
  readonly checksum: number;
}

const END_OF_DIRECTORY = Buffer.from([0x50, 0x4b, 5, 6]);
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;
const METHODS: Readonly<Record<number, ZipEntry['method']>> = { 0: 'stored', 8: 'deflated' };
/** The most that a zip without Zip64 can hold. */
const MAX_ENTRIES = 0xffff;

export function isZip(bytes: Buffer): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** Reads the central directory, which has the sizes even of a streamed zip. Throws `RangeError` on damage. */
export function listZip(bytes: Buffer): ZipEntry[] {
  const entries: ZipEntry[] = [];
  let at = findDirectory(bytes);
  while (bytes.readUInt32LE(at) === DIRECTORY_ENTRY && entries.length < MAX_ENTRIES) {
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extrasEnd = nameEnd + bytes.readUInt16LE(at + 30);
    let wide = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      const value = bytes.readUInt32LE(at + field);
      if (value !== SEE_ZIP64) return value;
      return Number(findZip64Field(bytes.subarray(nameEnd, extrasEnd)).readBigUInt64LE(8 * wide++));
    });
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    entries.push({
      name: bytes.toString('utf8', at + 46, nameEnd),
      isEncrypted: (bytes.readUInt16LE(at + 8) & 1) === 1,
      method: METHODS[bytes.readUInt16LE(at + 10)] ?? 'other',
      data: bytes.subarray(start, start + packedSize),
      size,
      checksum: bytes.readUInt32LE(at + 16),
    });
    at = extrasEnd + bytes.readUInt16LE(at + 32);
  }
  if (!isZip(bytes.subarray(at))) throw new RangeError('no record follows the directory');
  return entries;
}

function findDirectory(bytes: Buffer): number {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('no central directory');
  if (end < 20 || bytes.readUInt32LE(end - 20) !== ZIP64_LOCATOR) return bytes.readUInt32LE(end + 16);
  const zip64End = Number(bytes.readBigUInt64LE(end - 12));
  return Number(bytes.readBigUInt64LE(zip64End + 48));
}

function findZip64Field(extras: Buffer): Buffer {
  let at = 0;
  while (extras.readUInt16LE(at) !== ZIP64_FIELD) at += 4 + extras.readUInt16LE(at + 2);
  return extras.subarray(at + 4);
}
