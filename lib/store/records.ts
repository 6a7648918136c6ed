import { backOff, type Bucket } from './bucket.js';
import { seal, unseal } from './envelope.js';
import type { Id } from './ids.js';
import { keys, type ListOwner, type RecordKind } from './keys.js';

const UPDATE_ATTEMPTS = 12;

/** The small objects of one kind, and the lists that name them, newest first. */
export class Records<Kind extends RecordKind, Data extends { readonly id: Id<Kind> }> {
  readonly kind: Kind;
  readonly #bucket: Bucket;

  constructor(bucket: Bucket, kind: Kind) {
    this.#bucket = bucket;
    this.kind = kind;
  }

  async read(id: Id<Kind>): Promise<Data | undefined> {
    const stored = await this.#bucket.read(keys.record(this.kind, id));
    return stored && this.#unseal(stored.bytes);
  }

  /** Writes the record unless it exists, and only then lists it. Safe to repeat. */
  async create(record: Data, owners: readonly ListOwner[]): Promise<boolean> {
    const created = await this.#bucket.create(keys.record(this.kind, record.id), this.#seal(record));
    const entry = seal('list-entry', null);
    await Promise.all(owners.map((owner) => this.#bucket.create(this.#entryKey(owner, record.id), entry)));
    return created;
  }

  /**
   * Applies `change` to the current record, again and again until no other writer comes between. `change`
   * returns its argument to write nothing. It may meet its own result, if S3's answer to a write was lost.
   */
  async update(id: Id<Kind>, change: (record: Data) => Data): Promise<Data | undefined> {
    const key = keys.record(this.kind, id);
    for (let attempt = 1; attempt <= UPDATE_ATTEMPTS; attempt++) {
      const stored = await this.#bucket.read(key);
      if (!stored) return undefined;
      const current = this.#unseal(stored.bytes);
      const next = change(current);
      if (next === current || (await this.#bucket.replace(key, this.#seal(next), stored.etag))) return next;
      await backOff(attempt);
    }
    throw new Error(`Gave up on ${key} after ${UPDATE_ATTEMPTS} conflicting writes.`);
  }

  async list(owner: ListOwner, limit = Infinity, after?: Id<Kind>): Promise<Id<Kind>[]> {
    return (await this.#bucket.names(keys.list(this.kind, owner), limit, after)) as Id<Kind>[];
  }

  async unlist(id: Id<Kind>, owners: readonly ListOwner[]): Promise<void> {
    await Promise.all(owners.map((owner) => this.#bucket.delete(this.#entryKey(owner, id))));
  }

  /**
   * The record goes before its entries, so it is never hidden. Without it nothing would tell where they are, so an
   * entry in `removed` names their lists until they are gone.
   */
  async remove(id: Id<Kind>, owners: readonly ListOwner[]): Promise<void> {
    await this.#bucket.create(this.#entryKey('removed', id), seal('list-entry', owners));
    await this.#bucket.delete(keys.record(this.kind, id));
    await this.unlist(id, owners);
    await this.unlist(id, ['removed']);
  }

  /** Removes the entries that a `remove` left when it was cut off. Returns whose they were. */
  async finishRemovals(): Promise<Id<Kind>[]> {
    const finished = await Promise.all(
      (await this.list('removed')).map(async (id) => {
        const entry = await this.#bucket.read(this.#entryKey('removed', id));
        if (!entry || (await this.read(id))) return [];
        await this.unlist(id, unseal('list-entry', entry.bytes) as ListOwner[]);
        await this.unlist(id, ['removed']);
        return [id];
      }),
    );
    return finished.flat();
  }

  #entryKey(owner: ListOwner, id: Id<Kind>): string {
    return keys.list(this.kind, owner) + id;
  }

  #seal(record: Data): string {
    return seal(`${this.kind}-record`, record);
  }

  #unseal(bytes: Buffer): Data {
    return unseal(`${this.kind}-record`, bytes) as Data;
  }
}
