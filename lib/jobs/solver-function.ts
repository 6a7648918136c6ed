import { InvokeCommand, LambdaClient, type LambdaClientConfig } from '@aws-sdk/client-lambda';
import { TIMEOUTS } from '../store/timeouts.js';
import type { Service } from './service.js';

/** For all attempts together. An event that is later than this is soon sent again. */
const PATIENCE_MILLISECONDS = 12_000;

export function solverFunction(
  FunctionName: string,
  config: LambdaClientConfig = {},
): Service['invokeSolver'] {
  const lambda = new LambdaClient({ requestHandler: TIMEOUTS, ...config });
  return async (event) => {
    await lambda.send(
      new InvokeCommand({ FunctionName, InvocationType: 'Event', Payload: JSON.stringify(event) }),
      { abortSignal: AbortSignal.timeout(PATIENCE_MILLISECONDS) },
    );
  };
}
