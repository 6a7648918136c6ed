import { meetingNoun } from '../../model/meeting-ids.js';
import { formatTime } from '../../formats/index.js';
import { checkPublished } from '../../plan/validate-published.js';
import { scenarioUrl } from '../downloads.js';
import { toEnum } from '../enums.js';
import { findById } from '../find-by.js';
import { historyOf } from '../find-scenarios.js';
import { findSolves } from '../find-solves.js';
import type { Resolvers } from '../generated/schema.js';
import { limits } from '../limits.js';
import { pageOf, storedPage, type Page } from '../paging.js';
import { servicesOf } from '../services.js';
import { inScenario, sectionAt, type TrainView } from '../views.js';

export const scenarioResolvers: Resolvers = {
  Scenario: {
    format: ({ format, isRailway }) => (isRailway ? 'RAILWAY' : toEnum(format)),
    objective: ({ objective }) => toEnum(objective),
    delayUnitSeconds: async ({ id }, _, context) => (await context.loadScenario(id)).delayUnit,
    instantSwaps: async ({ id }, _, context) => (await context.loadScenario(id)).instantSwaps,
    network: ({ networkId }, _, context) => context.get('network', networkId),
    parent: ({ parentId }, _, context) => parentId && context.find('scenario', parentId),
    history: historyOf,
    trains({ id, trainCount }, page, context) {
      const load = async (): Promise<Page<TrainView>> => {
        const scenario = await context.loadScenario(id);
        return pageOf(context, scenario.trains, page, (train) => inScenario(scenario, train));
      };
      return {
        nodes: async () => (await load()).nodes(),
        pageInfo: async () => (await load()).pageInfo(),
        totalCount: () => trainCount,
      };
    },
    async train(record, { id }, context) {
      const scenario = await context.loadScenario(record.id);
      const train = findById(scenario.trains, id);
      return train && inScenario(scenario, train);
    },
    async services({ id }, page, context) {
      const scenario = await context.loadScenario(id);
      return pageOf(context, servicesOf(scenario).list, page, (service) => inScenario(scenario, service));
    },
    async connections({ id }, page, context) {
      const scenario = await context.loadScenario(id);
      return pageOf(context, scenario.connections, page, (connection) => inScenario(scenario, connection));
    },
    async closures({ id }, page, context) {
      const scenario = await context.loadScenario(id);
      return pageOf(context, [...scenario.closures.entries()], page, ([index, closure]) => ({
        ...closure,
        index,
        scenario,
      }));
    },
    publishedCheck: ({ id }, _, context) =>
      context.once(`published ${id}`, async () => {
        const scenario = await context.loadScenario(id);
        const sections = scenario.trains.reduce((sum, train) => sum + train.sections.length, 0);
        context.spend(Math.min(sections / limits.searchedPerCost, limits.stepCost));
        const verdict = checkPublished(scenario);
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
