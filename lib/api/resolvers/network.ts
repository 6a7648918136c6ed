import { findById } from '../find-by.js';
import type { Resolvers } from '../generated/schema.js';
import { pageOf, storedPage } from '../paging.js';

export const networkResolvers: Resolvers = {
  Network: {
    nodes: async ({ id }, page, context) =>
      pageOf(context, (await context.loadNetwork(id)).nodes, page, (node) => node),
    async sections({ id }, page, context) {
      const network = await context.loadNetwork(id);
      return pageOf(context, network.sections, page, (section) => ({ ...section, network }));
    },
    resources: async ({ id }, page, context) =>
      pageOf(context, (await context.loadNetwork(id)).resources, page, (resource) => resource),
    node: async (record, { id }, context) => findById((await context.loadNetwork(record.id)).nodes, id),
    async section(record, { id }, context) {
      const network = await context.loadNetwork(record.id);
      const section = findById(network.sections, id);
      return section && { ...section, network };
    },
    resource: async (record, { id }, context) =>
      findById((await context.loadNetwork(record.id)).resources, id),
    scenarios: ({ id }, page, context) => storedPage(context, context.service.store.scenarios, id, page),
  },
  Section: {
    from: ({ network, from }) => network.nodes[from],
    to: ({ network, to }) => network.nodes[to],
    runningSeconds: ({ runningTime }) => runningTime,
    uses({ network, uses }, _, context) {
      context.spend(uses.length);
      return uses.map((use) => ({ ...use, network }));
    },
  },
  ResourceUse: {
    resource: ({ network, resource }) => network.resources[resource],
    releaseSeconds: ({ network, resource, releaseTime }) =>
      releaseTime ?? network.resources[resource].releaseTime,
  },
  Resource: {
    releaseSeconds: ({ releaseTime }) => releaseTime,
  },
};
