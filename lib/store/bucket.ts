import { setTimeout as sleep } from 'node:timers/promises';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  S3Client,
  S3ServiceException,
  type PutObjectCommandInput,
  type S3ClientConfig,
} from '@aws-sdk/client-s3';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { TIMEOUTS } from './timeouts.js';
import { Turns } from './turns.js';

export interface StoredObject {
  readonly bytes: Buffer;
  readonly etag: string;
}

type ObjectHeaders = Pick<PutObjectCommandInput, 'ContentType' | 'ContentDisposition'>;

export class ObjectTooLargeError extends Error {
  override readonly name = 'ObjectTooLargeError';
}

class BrokenBodyError extends Error {
  override readonly name = 'BrokenBodyError';
}

const JSON_HEADERS: ObjectHeaders = { ContentType: 'application/json' };
const MAX_KEYS_PER_REQUEST = 1000;
const CREATE_ATTEMPTS = 8;
const READ_ATTEMPTS = 3;
/** Fewer than the SDK's 50 sockets, some of which still carry bodies. */
const REQUESTS_AT_ONCE = 40;

function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof S3ServiceException && statuses.includes(error.$metadata.httpStatusCode ?? 0);
}

/** A random wait that grows with the attempt, so that racing writers part. */
export function backOff(attempt: number): Promise<void> {
  return sleep(Math.random() * Math.min(10 * 2 ** attempt, 500));
}

/** The calls that we make to S3. Every write but `overwrite` is conditional. The SDK retries 500 and 503. */
export class Bucket {
  readonly #name: string;
  readonly #client: S3Client;

  constructor(name: string, config: S3ClientConfig = {}) {
    this.#name = name;
    this.#client = new S3Client({
      // Otherwise a presigned PUT carries the checksum of an empty body.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      maxAttempts: 5,
      requestHandler: TIMEOUTS,
      ...config,
    });
    // The timeouts run while a request waits for a socket, so a burst of requests waits here instead.
    const turns = new Turns(REQUESTS_AT_ONCE);
    this.#client.middlewareStack.add((next) => (request) => turns.take(() => next(request)));
  }

  /**
   * Undefined if the object is missing, or still has `knownEtag`. The SDK retries a request only until its headers
   * have come, so a body that breaks off is ours to fetch again.
   */
  async read(key: string, maxBytes = Infinity, knownEtag?: string): Promise<StoredObject | undefined> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#get(key, maxBytes, knownEtag);
      } catch (error) {
        if (!(error instanceof BrokenBodyError) || attempt === READ_ATTEMPTS) throw error;
        await backOff(attempt);
      }
    }
  }

  async #get(key: string, maxBytes: number, knownEtag?: string): Promise<StoredObject | undefined> {
    const abort = new AbortController();
    try {
      const command = new GetObjectCommand({ Bucket: this.#name, Key: key, IfNoneMatch: knownEtag });
      const {
        Body,
        ETag,
        ContentLength = 0,
      } = await this.#client.send(command, { abortSignal: abort.signal });
      if (!Body || !ETag) throw new Error(`S3 sent ${key} with no body or no ETag.`);
      if (ContentLength > maxBytes) {
        abort.abort();
        throw new ObjectTooLargeError(`${key} has ${ContentLength} bytes.`);
      }
      const { buffer, byteOffset, byteLength } = await Body.transformToByteArray().catch((cause: unknown) => {
        throw new BrokenBodyError(`The body of ${key} broke off.`, { cause });
      });
      return { bytes: Buffer.from(buffer, byteOffset, byteLength), etag: ETag };
    } catch (error) {
      if (error instanceof S3ServiceException && error.name === 'NoSuchKey') return undefined;
      if (hasStatus(error, 304)) return undefined;
      throw error;
    }
  }

  async has(key: string): Promise<boolean> {
    try {
      await this.#client.send(new HeadObjectCommand({ Bucket: this.#name, Key: key }));
      return true;
    } catch (error) {
      if (hasStatus(error, 404)) return false;
      throw error;
    }
  }

  /** False if the key is taken, which it also is when the SDK repeats a write whose answer was lost. */
  async create(key: string, body: string | Buffer, headers = JSON_HEADERS): Promise<boolean> {
    for (let attempt = 1; ; attempt++) {
      try {
        await this.#put({ Key: key, Body: body, IfNoneMatch: '*', ...headers });
        return true;
      } catch (error) {
        if (hasStatus(error, 412)) return false;
        // 409 tells of a race, but not who won it.
        if (!hasStatus(error, 409) || attempt === CREATE_ATTEMPTS) throw error;
        await backOff(attempt);
      }
    }
  }

  /** False if the object has changed (412), is being changed (409) or is gone (404). */
  async replace(key: string, body: string, etag: string): Promise<boolean> {
    try {
      await this.#put({ Key: key, Body: body, IfMatch: etag, ...JSON_HEADERS });
      return true;
    } catch (error) {
      if (hasStatus(error, 412, 409, 404)) return false;
      throw error;
    }
  }

  async overwrite(key: string, body: Buffer, headers: ObjectHeaders): Promise<void> {
    await this.#put({ Key: key, Body: body, ...headers });
  }

  async delete(key: string): Promise<void> {
    await this.#client.send(new DeleteObjectCommand({ Bucket: this.#name, Key: key }));
  }

  /** What follows the prefix in up to `limit` keys, in ascending order. */
  async names(prefix: string, limit = Infinity, after?: string): Promise<string[]> {
    const names: string[] = [];
    let token: string | undefined;
    do {
      const page = await this.#client.send(
        new ListObjectsV2Command({
          Bucket: this.#name,
          Prefix: prefix,
          MaxKeys: Math.min(limit - names.length, MAX_KEYS_PER_REQUEST),
          StartAfter: after && prefix + after,
          ContinuationToken: token,
        }),
      );
      for (const { Key = '' } of page.Contents ?? []) names.push(Key.slice(prefix.length));
      token = page.NextContinuationToken;
    } while (token && names.length < limit);
    return names;
  }

  uploadUrl(key: string, expiresIn: number): Promise<string> {
    return getSignedUrl(this.#client, new PutObjectCommand({ Bucket: this.#name, Key: key }), { expiresIn });
  }

  downloadUrl(key: string, expiresIn: number): Promise<string> {
    return getSignedUrl(this.#client, new GetObjectCommand({ Bucket: this.#name, Key: key }), { expiresIn });
  }

  async #put(input: Omit<PutObjectCommandInput, 'Bucket'>): Promise<void> {
    await this.#client.send(new PutObjectCommand({ Bucket: this.#name, ...input }));
  }
}
