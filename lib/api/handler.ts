import { handlers, startServerAndCreateLambdaHandler } from '@as-integrations/aws-lambda';
import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2, Context } from 'aws-lambda';
import type { GraphQLFormattedError } from 'graphql';
import type { Service } from '../jobs/service.js';
import { callerOf } from './access/caller.js';
import { mayWrite, refusalToRead } from './access/rights.js';
import { RequestContext } from './context.js';
import { limits } from './limits.js';
import { createServer } from './server.js';

type Response = APIGatewayProxyStructuredResultV2;

function failure(statusCode: number, error: GraphQLFormattedError): Response {
  const headers = { 'content-type': 'application/json; charset=utf-8' };
  return { statusCode, headers, body: JSON.stringify({ errors: [error] }) };
}

const tooLarge = failure(200, {
  message: 'The response would be larger than 6 MB. Ask for smaller pages, or use downloadUrl.',
  extensions: { code: 'RESPONSE_TOO_LARGE' },
});

/** The gateway, for the routes in serverless.yml. With a `scopePrefix`, a token's scopes say what it may do. */
export function createHandler(
  typeDefs: string,
  service: Service,
  scopePrefix?: string,
): (event: APIGatewayProxyEventV2, context: Context) => Promise<Response> {
  const { log, measure } = service;
  const countingLog: Service['log'] = {
    info: log.info.bind(log),
    warn: log.warn.bind(log),
    // GraphQL answers 200 to an internal error, so neither Lambda nor API Gateway counts it.
    error(message, ...details) {
      log.error(message, ...details);
      measure?.('InternalErrors', 1);
    },
  };
  const graphql = startServerAndCreateLambdaHandler(
    createServer(typeDefs, countingLog),
    handlers.createAPIGatewayProxyEventV2RequestHandler(),
    {
      context: async ({ event }) => {
        const caller = callerOf(event, scopePrefix);
        return new RequestContext({ ...service, isReadOnly: !mayWrite(caller) }, caller);
      },
    },
  );
  return async (event, context) => {
    const caller = callerOf(event, scopePrefix);
    const refusal = refusalToRead(caller);
    if (refusal) {
      log.warn('A token has none of the scopes', { caller: caller.name });
      return failure(403, refusal.toJSON());
    }
    // The integration's type is Lambda's general one, but it always returns its response and never calls back.
    const response = (await graphql(event, context, () => undefined)) as Response;
    // Lambda would answer with a bare 500. It counts the response as JSON, with the body's quotes escaped.
    return Buffer.byteLength(JSON.stringify(response)) > limits.responseBytes ? tooLarge : response;
  };
}
