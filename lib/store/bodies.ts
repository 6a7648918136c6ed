import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Bucket } from './bucket.js';
import { seal, unseal } from './envelope.js';
import type { Id } from './ids.js';
import { keys, type BodyKind } from './keys.js';
import type { NetworkBody, ScenarioBody, ScheduleBody } from './stored-types.js';

interface BodyOf {
  network: NetworkBody;
  scenario: ScenarioBody;
  schedule: ScheduleBody;
}

/** The object was deleted after its record was read, or its deletion was cut off. */
export class BodyMissingError extends Error {
  override readonly name = 'BodyMissingError';
  readonly id: Id;

  constructor(id: Id) {
    super(`The body of ${id} is missing.`);
    this.id = id;
  }
}

/** The large objects. They never change, so a cached one is never stale. Only a record says that one exists. */
export class Bodies {
  readonly #bucket: Bucket;
  readonly #cache?: LRUCache<string, object>;

  /** `cacheBytes` bounds the cached bodies by the size of their JSON. */
  constructor(bucket: Bucket, cacheBytes: number) {
    this.#bucket = bucket;
    if (cacheBytes > 0) this.#cache = new LRUCache({ maxSize: cacheBytes });
  }

  async write<Kind extends BodyKind>(kind: Kind, id: Id<Kind>, body: BodyOf[Kind]): Promise<void> {
    // The fastest level, as a caller or a lease is waiting.
    const bytes = await promisify(gzip)(seal(`${kind}-body`, body), { level: 1 });
    await this.#bucket.create(keys.body(kind, id), bytes, { ContentType: 'application/gzip' });
  }

  async read<Kind extends BodyKind>(kind: Kind, id: Id<Kind>): Promise<BodyOf[Kind]> {
    const key = keys.body(kind, id);
    const cached = this.#cache?.get(key);
    if (cached) return cached as BodyOf[Kind];

    const stored = await this.#bucket.read(key);
    if (!stored) throw new BodyMissingError(id);
    const json = await promisify(gunzip)(stored.bytes);
    const body = unseal(`${kind}-body`, json) as BodyOf[Kind];
    this.#cache?.set(key, body, { size: json.length });
    return body;
  }

  async delete<Kind extends BodyKind>(kind: Kind, id: Id<Kind>): Promise<void> {
    this.#cache?.delete(keys.body(kind, id));
    await this.#bucket.delete(keys.body(kind, id));
  }
}
