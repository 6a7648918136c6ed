import { releaseTimeOf } from '../../check/holds.js';
import { formatTime } from '../../formats/index.js';
import { findById } from '../find-by.js';
import type { Resolvers } from '../generated/schema.js';
import { traceOf } from '../trace.js';
import { inScenario } from '../views.js';
import { lateEvents } from './explanations.js';
import { calls } from './run-calls.js';

export const runResolvers: Resolvers = {
  RunTrace: {
    sectionIds: ({ passages }) => passages.map(({ section }) => section),
    entrySeconds: ({ passages }) => passages.map(({ entry }) => entry),
    exitSeconds: ({ passages }) => passages.map(({ exit }) => exit),
    fromPlaces: ({ network, sections }) =>
      sections.map((section) => section && network.nodes[section.from].place),
    toPlaces: ({ network, sections }) =>
      sections.map((section) => section && network.nodes[section.to].place),
    resourceIds: ({ network, sections }) =>
      sections.map((section) => section?.uses.map(({ resource }) => network.resources[resource].id) ?? []),
    releaseSeconds: ({ network, sections }) =>
      sections.map((section) => section?.uses.map((use) => releaseTimeOf(use, network)) ?? []),
    headwaySeconds: ({ sections }) =>
      sections.map((section) => section?.uses.map(({ following }) => following?.headway) ?? []),
  },
  Run: {
    calls,
    lateEvents,
    trainId: ({ train }) => train,
    leavesClockFace: ({ leavesClockFace }) => leavesClockFace ?? false,
    trace(run, _, context) {
      context.spend(run.passages.length);
      return traceOf(run);
    },
    train({ scenario, train: id }) {
      const train = findById(scenario.trains, id);
      return train && inScenario(scenario, train);
    },
    delayMinutes: ({ score }) => score?.delayMinutes ?? 0,
    greatestDelaySeconds: ({ score }) => score?.greatestDelaySeconds ?? 0,
    routePenalty: ({ score }) => score?.routePenalty ?? 0,
    sections({ scenario, passages }, _, context) {
      context.spend(passages.length);
      return passages.map((passage) => inScenario(scenario, passage));
    },
  },
  Passage: {
    section({ scenario: { network }, section: id }) {
      const section = findById(network.sections, id);
      return section && { ...section, network };
    },
    entryTime: ({ scenario, entry }) => formatTime(entry, scenario.clock),
    entrySeconds: ({ entry }) => entry,
    exitTime: ({ scenario, exit }) => formatTime(exit, scenario.clock),
    exitSeconds: ({ exit }) => exit,
  },
};
