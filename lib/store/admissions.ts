import { backOff, type Bucket } from './bucket.js';
import { seal, unseal } from './envelope.js';
import type { Id } from './ids.js';
import { keys } from './keys.js';

/** Every start writes this one object, so a burst of them needs many rounds. */
const UPDATE_ATTEMPTS = 40;

export interface Admission {
  readonly solveId: Id<'solve'>;
  readonly at: string;
  /** How many of the service's workers it holds. Missing while it waits for one. */
  readonly workers?: number;
}

/** The solves that were let in and may still be unfinished. Being one object, it cannot be overfilled by a race. */
export class Admissions {
  readonly #bucket: Bucket;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  async read(): Promise<readonly Admission[]> {
    return this.update(async (current) => current);
  }

  /** As `Records.update`. */
  async update(
    change: (current: readonly Admission[]) => Promise<readonly Admission[]>,
  ): Promise<readonly Admission[]> {
    for (let attempt = 1; attempt <= UPDATE_ATTEMPTS; attempt++) {
      const stored = await this.#bucket.read(keys.admissions);
      const current = stored ? (unseal('admissions', stored.bytes) as Admission[]) : [];
      const next = await change(current);
      if (next === current) return next;
      const body = seal('admissions', next);
      const written = stored
        ? this.#bucket.replace(keys.admissions, body, stored.etag)
        : this.#bucket.create(keys.admissions, body);
      if (await written) return next;
      await backOff(attempt);
    }
    throw new Error(`Gave up on ${keys.admissions} after ${UPDATE_ATTEMPTS} conflicting writes.`);
  }
}
