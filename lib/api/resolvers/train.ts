import { formatTime } from '../../formats/index.js';
import type { Scenario, Seconds } from '../../model/scenario.js';
import { toEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { pageOf } from '../paging.js';
import { servicesOf } from '../services.js';
import { inScenario, sectionAt, type SectionTimingView, type StopView } from '../views.js';

function timeText(scenario: Scenario, seconds: Seconds | undefined): string | undefined {
  return seconds === undefined ? undefined : formatTime(seconds, scenario.clock);
}

const passageTiming = {
  dwellSeconds: ({ dwell }) => dwell,
  entry: ({ scenario, entry }) => entry && inScenario(scenario, entry),
  exit: ({ scenario, exit }) => exit && inScenario(scenario, exit),
} satisfies Record<string, (parent: StopView | SectionTimingView) => unknown>;

export const trainResolvers: Resolvers = {
  Train: {
    maxDelaySeconds: ({ maxDelay }) => maxDelay,
    extent: ({ extent }) => toEnum(extent),
    service({ scenario, id, service: name }) {
      const service = name === undefined ? undefined : servicesOf(scenario).byTrain.get(id);
      return service && inScenario(scenario, service);
    },
    line: ({ line, service }) => line ?? service,
    clockFace: ({ repeat }) => repeat !== undefined,
    stops: ({ scenario, stops }, page, context) =>
      pageOf(context, stops, page, (stop) => inScenario(scenario, stop)),
    sections: ({ scenario, sections }, page, context) =>
      pageOf(context, sections, page, (section) => sectionAt(scenario.network, section)),
    nodeTimings: ({ scenario, nodeTimings }, page, context) =>
      pageOf(context, nodeTimings, page, (timing) => inScenario(scenario, timing)),
    sectionTimings: ({ scenario, sectionTimings }, page, context) =>
      pageOf(context, sectionTimings, page, (timing) => inScenario(scenario, timing)),
  },
  Stop: {
    ...passageTiming,
    sections: ({ scenario, sections }, page, context) =>
      pageOf(context, sections, page, (section) => sectionAt(scenario.network, section)),
  },
  SectionTiming: {
    ...passageTiming,
    section: ({ scenario, section }) => sectionAt(scenario.network, section),
  },
  NodeTiming: {
    node: ({ scenario, node }) => scenario.network.nodes[node],
    timing: (timing) => timing,
  },
  Timing: {
    earliestTime: ({ scenario, earliest }) => timeText(scenario, earliest),
    earliestSeconds: ({ earliest }) => earliest,
    latestTime: ({ scenario, latest }) => timeText(scenario, latest),
    latestSeconds: ({ latest }) => latest,
    dueTime: ({ scenario, due }) => timeText(scenario, due),
    dueSeconds: ({ due }) => due,
    weight: ({ weight }) => weight ?? 1,
    oneOffCost: ({ scenario, oneOffCost }) =>
      oneOffCost && {
        fromTime: formatTime(oneOffCost.from, scenario.clock),
        fromSeconds: oneOffCost.from,
        amount: oneOffCost.amount,
      },
  },
};
