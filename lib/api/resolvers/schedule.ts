import { formatTime } from '../../formats/index.js';
import type { Run } from '../../model/schedule.js';
import type { ScheduleRecord } from '../../store/stored-types.js';
import type { RequestContext } from '../context.js';
import { scheduleUrl } from '../downloads.js';
import { findById, findByTrain } from '../find-by.js';
import type { Resolvers } from '../generated/schema.js';
import { pageOf } from '../paging.js';
import { inScenario, type RunView } from '../views.js';

async function loadRuns(
  context: RequestContext,
  { id, scenarioId }: ScheduleRecord,
): Promise<{ runs: readonly Run[]; view: (run: Run) => RunView }> {
  const [{ schedule, runScores }, scenario] = await Promise.all([
    context.loadSchedule(id),
    context.loadScenario(scenarioId),
  ]);
  return {
    runs: schedule.runs,
    view: (run) => ({ ...run, scenario, score: findByTrain(runScores, run.train) }),
  };
}

export const scheduleResolvers: Resolvers = {
  Schedule: {
    scenario: ({ scenarioId }, _, context) => context.get('scenario', scenarioId),
    solve: ({ solveId }, _, context) => solveId && context.find('solve', solveId),
    delayMinutes: ({ score }) => score.delayMinutes,
    routePenalty: ({ score }) => score.routePenalty,
    objectiveValue: ({ score }) => score.objective,
    async runs(record, page, context) {
      const { runs, view } = await loadRuns(context, record);
      return pageOf(context, runs, page, view);
    },
    async run(record, { trainId }, context) {
      const { runs, view } = await loadRuns(context, record);
      const run = findByTrain(runs, trainId);
      return run && view(run);
    },
    downloadUrl: (record, { format }, context) => scheduleUrl(context, record, format),
  },
  Run: {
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
