import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach } from 'vitest';
import { Bucket } from '../../lib/store/bucket.js';
import { Store } from '../../lib/store/store.js';
import { buildS3, type LocalS3 } from '../../scripts/local/s3.js';
import { BUCKET } from '../../scripts/local/settings.js';

/** The stack's S3 server alone, empty for each test. It notes its requests, and can be told to fail writes. */
export function useS3() {
  let app: LocalS3;
  let dataFolder: string;
  const s3 = {
    bucket: undefined as unknown as Bucket,
    store: undefined as unknown as Store,
    /** For a client of S3, SNS or SQS. */
    config: { endpoint: '' },
    requests: [] as string[],
    /** The statuses with which to refuse the next writes. */
    refusals: [] as number[],
    /** How many of the next writes take effect, but are answered with 500. */
    lostAnswers: 0,
  };

  beforeEach(async () => {
    dataFolder = mkdtempSync(join(tmpdir(), 'signalbox-s3-'));
    app = buildS3({ dataFolder, apiPort: 0 });
    app.addHook('preHandler', async ({ method, url }, reply) => {
      s3.requests.push(`${method} ${decodeURIComponent(url)}`);
      const status = method === 'PUT' && s3.refusals.shift();
      if (status) await reply.status(status).send('<Error><Code>Refused</Code></Error>');
    });
    app.addHook('onSend', async ({ method }, reply) => {
      if (method === 'PUT' && s3.lostAnswers > 0) {
        s3.lostAnswers--;
        reply.status(500);
      }
    });
    const config = {
      endpoint: await app.listen({ host: '127.0.0.1', port: 0 }),
      region: 'us-east-1',
      credentials: { accessKeyId: 'local', secretAccessKey: 'local' },
      defaultsMode: 'legacy',
    } as const;
    const bucket = new Bucket(BUCKET, config);
    Object.assign(s3, {
      config,
      bucket,
      store: new Store(bucket),
      requests: [],
      refusals: [],
      lostAnswers: 0,
    });
  });
  afterEach(async () => {
    await app.close();
    rmSync(dataFolder, { recursive: true, force: true });
  });
  return s3;
}
