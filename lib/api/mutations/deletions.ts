import { parseId } from '../../store/ids.js';
import { deleteNetwork, deleteScenario, deleteSolve } from '../deletion.js';
import type { MutationResolvers, UserError } from '../generated/schema.js';
import { notFound, userError } from '../user-errors.js';

const missing = (kind: string): { userErrors: UserError[] } => ({ userErrors: [notFound(['id'], kind)] });
const inUse = (message: string): { userErrors: UserError[] } => ({
  userErrors: [userError('IN_USE', ['id'], message)],
});

export const deletions: MutationResolvers = {
  async networkDelete(_, { id, cascade }, context) {
    const network = await context.find('network', id);
    if (!network) return missing('network');
    if (!cascade && (await context.service.store.scenarios.list(network.id, 1)).length > 0) {
      return inUse('The network has scenarios. Delete them first, or set cascade.');
    }
    await deleteNetwork(context.service, network);
    context.forgetReads();
    return { deletedId: id, userErrors: [] };
  },

  async scenarioDelete(_, { id, cascade }, context) {
    const { solves, schedules } = context.service.store;
    const scenario = await context.find('scenario', id);
    if (!scenario) return missing('scenario');
    if (!cascade) {
      const users = await Promise.all([solves.list(scenario.id, 1), schedules.list(scenario.id, 1)]);
      if (users.flat().length > 0)
        return inUse('The scenario has solves or schedules. Delete them first, or set cascade.');
    }
    await deleteScenario(context.service, scenario);
    context.forgetReads();
    return { deletedId: id, userErrors: [] };
  },

  async solveDelete(_, { id }, context) {
    const solveId = parseId('solve', id);
    if (!solveId || !(await deleteSolve(context.service, solveId))) return missing('solve');
    context.forgetReads();
    return { deletedId: id, userErrors: [] };
  },

  async scheduleDelete(_, { id }, context) {
    const schedule = await context.find('schedule', id);
    if (!schedule) return missing('schedule');
    const solve = schedule.solveId && (await context.find('solve', schedule.solveId));
    if (solve && !solve.end) return inUse("The schedule's solve has not ended. Cancel it first.");
    await context.service.store.removeSchedule(schedule);
    context.forgetReads();
    return { deletedId: id, userErrors: [] };
  },
};
