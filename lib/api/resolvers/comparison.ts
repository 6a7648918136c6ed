import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import {
  compareScored,
  scored,
  type Comparison,
  type ScoredSchedule,
  type TrainDifference,
} from '../../plan/compare.js';
import { publishedSchedule } from '../../railway/published/schedule.js';
import type { ScheduleRecord } from '../../store/stored-types.js';
import type { RequestContext } from '../context.js';
import { findByTrain } from '../find-by.js';
import type { Resolvers, ScheduleResolvers } from '../generated/schema.js';
import { pageOf } from '../paging.js';
import { runsOf, type ScheduleWithRuns } from '../runs.js';

type Side = ScheduleWithRuns & ScoredSchedule;

export interface ComparisonView extends Comparison {
  readonly sides: readonly [before: Side, after: Side];
}

export type TrainDifferenceView = TrainDifference & Pick<ComparisonView, 'sides'>;

async function loadSide(context: RequestContext, record: ScheduleRecord): Promise<Side> {
  const loaded = await context.loadWithScenario(record);
  context.spendOnSearch(loaded.schedule.runs);
  return { ...loaded, score: record.score };
}

// A cached scenario is another object for each request, but its trains are the same.
const publishedSides = new WeakMap<Scenario['trains'], Side | undefined>();

/** The timetable that a solve stays close to when it is given no baseline. */
function publishedSide(scenario: Scenario): Side | undefined {
  if (!publishedSides.has(scenario.trains)) {
    const schedule = publishedSchedule(scenario);
    publishedSides.set(scenario.trains, schedule && scored({ scenario, schedule }));
  }
  return publishedSides.get(scenario.trains);
}

const known = new WeakMap<Schedule, { readonly baselineId: Side['id']; readonly comparison: Comparison }>();

/** A cached schedule keeps its latest comparison, for the pages that follow. */
function compareOnce(before: Side, after: Side): ComparisonView {
  const latest = known.get(after.schedule);
  const comparison =
    latest && latest.baselineId === before.id ? latest.comparison : compareScored(before, after);
  known.set(after.schedule, { baselineId: before.id, comparison });
  return { ...comparison, sides: [before, after] };
}

export const comparison: ScheduleResolvers['comparison'] = async (
  record,
  { baselineScheduleId },
  context,
) => {
  const id =
    baselineScheduleId ??
    (record.solveId && (await context.find('solve', record.solveId)))?.settings.baselineId;
  if (id === undefined)
    return context.once(`comparison published ${record.id}`, async () => {
      const after = await loadSide(context, record);
      const before = context.compute(() => publishedSide(after.scenario));
      return before && context.compute(() => compareOnce(before, after));
    });
  const baseline = await context.find('schedule', id);
  if (!baseline) return null;
  return context.once(`comparison ${baseline.id} ${record.id}`, async () => {
    const sides = await Promise.all([loadSide(context, baseline), loadSide(context, record)]);
    return context.compute(() => compareOnce(...sides));
  });
};

export const comparisonResolvers: Resolvers = {
  Comparison: {
    delayMinutesChange: ({ change }) => change.delayMinutes,
    routePenaltyChange: ({ change }) => change.routePenalty,
    objectiveValueChange: ({ change }) => change.objective,
    trains({ trains, sides }, wanted, context) {
      const chosen = trains.filter(({ kind }) => wanted.kinds?.includes(kind) ?? true);
      return pageOf(context, chosen, wanted, (difference) => ({ ...difference, sides }));
    },
  },
  TrainDifference: {
    trainId: ({ train }) => train,
    before: ({ sides, train }) => findByTrain(runsOf(sides[0]), train),
    after: ({ sides, train }) => findByTrain(runsOf(sides[1]), train),
  },
};
