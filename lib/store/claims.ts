import { backOff, type Bucket } from './bucket.js';
import { seal, unseal } from './envelope.js';
import { keys } from './keys.js';
import type { IdempotencyClaim } from './stored-types.js';

const UPDATE_ATTEMPTS = 12;

/** For each idempotency key, the solve that it stands for. */
export class Claims {
  readonly #bucket: Bucket;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  /** As `Records.update`, but a key that is new has no claim yet. */
  async update(
    idempotencyKey: string,
    change: (current?: IdempotencyClaim) => Promise<IdempotencyClaim> | IdempotencyClaim,
  ): Promise<IdempotencyClaim> {
    const key = keys.idempotency(idempotencyKey);
    for (let attempt = 1; attempt <= UPDATE_ATTEMPTS; attempt++) {
      const stored = await this.#bucket.read(key);
      const current = stored && (unseal('idempotency-claim', stored.bytes) as IdempotencyClaim);
      const next = await change(current);
      if (next === current) return next;
      const body = seal('idempotency-claim', next);
      if (await (stored ? this.#bucket.replace(key, body, stored.etag) : this.#bucket.create(key, body)))
        return next;
      await backOff(attempt);
    }
    throw new Error(`Gave up on ${key} after ${UPDATE_ATTEMPTS} conflicting writes.`);
  }
}
