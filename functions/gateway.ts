import { createHandler } from '../lib/api/handler.js';
import { serviceFromEnvironment } from '../lib/jobs/environment.js';
import typeDefs from '../schema.graphql';

export const handler = createHandler(typeDefs, serviceFromEnvironment({ cacheBytes: 128 * 2 ** 20 }));
