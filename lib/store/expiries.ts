import type { Bucket } from './bucket.js';
import { seal } from './envelope.js';
import type { Id } from './ids.js';
import { keys } from './keys.js';

export interface Expiry {
  readonly scheduleId: Id<'schedule'>;
  readonly savedAt: string;
}

const keyOf = ({ savedAt, scheduleId }: Expiry): string => `${keys.expiries}${savedAt}/${scheduleId}`;

/** The schedules that solves have saved, oldest first, until it is decided whether each is kept. */
export class Expiries {
  readonly #bucket: Bucket;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  async add(expiry: Expiry): Promise<void> {
    await this.#bucket.create(keyOf(expiry), seal('list-entry', null));
  }

  async oldest(limit: number): Promise<Expiry[]> {
    return (await this.#bucket.names(keys.expiries, limit)).map((name) => {
      const [savedAt, scheduleId] = name.split('/');
      return { savedAt, scheduleId: scheduleId as Id<'schedule'> };
    });
  }

  remove(expiry: Expiry): Promise<void> {
    return this.#bucket.delete(keyOf(expiry));
  }
}
