import { resolve } from 'node:path';
import { readPageOrigins } from '../plugins/access.js';

export const HOST = '127.0.0.1';
export const BUCKET = 'signalbox';
export const REGION = 'us-east-1';
/** The name of the topic, and of the queue that is subscribed to it. */
export const NOTICES = 'signalbox-solves';
export const TOPIC_ARN = `arn:aws:sns:${REGION}:000000000000:${NOTICES}`;
export const QUEUE_ARN = `arn:aws:sqs:${REGION}:000000000000:${NOTICES}`;

/** Something that the person who ran `npm start` can mend. */
export class StartError extends Error {
  override readonly name = 'StartError';
}

export interface Settings {
  readonly apiPort: number;
  readonly lambdaPort: number;
  readonly s3Port: number;
  readonly dataFolder: string;
  /** The browser apps that may call the API and reach the store. */
  readonly pageOrigins?: readonly string[];
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const { PORT, SIGNALBOX_DATA } = env;
  const apiPort = Number(PORT || 4000);
  if (!Number.isInteger(apiPort) || apiPort < 1 || apiPort > 65533) {
    throw new StartError(`PORT must be a number from 1 to 65533, not "${PORT}".`);
  }
  // Two stacks cannot share a store, so each port has its own by default.
  const dataFolder = resolve(SIGNALBOX_DATA || `.signalbox/${apiPort}`);
  return {
    apiPort,
    lambdaPort: apiPort + 1,
    s3Port: apiPort + 2,
    dataFolder,
    pageOrigins: readPageOrigins(env, StartError),
  };
}
