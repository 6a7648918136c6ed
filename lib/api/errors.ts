import { unwrapResolverError } from '@apollo/server/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Service } from '../jobs/service.js';
import { BodyMissingError } from '../store/bodies.js';

/** For queries, which have no `userErrors`. */
export function badInput(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}

/** Only errors that were written for the caller reach the caller. The rest go to the log. */
export function maskInternalError(
  log: Service['log'],
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  if (cause instanceof GraphQLError && formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR')
    return formatted;
  const { path, locations } = formatted;
  if (cause instanceof BodyMissingError) {
    const message = `${cause.id} is being deleted. If its deletion was cut off, repeat it.`;
    return { message, path, locations, extensions: { code: 'BEING_DELETED' } };
  }
  log.error('A request failed', { path, error: cause });
  return { message: 'Internal error.', path, locations, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}
