import type { RecordKind } from '../../store/keys.js';
import type { ScheduleRecord, SolveRecord } from '../../store/stored-types.js';
import type { RecordOf, RequestContext } from '../context.js';
import { deleteNetwork, deleteScenario, deleteSolve } from '../deletion.js';
import { admittedSolveIds } from '../find-solves.js';
import type { MutationResolvers, UserError } from '../generated/schema.js';
import { notFound, userError } from '../user-errors.js';

interface Payload {
  readonly deletedId?: string;
  readonly userErrors: UserError[];
}

interface Deletion<Target> {
  /** Why it must stay, if it must. */
  readonly obstacle: (target: Target) => Promise<string | undefined>;
  readonly remove: (target: Target) => Promise<unknown>;
}

async function runDeletion<Kind extends RecordKind>(
  context: RequestContext,
  kind: Kind,
  id: string,
  { obstacle, remove }: Deletion<RecordOf[Kind]>,
): Promise<Payload> {
  const finished: string[] = await context.service.store.finishRemovals();
  const deleted = { deletedId: id, userErrors: [] };
  const target = await context.find(kind, id);
  if (!target) return finished.includes(id) ? deleted : { userErrors: [notFound(['id'], kind)] };
  const message = await obstacle(target);
  if (message) return { userErrors: [userError('IN_USE', ['id'], message)] };
  await remove(target);
  context.forgetReads();
  return deleted;
}

/** Names an unfinished solve that would outlast a deletion, but lose its baseline or the schedule it starts from. */
async function neededBySolve(
  context: RequestContext,
  goes: (object: ScheduleRecord | SolveRecord) => Promise<boolean> | boolean,
): Promise<string | undefined> {
  const solves = await Promise.all((await admittedSolveIds(context)).map((id) => context.find('solve', id)));
  for (const solve of solves) {
    if (!solve || solve.end) continue;
    for (const id of [solve.settings.baselineId, solve.settings.startFromId]) {
      const schedule = id && (await context.find('schedule', id));
      if (schedule && (await goes(schedule)) && !(await goes(solve)))
        return `The solve ${solve.id} builds on the schedule ${id}, and has not ended. Cancel it first.`;
    }
  }
  return undefined;
}

export const deletions: MutationResolvers = {
  networkDelete: (_, { id, cascade }, context) =>
    runDeletion(context, 'network', id, {
      async obstacle(network) {
        if (cascade)
          return neededBySolve(
            context,
            async ({ scenarioId }) => (await context.find('scenario', scenarioId))?.networkId === id,
          );
        const users = await context.service.store.scenarios.list(network.id, 1);
        return users.length > 0 ? 'The network has scenarios. Delete them first, or set cascade.' : undefined;
      },
      remove: (network) => deleteNetwork(context.service, network),
    }),

  scenarioDelete: (_, { id, cascade }, context) =>
    runDeletion(context, 'scenario', id, {
      async obstacle(scenario) {
        if (cascade) return neededBySolve(context, ({ scenarioId }) => scenarioId === id);
        const { solves, schedules } = context.service.store;
        const users = await Promise.all([solves.list(scenario.id, 1), schedules.list(scenario.id, 1)]);
        return users.flat().length > 0
          ? 'The scenario has solves or schedules. Delete them first, or set cascade.'
          : undefined;
      },
      remove: (scenario) => deleteScenario(context.service, scenario),
    }),

  solveDelete: (_, { id }, context) =>
    runDeletion(context, 'solve', id, {
      // While the solve runs, its best schedule may yet be beaten.
      obstacle: ({ end, findings }) =>
        neededBySolve(
          context,
          (object) =>
            'solveId' in object && object.solveId === id && !(end && object.id === findings.best?.scheduleId),
        ),
      remove: (solve) => deleteSolve(context.service, solve.id),
    }),

  scheduleDelete: (_, { id }, context) =>
    runDeletion(context, 'schedule', id, {
      async obstacle({ solveId }) {
        const solve = solveId && (await context.find('solve', solveId));
        if (solve && !solve.end) return "The schedule's solve has not ended. Cancel it first.";
        return neededBySolve(context, (object) => object.id === id);
      },
      remove: (schedule) => context.service.store.removeSchedule(schedule),
    }),
};
