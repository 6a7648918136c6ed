import { checkSchedule, scoreRuns } from '../../check/index.js';
import { asViolation, readSchedule } from '../../formats/index.js';
import type { MutationResolvers } from '../generated/schema.js';
import { readImport } from '../read-import.js';
import { checkText, notFound, presentFindings } from '../user-errors.js';

export const scheduleImport: MutationResolvers['scheduleImport'] = async (_, { input }, context) => {
  const { store } = context.service;
  const gone = notFound(['input', 'scenarioId'], 'scenario');
  const owner = await context.find('scenario', input.scenarioId);
  const userErrors = [...(owner ? [] : [gone]), ...checkText(['input', 'name'], input.name)];
  if (!owner || userErrors.length > 0) return { warnings: [], userErrors };

  const scenario = await context.loadScenario(owner.id);
  const read = await readImport(context, input, (content) => readSchedule(content, scenario));
  if ('userErrors' in read) return { warnings: [], userErrors: read.userErrors };

  const verdict = context.compute(() => checkSchedule(scenario, read.schedule));
  const runScores = context.compute(() => scoreRuns(scenario, read.schedule));
  const violations = [...read.violations.map(asViolation), ...verdict.violations];
  const schedule = await store.addSchedule(
    {
      scenarioId: owner.id,
      name: input.name ?? undefined,
      score: verdict.score,
      violationCount: violations.length,
      violationsTruncated: verdict.truncated || read.truncated,
    },
    { schedule: read.schedule, runScores, violations },
  );
  context.forgetReads();
  if (await context.find('scenario', owner.id))
    return { schedule, warnings: presentFindings(read.warnings), userErrors };
  // The scenario was deleted meanwhile, and its deletion may have missed the schedule.
  await store.removeSchedule(schedule);
  return { warnings: [], userErrors: [gone] };
};
