import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import { GraphQLError, OperationTypeNode, type ValidationContext, type ValidationRule } from 'graphql';
import type { Service } from '../jobs/service.js';
import { guardMutations } from './access/guard-mutations.js';
import type { RequestContext } from './context.js';
import { maskInternalError } from './errors.js';
import { limits } from './limits.js';
import { resolvers } from './resolvers/index.js';

/** Thrown, a rule's error would count as an internal one. */
const asValidationError = {
  propagateOnRejection: false,
  onReject: [(validation: ValidationContext | null, error: GraphQLError) => validation?.reportError(error)],
};

/** graphql-js finds out only when it executes one, and then its error has no code. */
const noSubscriptions: ValidationRule = (validation) => ({
  OperationDefinition(node) {
    if (node.operation !== OperationTypeNode.SUBSCRIPTION) return;
    validation.reportError(
      new GraphQLError('There are no subscriptions. Poll solve(id:) with a query.', { nodes: node }),
    );
  },
});

/** Whatever Apollo would choose by NODE_ENV is set here, so the API is the same locally and deployed. */
export function createServer(typeDefs: string, log: Service['log']): ApolloServer<RequestContext> {
  return new ApolloServer<RequestContext>({
    typeDefs,
    resolvers: { ...resolvers, Mutation: guardMutations(resolvers.Mutation) },
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    formatError: (formatted, error) => maskInternalError(log, formatted, error),
    parseOptions: { maxTokens: limits.queryTokens },
    // Apollo checks this before it runs the rules below, which spread fragments themselves.
    maxRecursiveSelections: limits.querySelections,
    validationRules: [
      noSubscriptions,
      maxAliasesRule({ n: limits.queryAliases, allowList: [], ...asValidationError }),
      maxDepthRule({
        n: limits.queryDepth,
        flattenFragments: true,
        ...asValidationError,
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
