import { Bucket, type StoredObject } from '../../lib/store/bucket.js';

/** S3 in a map, for tests that repeat an operation hundreds of times. After `allowed` requests, all fail. */
export class MemoryBucket extends Bucket {
  readonly objects: Map<string, StoredObject>;
  allowed = Infinity;

  constructor(objects: Iterable<[string, StoredObject]> = []) {
    super('unused', { region: 'us-east-1', credentials: { accessKeyId: 'local', secretAccessKey: 'local' } });
    this.objects = new Map(objects);
  }

  #count() {
    if (--this.allowed < 0) throw new Error('Cut off.');
  }

  #write(key: string, body: string | Buffer, etag?: string) {
    this.#count();
    if (this.objects.get(key)?.etag !== etag) return false;
    this.objects.set(key, { bytes: Buffer.from(body), etag: `${etag ?? ''}+` });
    return true;
  }

  override async read(key: string) {
    this.#count();
    return this.objects.get(key);
  }

  override async has(key: string) {
    return (await this.read(key)) !== undefined;
  }

  override async create(key: string, body: string | Buffer) {
    return this.#write(key, body);
  }

  override async replace(key: string, body: string, etag: string) {
    return this.#write(key, body, etag);
  }

  override async delete(key: string) {
    this.#count();
    this.objects.delete(key);
  }

  override async names(prefix: string, limit = Infinity, after = '') {
    this.#count();
    const names = [...this.objects.keys()]
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length));
    return names
      .filter((name) => name > after)
      .sort()
      .slice(0, limit);
  }
}
