// The offsets are those of the ustar header in POSIX, which GNU tar shares.
import type { Buffer } from 'node:buffer';

export interface TarEntry {
  readonly name: string;
  readonly data: Buffer;
}

const BLOCK = 512;
const MAX_ENTRIES = 0xffff;

export function isTar(bytes: Buffer): boolean {
  return /^ustar( {2})?\0/.test(bytes.toString('latin1', 257, 265));
}

/** The plain files, without folders, links and extended headers. Throws `RangeError` on damage. */
export function listTar(bytes: Buffer): TarEntry[] {
  const entries: TarEntry[] = [];
  let at = 0;
  while (at < bytes.length && bytes[at] !== 0 && entries.length < MAX_ENTRIES) {
    const field = (offset: number, length: number): string =>
      bytes.toString('utf8', at + offset, at + offset + length).split('\0', 1)[0];
    const size = Number(`0o${field(124, 12).trim()}`);
    if (!(at + BLOCK + size <= bytes.length)) throw new RangeError('an entry passes the end');
    if (['', '0'].includes(field(156, 1)))
      entries.push({ name: field(0, 100), data: bytes.subarray(at + BLOCK, at + BLOCK + size) });
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return entries;
}
