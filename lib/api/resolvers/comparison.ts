import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { compareSchedules, type Comparison, type TrainDifference } from '../../plan/compare.js';
import type { RunScore, ScheduleRecord } from '../../store/stored-types.js';
import type { RequestContext } from '../context.js';
import { findByTrain } from '../find-by.js';
import type { Resolvers, ScheduleResolvers } from '../generated/schema.js';
import { pageOf } from '../paging.js';
import type { RunView } from '../views.js';

/** Comparing checks both schedules. This many passages cost as much as an item of a list. */
const PASSAGES_PER_COST = 2;

interface Side {
  readonly scheduleId: ScheduleRecord['id'];
  readonly scenario: Scenario;
  readonly schedule: Schedule;
  readonly runScores: readonly RunScore[];
}

export interface ComparisonView extends Comparison {
  readonly sides: readonly [before: Side, after: Side];
}

export type TrainDifferenceView = TrainDifference & Pick<ComparisonView, 'sides'>;

async function loadSide(context: RequestContext, { id, scenarioId }: ScheduleRecord): Promise<Side> {
  const [body, scenario] = await Promise.all([context.loadSchedule(id), context.loadScenario(scenarioId)]);
  context.spend(body.schedule.runs.reduce((sum, run) => sum + run.passages.length, 0) / PASSAGES_PER_COST);
  return { ...body, scheduleId: id, scenario };
}

function runOf({ scheduleId, scenario, schedule, runScores }: Side, train: string): RunView | undefined {
  const run = findByTrain(schedule.runs, train);
  return run && { ...run, scheduleId, scenario, score: findByTrain(runScores, train) };
}

export const comparison: ScheduleResolvers['comparison'] = async (
  record,
  { baselineScheduleId },
  context,
) => {
  const id =
    baselineScheduleId ??
    (record.solveId && (await context.find('solve', record.solveId)))?.settings.baselineId;
  const baseline = id === undefined ? undefined : await context.find('schedule', id);
  if (!baseline) return null;
  return context.once(`comparison ${baseline.id} ${record.id}`, async () => {
    const sides = await Promise.all([loadSide(context, baseline), loadSide(context, record)]);
    return { ...compareSchedules(...sides), sides };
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
    before: ({ sides, train }) => runOf(sides[0], train),
    after: ({ sides, train }) => runOf(sides[1], train),
  },
};
