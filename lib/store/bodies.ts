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

/**
 * Bytes of memory for each byte of JSON, with the indexes that the API keeps beside a body. A schedule is smaller than
 * its JSON, but its calls and traces are several times as large.
 */
const MEMORY_PER_BYTE: Record<BodyKind, number> = { network: 2, scenario: 2, schedule: 3 };

/** Is told how much memory a body takes before it is unzipped, and throws to prevent that. */
export type Admit = (memoryBytes: number) => void;

interface Fetched {
  readonly memoryBytes: number;
  /** Unzips and parses it, once. */
  readonly open: () => Promise<unknown>;
}

/** The large objects. They never change, so a cached one is never stale. Only a record says that one exists. */
export class Bodies {
  readonly #bucket: Bucket;
  readonly #cache?: LRUCache<string, Fetched>;
  readonly #inFlight = new Map<string, Promise<Fetched>>();

  /** `cacheBytes` bounds the memory that the cached bodies take. */
  constructor(bucket: Bucket, cacheBytes: number) {
    this.#bucket = bucket;
    if (cacheBytes > 0)
      this.#cache = new LRUCache({ maxSize: cacheBytes, sizeCalculation: ({ memoryBytes }) => memoryBytes });
  }

  async write<Kind extends BodyKind>(kind: Kind, id: Id<Kind>, body: BodyOf[Kind]): Promise<void> {
    // The fastest level, as a caller or a lease is waiting.
    const bytes = await promisify(gzip)(seal(`${kind}-body`, body), { level: 1 });
    await this.#bucket.create(keys.body(kind, id), bytes, { ContentType: 'application/gzip' });
  }

  /** Reads that overlap share one request and one result. */
  async read<Kind extends BodyKind>(kind: Kind, id: Id<Kind>, admit?: Admit): Promise<BodyOf[Kind]> {
    const cached = this.#cache?.get(id);
    if (cached) {
      admit?.(cached.memoryBytes);
      return (await cached.open()) as BodyOf[Kind];
    }
    const fetching = this.#inFlight.get(id) ?? this.#fetch(kind, id);
    this.#inFlight.set(id, fetching);
    try {
      const fetched = await fetching;
      admit?.(fetched.memoryBytes);
      // Cached first, so that older bodies make room before this one needs it.
      this.#cache?.set(id, fetched);
      return (await fetched.open().catch((error: unknown) => {
        this.#cache?.delete(id);
        throw error;
      })) as BodyOf[Kind];
    } finally {
      this.#inFlight.delete(id);
    }
  }

  async delete<Kind extends BodyKind>(kind: Kind, id: Id<Kind>): Promise<void> {
    this.#cache?.delete(id);
    await this.#bucket.delete(keys.body(kind, id));
  }

  emptyCache(): void {
    this.#cache?.clear();
  }

  async #fetch(kind: BodyKind, id: Id): Promise<Fetched> {
    const stored = await this.#bucket.read(keys.body(kind, id));
    if (!stored) throw new BodyMissingError(id);
    // gzip ends with the length of its content, so the bodies of every release tell their size.
    const memoryBytes = MEMORY_PER_BYTE[kind] * stored.bytes.readUInt32LE(stored.bytes.length - 4);
    let content: Buffer | Promise<unknown> = stored.bytes;
    return {
      memoryBytes,
      open: () =>
        (content = Buffer.isBuffer(content)
          ? promisify(gunzip)(content).then((json) => unseal(`${kind}-body`, json))
          : content),
    };
  }
}
