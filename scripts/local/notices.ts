// fauxqs exports these only through startFauxqs(), which listens on every interface.
import { SnsStore } from '../../node_modules/fauxqs/dist/sns/snsStore.js';
import { SqsStore } from '../../node_modules/fauxqs/dist/sqs/sqsStore.js';
import { HOST, NOTICES, QUEUE_ARN, REGION, TOPIC_ARN } from './settings.js';

/** The topic, and a queue that is subscribed to it. Both are kept in memory. */
export function noticeStores(port: number): { snsStore: SnsStore; sqsStore: SqsStore } {
  const [snsStore, sqsStore] = [new SnsStore(), new SqsStore()];
  snsStore.createTopic(NOTICES, undefined, undefined, REGION);
  sqsStore.createQueue(NOTICES, sqsStore.buildQueueUrl(NOTICES, '', `${HOST}:${port}`, REGION), QUEUE_ARN);
  snsStore.subscribe(TOPIC_ARN, 'sqs', QUEUE_ARN, { RawMessageDelivery: 'true' });
  return { snsStore, sqsStore };
}

/** SNS and SQS are called with a POST to `/`. Every other body is an object for S3, whatever its type. */
export function parseBody(url: string | undefined, type: string | undefined, bytes: Buffer): unknown {
  if (url !== '/') return bytes;
  return type?.includes('json')
    ? JSON.parse(bytes.toString())
    : Object.fromEntries(new URLSearchParams(bytes.toString()));
}
