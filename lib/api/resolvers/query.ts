import type { QueryResolvers } from '../generated/schema.js';
import { storedPage } from '../paging.js';

export const Query: QueryResolvers = {
  network: (_, { id }, context) => context.find('network', id),
  networks: (_, page, context) => storedPage(context, context.service.store.networks, 'all', page),
  scenario: (_, { id }, context) => context.find('scenario', id),
  scenarios: (_, page, context) => storedPage(context, context.service.store.scenarios, 'all', page),
  solve: (_, { id }, context) => context.find('solve', id),
  solves: (_, page, context) => storedPage(context, context.service.store.solves, 'all', page),
  schedule: (_, { id }, context) => context.find('schedule', id),
  schedules: (_, page, context) => storedPage(context, context.service.store.schedules, 'all', page),
};
