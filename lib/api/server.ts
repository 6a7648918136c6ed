import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import type { Service } from '../jobs/service.js';
import type { RequestContext } from './context.js';
import { maskInternalError } from './errors.js';
import { limits } from './limits.js';
import { resolvers } from './resolvers/index.js';

/** Whatever Apollo would choose by NODE_ENV is set here, so the API is the same locally and deployed. */
export function createServer(typeDefs: string, log: Service['log']): ApolloServer<RequestContext> {
  return new ApolloServer<RequestContext>({
    typeDefs,
    resolvers,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    formatError: (formatted, error) => maskInternalError(log, formatted, error),
    parseOptions: { maxTokens: limits.queryTokens },
    validationRules: [
      maxDepthRule({
        n: limits.queryDepth,
        flattenFragments: true,
        // Thrown, the error would count as an internal one.
        propagateOnRejection: false,
        onReject: [(validation, error) => validation?.reportError(error)],
      }),
    ],
    plugins: [
      // The landing page loads from another site, and the reports go to one.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      // It hooks every field, which slows large pages.
      ApolloServerPluginCacheControlDisabled(),
    ],
  });
}
