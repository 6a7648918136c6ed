import type { Bucket } from './bucket.js';
import { newId, type Id } from './ids.js';
import { keys } from './keys.js';

const URL_SECONDS = 15 * 60;

export interface Upload {
  readonly id: Id<'upload'>;
  readonly url: string;
  readonly expiresAt: string;
}

export interface ExportFile {
  /** Everything that the content depends on. */
  readonly identity: readonly string[];
  /** Stands in a header, so it holds none of a user's text. */
  readonly name: `${Id}.${string}`;
  readonly contentType: string;
  readonly write: () => Promise<string | Buffer>;
}

/** Files too large for a Lambda's payload, which pass by presigned URL. */
export class Transfers {
  readonly #bucket: Bucket;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  async createUpload(): Promise<Upload> {
    const id = newId('upload');
    const expiresAt = new Date(Date.now() + URL_SECONDS * 1000).toISOString();
    return { id, expiresAt, url: await this.#bucket.uploadUrl(keys.upload(id), URL_SECONDS) };
  }

  /** Throws `ObjectTooLargeError` before it fetches more than `maxBytes`. */
  async readUpload(id: Id<'upload'>, maxBytes: number): Promise<Buffer | undefined> {
    return (await this.#bucket.read(keys.upload(id), maxBytes))?.bytes;
  }

  /** Writes the file once a day, so that no URL points at a file that is about to expire. */
  async exportUrl(file: ExportFile): Promise<string> {
    const key = keys.export(new Date().toISOString().slice(0, 10), JSON.stringify(file.identity));
    if (!(await this.#bucket.has(key))) {
      await this.#bucket.create(key, await file.write(), {
        ContentType: file.contentType,
        ContentDisposition: `attachment; filename="${file.name}"`,
      });
    }
    return this.#bucket.downloadUrl(key, URL_SECONDS);
  }
}
