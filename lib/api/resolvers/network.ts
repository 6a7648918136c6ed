import { releaseTimeOf } from '../../check/holds.js';
import type { Network } from '../../model/scenario.js';
import type { NetworkRecord } from '../../store/stored-types.js';
import type { RequestContext } from '../context.js';
import { findById, findByName } from '../find-by.js';
import { findScenarios } from '../find-scenarios.js';
import type { Resolvers } from '../generated/schema.js';
import { infrastructureOf } from '../infrastructure.js';
import { countedPage, pageOf, type Page, type PageArguments } from '../paging.js';
import { placesOf } from '../places.js';

function listOf<Item, View>(
  counted: keyof NonNullable<NetworkRecord['counts']>,
  itemsOf: (network: Network) => readonly Item[],
  view: (item: Item, network: Network) => View,
) {
  return ({ id, counts }: NetworkRecord, page: PageArguments, context: RequestContext): Page<View> =>
    countedPage(
      () => counts?.[counted],
      page,
      async () => {
        const network = await context.loadNetwork(id);
        return pageOf(context, itemsOf(network), page, (item) => view(item, network));
      },
    );
}

export const networkResolvers: Resolvers = {
  Network: {
    nodes: listOf(
      'nodes',
      ({ nodes }) => nodes,
      (node) => node,
    ),
    sections: listOf(
      'sections',
      ({ sections }) => sections,
      (section, network) => ({ ...section, network }),
    ),
    resources: listOf(
      'resources',
      ({ resources }) => resources,
      (resource) => resource,
    ),
    node: async (record, { id }, context) => findById((await context.loadNetwork(record.id)).nodes, id),
    async section(record, { id }, context) {
      const network = await context.loadNetwork(record.id);
      const section = findById(network.sections, id);
      return section && { ...section, network };
    },
    resource: async (record, { id }, context) =>
      findById((await context.loadNetwork(record.id)).resources, id),
    places: async ({ id }, page, context) =>
      pageOf(context, placesOf(await context.loadNetwork(id)).list, page, (place) => place),
    place: async ({ id }, { name }, context) => placesOf(await context.loadNetwork(id)).byName.get(name),
    stations: listOf(
      'stations',
      (network) => infrastructureOf(network).stations,
      (station) => station,
    ),
    station: async ({ id }, { name }, context) =>
      findByName(infrastructureOf(await context.loadNetwork(id)).stations, name),
    links: listOf(
      'links',
      (network) => infrastructureOf(network).links,
      (link) => link,
    ),
    scenarios: ({ id }, wanted, context) => findScenarios(context, id, wanted),
  },
  Place: {
    nodes: ({ nodes }, page, context) => pageOf(context, nodes, page, (node) => node),
    sections: ({ network, sections }, page, context) =>
      pageOf(context, sections, page, (section) => ({ ...section, network })),
    resources({ network, sections }, page, context) {
      const used = new Set(sections.flatMap(({ uses }) => uses.map(({ resource }) => resource)));
      return pageOf(context, [...used], page, (resource) => network.resources[resource]);
    },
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
    releaseSeconds: (use) => releaseTimeOf(use, use.network),
    headwaySeconds: ({ following }) => following?.headway,
  },
  Resource: {
    releaseSeconds: ({ releaseTime }) => releaseTime,
  },
};
