import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { FeedFiles } from '../formats/gtfs/files.js';
import { refuse } from '../model/findings.js';

const CHUNK_BYTES = 2 ** 20;

/** The tables of an unzipped GTFS feed. Each is opened only when it is read. */
export function feedInFolder(folder: string): FeedFiles {
  const tables = readdirSync(folder).filter(
    (name) => /\.txt$/i.test(name) && statSync(join(folder, name), { throwIfNoEntry: false })?.isFile(),
  );
  if (!tables.some((name) => /^(stop_times|trips|stops|routes)\.txt$/i.test(name)))
    refuse('', 'cannot read: it is a folder, and holds no GTFS feed');
  return new Map(tables.map((name) => [name, chunksOfFile(join(folder, name))]));
}

function* chunksOfFile(path: string): Generator<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const size = readSync(file, chunk);
      if (size === 0) return;
      yield chunk.subarray(0, size);
    }
  } finally {
    closeSync(file);
  }
}
