import { PublishCommand, SNSClient, type SNSClientConfig } from '@aws-sdk/client-sns';
import { TIMEOUTS } from '../store/timeouts.js';
import type { Notice } from './notice.js';

/** For all attempts together, as a lease's renewal or a cancel waits meanwhile. */
const PATIENCE_MILLISECONDS = 4000;
/** The fields by which a subscription can filter. */
const ATTRIBUTES = ['event', 'solveId', 'scenarioId', 'state'] as const;

export type Publish = (notice: Notice) => Promise<void>;

export function snsTopic(TopicArn: string, config: SNSClientConfig = {}): Publish {
  const sns = new SNSClient({ requestHandler: TIMEOUTS, ...config });
  return async (notice) => {
    const MessageAttributes = Object.fromEntries(
      ATTRIBUTES.map((name) => [name, { DataType: 'String', StringValue: notice[name] }]),
    );
    await sns.send(new PublishCommand({ TopicArn, Message: JSON.stringify(notice), MessageAttributes }), {
      abortSignal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
    });
  };
}
