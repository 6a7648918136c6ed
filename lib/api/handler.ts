import { handlers, startServerAndCreateLambdaHandler } from '@as-integrations/aws-lambda';
import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2, Context } from 'aws-lambda';
import type { Service } from '../jobs/service.js';
import { RequestContext } from './context.js';
import { limits } from './limits.js';
import { createServer } from './server.js';

type Response = APIGatewayProxyStructuredResultV2;

const tooLarge: Response = {
  statusCode: 200,
  headers: { 'content-type': 'application/json; charset=utf-8' },
  body: JSON.stringify({
    errors: [
      {
        message: 'The response would be larger than 6 MB. Ask for smaller pages, or use downloadUrl.',
        extensions: { code: 'RESPONSE_TOO_LARGE' },
      },
    ],
  }),
};

/** The gateway, for the routes in serverless.yml. */
export function createHandler(
  typeDefs: string,
  service: Service,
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
    { context: async () => new RequestContext(service) },
  );
  return async (event, context) => {
    // The integration's type is Lambda's general one, but it always returns its response and never calls back.
    const response = (await graphql(event, context, () => undefined)) as Response;
    // Lambda would answer with a bare 500. It counts the response as JSON, with the body's quotes escaped.
    return Buffer.byteLength(JSON.stringify(response)) > limits.responseBytes ? tooLarge : response;
  };
}
