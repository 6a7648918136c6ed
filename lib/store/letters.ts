import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Bucket } from './bucket.js';
import { seal, unseal } from './envelope.js';
import type { Id } from './ids.js';
import { keys, type LetterWriter } from './keys.js';
import type { StoredLetter } from './stored-types.js';

/** What the workers of a solve tell each other while it runs. A letter never changes; its writer replaces it. */
export class Letters {
  readonly #bucket: Bucket;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  /** Returns its name. Names sort by the time of writing. */
  async write(solveId: Id<'solve'>, writer: LetterWriter, letter: StoredLetter): Promise<string> {
    const name = `${Date.now()}-${randomUUID()}.json.gz`;
    const bytes = await promisify(gzip)(seal('letter', letter), { level: 1 });
    await this.#bucket.create(keys.letters(solveId, writer) + name, bytes, {
      ContentType: 'application/gzip',
    });
    return name;
  }

  list(solveId: Id<'solve'>, writer: LetterWriter): Promise<string[]> {
    return this.#bucket.names(keys.letters(solveId, writer));
  }

  /** Undefined if it has been replaced since it was listed. */
  async read(solveId: Id<'solve'>, writer: LetterWriter, name: string): Promise<StoredLetter | undefined> {
    const stored = await this.#bucket.read(keys.letters(solveId, writer) + name);
    return stored && (unseal('letter', await promisify(gunzip)(stored.bytes)) as StoredLetter);
  }

  async remove(solveId: Id<'solve'>, writer: LetterWriter, names: readonly string[]): Promise<void> {
    await Promise.all(names.map((name) => this.#bucket.delete(keys.letters(solveId, writer) + name)));
  }

  async removeAll(solveId: Id<'solve'>): Promise<void> {
    for (const writer of ['leader', 'helpers'] as const)
      await this.remove(solveId, writer, await this.list(solveId, writer));
  }
}
