import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { buildApp } from 'fauxqs';
// fauxqs exports these only through startFauxqs(), which listens on every interface.
import { PersistenceManager } from '../../node_modules/fauxqs/dist/persistence.js';
import { S3Store } from '../../node_modules/fauxqs/dist/s3/s3Store.js';
import { refuseOtherSites } from '../plugins/local-guard.js';
import { noticeStores, parseBody } from './notices.js';
import { BUCKET, HOST, type Settings } from './settings.js';

/** SQLite holds no value above a billion bytes. */
const MAX_OBJECT_BYTES = 900 * 2 ** 20;

export type LocalS3 = ReturnType<typeof buildApp>;

/** Stands in for the bucket's lifecycle rules, which fauxqs does not apply. */
function expireOldObjects(store: S3Store): void {
  const yesterday = Date.now() - 24 * 3600 * 1000;
  for (const prefix of ['uploads/', 'exports/', 'letters/']) {
    for (const { key, lastModified } of store.listObjects(BUCKET, { prefix, maxKeys: Infinity }).objects) {
      if (lastModified.getTime() < yesterday) store.deleteObject(BUCKET, key);
    }
  }
}

/** An S3 server with our bucket, kept in SQLite, and SNS and SQS on the same port. It is not yet listening. */
export function buildS3({
  dataFolder,
  apiPort,
  pageOrigins = [],
}: Pick<Settings, 'dataFolder' | 'apiPort' | 'pageOrigins'>): LocalS3 {
  const persistence = new PersistenceManager(dataFolder);
  const s3Store = new S3Store();
  persistence.loadS3(s3Store);
  s3Store.persistence = persistence;
  if (!s3Store.hasBucket(BUCKET)) s3Store.createBucket(BUCKET);
  expireOldObjects(s3Store);

  const app = buildApp({
    logger: false,
    stores: { s3Store, ...noticeStores(apiPort + 2) },
  });
  // Its own parsers stop at 11 MiB, and take curl's default content type for a form.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', async (_: unknown, body: IncomingMessage) => {
    if (Number(body.headers['content-length']) > MAX_OBJECT_BYTES) {
      throw Object.assign(new Error('The file is too large for the local store.'), { statusCode: 413 });
    }
    return parseBody(body.url, body.headers['content-type'], await buffer(body));
  });
  app.addHook(
    'onSend',
    async (_: unknown, reply: { header(name: string, value: string): unknown }) =>
      void reply.header('access-control-expose-headers', 'content-disposition'),
  );
  app.addHook('onClose', async () => persistence.close());
  // As when deployed, a page reaches only what presigned URLs name.
  const transfers = new RegExp(`^/${BUCKET}/(uploads|exports)/[\\w/-]+(\\?|$)`);
  refuseOtherSites(app.server, {
    pagePort: apiPort,
    originsFor: ({ url = '' }) => (transfers.test(url) ? pageOrigins : []),
  });
  return app;
}

export async function startS3(settings: Settings): Promise<LocalS3> {
  const app = buildS3(settings);
  await app.listen({ host: HOST, port: settings.s3Port });
  return app;
}
