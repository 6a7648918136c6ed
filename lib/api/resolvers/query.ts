import { findScenarios } from '../find-scenarios.js';
import { findSolves } from '../find-solves.js';
import type { QueryResolvers } from '../generated/schema.js';
import { storedPage } from '../paging.js';
import { railwayCheck } from './railway-check.js';

export const Query: QueryResolvers = {
  network: (_, { id }, context) => context.find('network', id),
  networks: (_, page, context) => storedPage(context, context.service.store.networks, 'all', page),
  scenario: (_, { id }, context) => context.find('scenario', id),
  scenarios: (_, wanted, context) => findScenarios(context, 'all', wanted),
  solve: (_, { id }, context) => context.find('solve', id),
  solves: (_, wanted, context) => findSolves(context, 'all', wanted),
  schedule: (_, { id }, context) => context.find('schedule', id),
  schedules: (_, page, context) => storedPage(context, context.service.store.schedules, 'all', page),
  railwayCheck,
};
