import { formatTime } from '../../model/clock.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { capacityOfValid } from '../../plan/capacity/report-capacity.js';
import type { CapacityReport, Gap, HourOccupation, SiteCapacity } from '../../plan/capacity/types.js';
import type { RequestContext } from '../context.js';
import { toEnum } from '../enums.js';
import { findById } from '../find-by.js';
import type { Resolvers } from '../generated/schema.js';
import { infrastructureOf } from '../infrastructure.js';
import { limits } from '../limits.js';
import { pageOf } from '../paging.js';
import { inScenario } from '../views.js';

export type CapacityView = CapacityReport & { readonly scenario: Scenario };
export type SiteCapacityView = SiteCapacity & { readonly scenario: Scenario };
export type HourOccupationView = HourOccupation & { readonly scenario: Scenario };
export type GapView = Gap & { readonly scenario: Scenario };

/** A report lives as long as the cache keeps its schedule, so that later pages do not work it out again. */
const known = new WeakMap<Schedule, CapacityReport>();

export const capacity: NonNullable<Resolvers['Schedule']>['capacity'] = (record, _, context) =>
  context.once(`capacity ${record.id}`, async () => {
    if (record.violationCount) return null;
    const { scenario, schedule } = await context.loadWithScenario(record);
    context.spendOnSearch(schedule.runs);
    const report =
      known.get(schedule) ??
      context.compute(() => capacityOfValid(scenario, schedule, record.score.delayMinutes));
    known.set(schedule, report);
    return inScenario(scenario, report);
  });

/** One figure of every station or link, in the network's order. */
function figures(kind: SiteCapacity['kind'], figureOf: (site: SiteCapacity) => number) {
  return ({ sites }: CapacityView, _: unknown, context: RequestContext): number[] => {
    context.spend(sites.length / limits.searchedPerCost);
    const all: number[] = [];
    for (const site of sites) if (site.kind === kind) all[site.index] = figureOf(site);
    return all;
  };
}

const peakOf = ({ peak }: SiteCapacity): number => peak?.occupation ?? 0;
const delayOf = ({ delayMinutes }: SiteCapacity): number => delayMinutes;

function named<Item extends { readonly id: string }>(items: readonly Item[], id: string): Item {
  const item = findById(items, id);
  if (!item) throw new Error(`A valid schedule names ${id}, which its scenario lacks.`);
  return item;
}

export const capacityResolvers: Resolvers = {
  Capacity: {
    sites({ scenario, sites }, wanted, context) {
      context.spend(sites.length / limits.searchedPerCost);
      const chosen = sites.filter(
        ({ kind, name }) => toEnum(kind) === (wanted.kind ?? toEnum(kind)) && name === (wanted.name ?? name),
      );
      if (wanted.orderBy === 'DELAY') chosen.sort((one, other) => other.delayMinutes - one.delayMinutes);
      return pageOf(context, chosen, wanted, (site) => inScenario(scenario, site));
    },
    gaps: ({ scenario, gaps }, page, context) =>
      pageOf(context, gaps, page, (gap) => inScenario(scenario, gap)),
    stationPeaks: figures('station', peakOf),
    stationDelayMinutes: figures('station', delayOf),
    linkPeaks: figures('link', peakOf),
    linkDelayMinutes: figures('link', delayOf),
  },
  SiteCapacity: {
    kind: ({ kind }) => toEnum(kind),
    station: ({ scenario, kind, index }) =>
      kind === 'station' ? infrastructureOf(scenario.network).stations[index] : null,
    link: ({ scenario, kind, index }) =>
      kind === 'link' ? infrastructureOf(scenario.network).links[index] : null,
    resource: ({ scenario, kind, index }) => (kind === 'resource' ? scenario.network.resources[index] : null),
    trainCount: ({ trains }) => trains,
    peak: ({ scenario, peak }) => peak && inScenario(scenario, peak),
    hours: ({ scenario, hours }, page, context) =>
      pageOf(context, hours, page, (hour) => inScenario(scenario, hour)),
    tightestGap: ({ scenario, tightestGap }) => tightestGap && inScenario(scenario, tightestGap),
  },
  HourOccupation: {
    fromTime: ({ scenario, from }) => formatTime(from, scenario.clock),
    fromSeconds: ({ from }) => from,
    trainCount: ({ trains }) => trains,
  },
  Gap: {
    resource: ({ scenario, resource }) => named(scenario.network.resources, resource),
    first: ({ scenario, first }) => inScenario(scenario, named(scenario.trains, first)),
    second: ({ scenario, second }) => inScenario(scenario, named(scenario.trains, second)),
    time: ({ scenario, time }) => formatTime(time, scenario.clock),
    timeSeconds: ({ time }) => time,
  },
};
