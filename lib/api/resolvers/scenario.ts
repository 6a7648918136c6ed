import { meetingNoun } from '../../model/meeting-ids.js';
import { formatTime } from '../../formats/index.js';
import type { Scenario } from '../../model/scenario.js';
import { checkPublished } from '../../plan/validate-published.js';
import type { ScenarioRecord } from '../../store/stored-types.js';
import type { RequestContext } from '../context.js';
import { scenarioUrl } from '../downloads.js';
import { toEnum } from '../enums.js';
import { findById } from '../find-by.js';
import { historyOf } from '../find-scenarios.js';
import { findSolves } from '../find-solves.js';
import type { Resolvers } from '../generated/schema.js';
import { countedPage, pageOf, storedPage, type Count, type Page, type PageArguments } from '../paging.js';
import { servicesOf } from '../services.js';
import { inScenario, sectionAt } from '../views.js';

function listOf<Item extends object>(
  countOf: (record: ScenarioRecord, context: RequestContext) => Count,
  itemsOf: (scenario: Scenario, context: RequestContext) => readonly Item[],
) {
  return (
    record: ScenarioRecord,
    page: PageArguments,
    context: RequestContext,
  ): Page<Item & { readonly scenario: Scenario }> =>
    countedPage(
      () => countOf(record, context),
      page,
      async () => {
        const scenario = await context.loadScenario(record.id);
        return pageOf(context, itemsOf(scenario, context), page, (item) => inScenario(scenario, item));
      },
    );
}

export const scenarioResolvers: Resolvers = {
  Scenario: {
    format: ({ format, isRailway }) => (isRailway ? 'RAILWAY' : toEnum(format)),
    objective: ({ objective }) => toEnum(objective),
    delayUnitSeconds: async ({ id, delayUnit }, _, context) =>
      delayUnit ?? (await context.loadScenarioBody(id)).delayUnit,
    instantSwaps: async ({ id, instantSwaps }, _, context) =>
      instantSwaps ?? (await context.loadScenarioBody(id)).instantSwaps,
    network: ({ networkId }, _, context) => context.get('network', networkId),
    parent: ({ parentId }, _, context) => parentId && context.find('scenario', parentId),
    history: historyOf,
    trains: listOf(
      (record) => record.trainCount,
      ({ trains }) => trains,
    ),
    async train(record, { id }, context) {
      const scenario = await context.loadScenario(record.id);
      const train = findById(scenario.trains, id);
      return train && inScenario(scenario, train);
    },
    services: listOf(
      ({ serviceCount, isRailway }) => (isRailway ? serviceCount : 0),
      (scenario, context) => context.compute(() => servicesOf(scenario).list),
    ),
    connections: listOf(
      async ({ id, connectionCount }, context) =>
        connectionCount ?? (await context.loadScenarioBody(id)).connections.length,
      ({ connections }) => connections,
    ),
    closures: listOf(
      async ({ id, closureCount }, context) =>
        closureCount ?? (await context.loadScenarioBody(id)).closures.length,
      ({ closures }) => closures.map((closure, index) => ({ ...closure, index })),
    ),
    publishedCheck: ({ id }, _, context) =>
      context.once(`published ${id}`, async () => {
        const scenario = await context.loadScenario(id);
        context.spendOnScenario(scenario);
        const verdict = context.compute(() => checkPublished(scenario));
        return verdict && inScenario(scenario, verdict);
      }),
    solves: ({ id }, wanted, context) => findSolves(context, id, wanted),
    schedules: ({ id }, page, context) => storedPage(context, context.service.store.schedules, id, page),
    downloadUrl: (record, { format }, context) => scenarioUrl(context, record, format ?? 'NATIVE'),
  },
  PublishedCheck: {
    violations: ({ scenario, violations }, page, context) =>
      pageOf(context, violations, page, (violation) => inScenario(scenario, violation)),
    violationsTruncated: ({ truncated }) => truncated,
  },
  Connection: {
    kind({ scenario, ...connection }) {
      if (connection.from.train === connection.to.train) return 'WITHIN_TRAIN';
      const meeting = meetingNoun(scenario, connection);
      if (meeting) return meeting === 'connection' ? 'TRANSFER' : 'STOCK';
      return connection.sharesTrack || connection.collisionFree.length > 0 ? 'STOCK' : 'TRANSFER';
    },
    from: ({ scenario, from }) => inScenario(scenario, from),
    to: ({ scenario, to }) => inScenario(scenario, to),
    minGapSeconds: ({ minGap }) => minGap,
    maxGapSeconds: ({ maxGap }) => maxGap,
    tracks: ({ scenario, tracks = [] }, page, context) =>
      pageOf(context, tracks, page, (resource) => scenario.network.resources[resource]),
    collisionFree: ({ scenario, collisionFree }, page, context) =>
      pageOf(context, collisionFree, page, (point) => inScenario(scenario, point)),
  },
  CollisionFreePoint: {
    resource: ({ scenario, resource }) => scenario.network.resources[resource],
    fromSection: ({ scenario, fromSection }) => sectionAt(scenario.network, fromSection),
    toSection: ({ scenario, toSection }) => sectionAt(scenario.network, toSection),
  },
  ConnectionEnd: {
    train: ({ scenario, train }) => inScenario(scenario, scenario.trains[train]),
    stop: ({ scenario, train, stop }) =>
      stop === undefined ? null : inScenario(scenario, scenario.trains[train].stops[stop]),
    section: ({ scenario, section }) => (section === undefined ? null : sectionAt(scenario.network, section)),
    event: ({ event }) => toEnum(event),
  },
  Closure: {
    resource: ({ scenario, resource }) => scenario.network.resources[resource],
    fromTime: ({ scenario, from }) => formatTime(from, scenario.clock),
    fromSeconds: ({ from }) => from,
    toTime: ({ scenario, to }) => formatTime(to, scenario.clock),
    toSeconds: ({ to }) => to,
  },
};
