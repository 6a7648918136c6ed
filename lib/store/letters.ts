import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Bucket } from './bucket.js';
import { seal, unseal } from './envelope.js';
import type { Id } from './ids.js';
import { keys } from './keys.js';
import type { StoredLetter } from './stored-types.js';

/**
 * What the workers of a solve tell each other while it runs. Each overwrites a key of its own, so nothing is listed:
 * a listing would have to pass every replaced letter's delete marker.
 */
export class Letters {
  readonly #bucket: Bucket;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  async write(solveId: Id<'solve'>, worker: number, letter: StoredLetter): Promise<void> {
    const bytes = await promisify(gzip)(seal('letter', letter), { level: 1 });
    await this.#bucket.overwrite(keys.letter(solveId, worker), bytes, { ContentType: 'application/gzip' });
  }

  /** Undefined if the worker has written none, or none since the one with this ETag. */
  async read(
    solveId: Id<'solve'>,
    worker: number,
    knownEtag?: string,
  ): Promise<{ readonly letter: StoredLetter; readonly etag: string } | undefined> {
    const stored = await this.#bucket.read(keys.letter(solveId, worker), Infinity, knownEtag);
    if (!stored) return undefined;
    const letter = unseal('letter', await promisify(gunzip)(stored.bytes)) as StoredLetter;
    return { letter, etag: stored.etag };
  }

  async remove(solveId: Id<'solve'>, workers: readonly number[]): Promise<void> {
    await Promise.all(workers.map((worker) => this.#bucket.delete(keys.letter(solveId, worker))));
  }
}
