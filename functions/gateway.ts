import { createHandler } from '../lib/api/handler.js';
import { serviceFromEnvironment } from '../lib/jobs/environment.js';
import typeDefs from '../schema.graphql';

/** Memory for a country's schedule and its baseline, each with its scenario, or every page would load them anew. */
const CACHE_BYTES = 768 * 2 ** 20;

export const handler = createHandler(
  typeDefs,
  serviceFromEnvironment({ cacheBytes: CACHE_BYTES }),
  process.env.SIGNALBOX_JWT_SCOPE_PREFIX,
);
