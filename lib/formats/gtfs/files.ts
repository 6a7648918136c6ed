import type { Buffer } from 'node:buffer';
import { quote, refuse } from '../../model/findings.js';
import { feedEntries, unpack } from '../text/unpack.js';
import { chunksOf } from '../text/zip-content.js';
import type { ZipEntry } from '../text/zip.js';

/** The tables of a GTFS feed by file name, such as `stops.txt`. A large one may come in pieces, which are read once. */
export type FeedFiles = ReadonlyMap<string, string | Uint8Array | Iterable<Uint8Array>>;

const TABLE = /(agency|calendar|calendar_dates|frequencies|routes|stop_times|stops|transfers|trips)\.txt$/i;
/** Timetables shrink to between a fifth and a fiftieth. */
const MAX_RATIO = 200;
const HARMLESS_BYTES = 2 ** 24;

/** The tables of a zipped feed, each inflated only when it is read. Of any other file, its bytes unpacked. */
export function unpackFeed(file: Uint8Array): FeedFiles | Uint8Array {
  const bytes = unpack(file);
  const entries = feedEntries(bytes);
  if (!entries) return bytes;
  const files = new Map<string, Iterable<Uint8Array>>();
  const folders = new Set<string>();
  for (const entry of entries) {
    const start = entry.name.search(/[^/\\]*$/);
    if (/(^|[/\\])stop_times\.txt$/i.test(entry.name)) folders.add(entry.name.slice(0, start));
  }
  if (folders.size > 1)
    refuse('', `the zip holds several feeds, in ${[...folders].slice(0, 3).map(quote).join(', ')}: give one`);
  const [folder] = folders;
  for (const entry of entries) {
    const name = folder === undefined ? entry.name.replace(/.*[/\\]/, '') : entry.name.slice(folder.length);
    if (entry.name.startsWith(folder ?? '')) files.set(name, { [Symbol.iterator]: () => inflated(entry) });
  }
  return files;
}

/** What reading a zipped feed would inflate, at most. 0 for any other file. */
export function feedSize(bytes: Buffer): number {
  const tables = feedEntries(bytes)?.filter(({ name }) => TABLE.test(name)) ?? [];
  return tables.reduce((sum, { size }) => sum + size, 0);
}

function inflated(entry: ZipEntry): Iterator<Uint8Array> {
  if (entry.size > Math.max(HARMLESS_BYTES, MAX_RATIO * entry.data.length))
    refuse(entry.name, `would grow more than ${MAX_RATIO} times when unzipped, which no timetable does`);
  return chunksOf(entry);
}
