import { crc32 } from 'node:zlib';
import { Inflate } from 'fflate';
import { refuse } from '../../model/findings.js';
import type { ZipEntry } from './zip.js';

/** Deflate makes at most 32 MiB of this. */
const PACKED_CHUNK = 2 ** 15;
/** A block of deflate yields something within 64 KiB. */
const MAX_IDLE_CHUNKS = 4;

export function checkReadable({ isEncrypted, method }: ZipEntry): void {
  if (isEncrypted) refuse('', 'the zip is encrypted: unzip it first');
  if (method === 'other') refuse('', 'the zip is compressed by a method other than deflate: unzip it first');
}

/** An entry's content piece by piece, which Node's zlib offers only asynchronously. Never more than its stated size. */
export function* chunksOf(entry: ZipEntry): Generator<Uint8Array> {
  checkReadable(entry);
  const damaged = (): never => refuse('', 'the zip file is damaged or cut short');
  let [size, checksum, idle] = [0, 0, 0];
  let chunk: Uint8Array;
  const inflate = new Inflate((content) => (chunk = content));
  for (let at = 0; at < entry.data.length; at += PACKED_CHUNK) {
    chunk = entry.data.subarray(at, at + PACKED_CHUNK);
    try {
      if (entry.method === 'deflated') inflate.push(chunk, at + PACKED_CHUNK >= entry.data.length);
    } catch {
      damaged();
    }
    size += chunk.length;
    idle = chunk.length > 0 ? 0 : idle + 1;
    if (size > entry.size || idle > MAX_IDLE_CHUNKS) damaged();
    if (idle > 0) continue;
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (size !== entry.size || checksum !== entry.checksum) damaged();
}
