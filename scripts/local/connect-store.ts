import { Bucket } from '../../lib/store/bucket.js';
import { Store } from '../../lib/store/store.js';
import { BUCKET, HOST, REGION } from './settings.js';

/** A running stack's store, past the API. */
export function connectStore(s3Port: number): Store {
  return new Store(
    new Bucket(BUCKET, {
      endpoint: `http://${HOST}:${s3Port}`,
      region: REGION,
      credentials: { accessKeyId: 'local', secretAccessKey: 'local' },
      // "auto" in the user's own settings would ask the metadata address.
      defaultsMode: 'legacy',
    }),
  );
}
