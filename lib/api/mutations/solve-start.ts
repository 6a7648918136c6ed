import { TooManySolvesError } from '../../jobs/admit-solve.js';
import { IdempotencyKeyReusedError } from '../../jobs/idempotency.js';
import { memoryShortage } from '../../jobs/memory.js';
import { DEFAULT_MAX_WORKERS } from '../../jobs/service.js';
import { startSolve } from '../../jobs/start-solve.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { SolveSettings } from '../../store/stored-types.js';
import { baselineSettings } from '../baseline-settings.js';
import { deleteSolve } from '../deletion.js';
import { fromEnum } from '../enums.js';
import type { MutationResolvers, SolveStartInput, UserError } from '../generated/schema.js';
import { limits } from '../limits.js';
import { checkRange, checkText, notFound, userError } from '../user-errors.js';

/** The schema's default, which an explicit null bypasses. */
const DEFAULT_TIME_LIMIT_SECONDS = 60;

function checkMethod(input: SolveStartInput): UserError[] {
  if (input.method === 'GROUNDED') return [];
  return (['approximation', 'extras'] as const)
    .filter((name) => input[name] != null)
    .map((name) => userError('INVALID_ARGUMENT', ['input', name], `${name} needs the method GROUNDED.`));
}

function checkOptions(input: SolveStartInput, maxWorkers = DEFAULT_MAX_WORKERS): UserError[] {
  return [
    ...checkRange(['input', 'timeLimitSeconds'], input.timeLimitSeconds, 1, limits.timeLimitSeconds),
    ...checkMethod(input),
    ...checkRange(['input', 'maxDelaySeconds'], input.maxDelaySeconds, 0, MAX_SECONDS),
    ...checkRange(['input', 'threads'], input.threads, 1, limits.threads),
    ...checkRange(['input', 'workers'], input.workers, 1, maxWorkers),
    ...checkRange(['input', 'seed'], input.seed, 0, 2 ** 31 - 1),
    ...checkText(['input', 'idempotencyKey'], input.idempotencyKey),
  ];
}

export const solveStart: MutationResolvers['solveStart'] = async (_, { input }, context) => {
  const userErrors = checkOptions(input, context.service.maxWorkers);
  const scenario = await context.find('scenario', input.scenarioId);
  if (!scenario) userErrors.push(notFound(['input', 'scenarioId'], 'scenario'));
  const shortage = scenario?.size && memoryShortage(scenario.size, context.service.solverMemory);
  if (shortage) userErrors.push(userError('TOO_LARGE', ['input', 'scenarioId'], shortage));
  const startFromId = input.startFromScheduleId ?? undefined;
  const startFrom = startFromId === undefined ? undefined : await context.find('schedule', startFromId);
  if (startFromId !== undefined && !startFrom)
    userErrors.push(notFound(['input', 'startFromScheduleId'], 'schedule'));
  const replanning = scenario && (await baselineSettings(context, scenario, input));
  userErrors.push(...(replanning?.userErrors ?? []));
  if (!scenario || userErrors.length > 0) return { userErrors };

  const settings: SolveSettings = {
    timeLimitSeconds: input.timeLimitSeconds ?? DEFAULT_TIME_LIMIT_SECONDS,
    objective: input.objective ? fromEnum(input.objective) : scenario.objective,
    method: fromEnum(input.method ?? 'LAZY'),
    approximation: input.approximation ? fromEnum(input.approximation) : undefined,
    // In one spelling, so that an idempotency key sees the same set as the same request.
    extras: input.extras ? [...new Set(input.extras.map(fromEnum))].sort() : undefined,
    maxDelay: input.maxDelaySeconds ?? undefined,
    threads: input.threads ?? undefined,
    workers: input.workers === 1 ? undefined : (input.workers ?? undefined),
    seed: input.seed ?? undefined,
    startFromId: startFrom?.id,
    ...replanning?.settings,
  };
  const idempotencyKey = input.idempotencyKey ?? undefined;
  try {
    const solve = await startSolve(context.service, { scenarioId: scenario.id, settings, idempotencyKey });
    context.forgetReads();
    if (await context.find('scenario', scenario.id)) return { solve, userErrors };
    // The scenario was deleted meanwhile, and its deletion may have missed the solve.
    await deleteSolve(context.service, solve.id);
    return { userErrors: [notFound(['input', 'scenarioId'], 'scenario')] };
  } catch (error) {
    if (error instanceof TooManySolvesError)
      return { userErrors: [userError('TOO_MANY_SOLVES', ['input'], error.message)] };
    if (!(error instanceof IdempotencyKeyReusedError)) throw error;
    const message = 'This key was first used with another scenario or other options.';
    return { userErrors: [userError('IDEMPOTENCY_KEY_REUSED', ['input', 'idempotencyKey'], message)] };
  }
};
