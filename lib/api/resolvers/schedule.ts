import { formatTime } from '../../formats/index.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import type { ScheduleRecord } from '../../store/stored-types.js';
import { callsByTrain } from '../calls.js';
import type { RequestContext } from '../context.js';
import { departuresAt, isPlace } from '../departures.js';
import { chartUrl, gtfsUrl, scheduleUrl, tableUrl, timetableUrl } from '../downloads.js';
import { fromEnum } from '../enums.js';
import { findById, findByTrain } from '../find-by.js';
import type { Resolvers } from '../generated/schema.js';
import { limits } from '../limits.js';
import { occupationsOf } from '../occupations.js';
import { countedPage, pageOf } from '../paging.js';
import { runsOf } from '../runs.js';
import { selectRuns } from '../select-runs.js';
import { readSpan } from '../time-span.js';
import { inScenario, type RunView } from '../views.js';
import { capacity } from './capacity.js';
import { comparison } from './comparison.js';

async function searchRuns(
  context: RequestContext,
  record: ScheduleRecord,
): Promise<{ runs: readonly RunView[]; scenario: Scenario; schedule: Schedule }> {
  const loaded = await context.loadWithScenario(record);
  context.spend(loaded.schedule.runs.length / limits.searchedPerCost);
  return { runs: runsOf(loaded), scenario: loaded.scenario, schedule: loaded.schedule };
}

export const scheduleResolvers: Resolvers = {
  Schedule: {
    scenario: ({ scenarioId }, _, context) => context.get('scenario', scenarioId),
    solve: ({ solveId }, _, context) => solveId && context.find('solve', solveId),
    delayMinutes: ({ score }) => score.delayMinutes,
    routePenalty: ({ score }) => score.routePenalty,
    objectiveValue: ({ score }) => score.objective,
    valid: ({ violationCount }) => !violationCount,
    violationsTruncated: ({ violationsTruncated }) => violationsTruncated ?? false,
    violations(record, page, context) {
      // The record's count is enough for all but the violations themselves.
      const positions = pageOf(context, [...Array(record.violationCount ?? 0).keys()], page, (at) => at);
      return {
        ...positions,
        async nodes() {
          const wanted = await positions.nodes();
          if (wanted.length === 0) return [];
          const { violations = [], scenario } = await context.loadWithScenario(record);
          return wanted.map((at) => inScenario(scenario, violations[at]));
        },
      };
    },
    runs(record, wanted, context) {
      const isWhole = Object.keys(wanted).every((key) => ['first', 'after', 'orderBy'].includes(key));
      return countedPage(
        () => (isWhole ? record.runCount : undefined),
        wanted,
        async () => {
          const { runs, scenario } = await searchRuns(context, record);
          if (wanted.resourceIds ?? wanted.places) context.spendOnSearch(runs);
          return pageOf(context, selectRuns(runs, wanted, scenario), wanted, (run) => run);
        },
      );
    },
    run: async (record, { trainId }, context) =>
      findByTrain((await searchRuns(context, record)).runs, trainId),
    async departures(record, wanted, context) {
      const { runs, scenario, schedule } = await searchRuns(context, record);
      const touches = readSpan(wanted, scenario.clock);
      context.spendOnSearch(runs);
      const calls = context.compute(() => callsByTrain(scenario, schedule));
      if (!isPlace(wanted.place, scenario.network, calls)) return null;
      const found = departuresAt(wanted.place, runs, calls).filter(
        ({ departure, stops }) => touches(departure, departure) && stops === (wanted.stopping ?? stops),
      );
      return pageOf(context, found, wanted, (departure) => departure);
    },
    async occupations(record, wanted, context) {
      const { runs, scenario } = await searchRuns(context, record);
      const touches = readSpan(wanted, scenario.clock);
      const resource = findById(scenario.network.resources, wanted.resourceId);
      if (!resource) return null;
      context.spendOnSearch(runs);
      const found = context
        .compute(() => occupationsOf(resource, runs))
        .filter(({ entry, free }) => touches(entry, free));
      return pageOf(context, found, wanted, (occupation) => occupation);
    },
    comparison,
    capacity,
    timetableUrl: (record, _, context) => timetableUrl(context, record),
    gtfsUrl: (record, { date }, context) => gtfsUrl(context, record, date ?? undefined),
    chartUrl: (record, { trainId, places }, context) =>
      chartUrl(context, record, { train: trainId ?? undefined, places: places ?? undefined }),
    tableUrl: (record, { trainId, places, reverse, format }, context) =>
      tableUrl(context, record, {
        train: trainId ?? undefined,
        places: places ?? undefined,
        reverse: reverse ?? false,
        format: fromEnum(format ?? 'CSV'),
      }),
    downloadUrl: (record, { format }, context) => scheduleUrl(context, record, format),
  },
  Departure: {
    arrivalTime: ({ run, arrival }) => formatTime(arrival, run.scenario.clock),
    arrivalSeconds: ({ arrival }) => arrival,
    departureTime: ({ run, departure }) => formatTime(departure, run.scenario.clock),
    departureSeconds: ({ departure }) => departure,
    section: ({ run, section }) => ({ ...section, network: run.scenario.network }),
  },
  Occupation: {
    entryTime: ({ run, entry }) => formatTime(entry, run.scenario.clock),
    entrySeconds: ({ entry }) => entry,
    exitTime: ({ run, exit }) => formatTime(exit, run.scenario.clock),
    exitSeconds: ({ exit }) => exit,
    freeTime: ({ run, free }) => formatTime(free, run.scenario.clock),
    freeSeconds: ({ free }) => free,
  },
  Violation: {
    trains: ({ scenario, trains }) =>
      trains.flatMap((id) => findById(scenario.trains, id) ?? []).map((train) => inScenario(scenario, train)),
    section({ scenario: { network }, section: id }) {
      const section = id === undefined ? undefined : findById(network.sections, id);
      return section && { ...section, network };
    },
    resource: ({ scenario, resource }) =>
      resource === undefined ? null : findById(scenario.network.resources, resource),
    times: ({ scenario, times }) => times.map((time) => formatTime(time, scenario.clock)),
    seconds: ({ times }) => times,
  },
};
