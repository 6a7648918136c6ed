import { assessmentOf, gapOf, stateOf, statusOf } from '../../jobs/outcome.js';
import { workersOf } from '../../jobs/transitions.js';
import { toEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { pageOf, storedPage } from '../paging.js';
import { conflict } from './explanations.js';

export const solveResolvers: Resolvers = {
  Solve: {
    scenario: ({ scenarioId }, _, context) => context.get('scenario', scenarioId),
    options: ({ settings }) => settings,
    state: stateOf,
    grantedWorkers: workersOf,
    status: statusOf,
    stopReason: ({ end }) => end?.reason,
    failure: ({ end }) => end?.failure,
    endedAt: ({ end }) => end?.at,
    elapsedSeconds: ({ findings }) => findings.seconds,
    schedule: ({ findings: { best } }, _, context) => best && context.find('schedule', best.scheduleId),
    approximateDelayMinutes: ({ findings }) => findings.best?.approximateDelayMinutes,
    baseline: ({ settings: { baselineId } }, _, context) =>
      baselineId && context.find('schedule', baselineId),
    changedTrains: ({ findings }) => findings.best?.changedTrains,
    schedules: ({ id }, page, context) => storedPage(context, context.service.store.schedules, id, page),
    bound: ({ findings }) => findings.bound,
    gap: gapOf,
    assessment: assessmentOf,
    conflict,
    history: ({ findings }, page, context) => pageOf(context, findings.history, page, (entry) => entry),
    statistics: ({ end }) => Object.entries(end?.statistics ?? {}).map(([name, value]) => ({ name, value })),
  },
  SolveOptions: {
    objective: ({ objective }) => toEnum(objective),
    method: ({ method }) => toEnum(method),
    approximation: ({ approximation }) => approximation && toEnum(approximation),
    extras: ({ extras }) => extras?.map(toEnum),
    workers: ({ workers }) => workers ?? 1,
    pinnedTrainIds: ({ pinnedTrains }) => pinnedTrains ?? [],
    pinBeforeSeconds: ({ pinBefore }) => pinBefore,
    maxDelaySeconds: ({ maxDelay }) => maxDelay,
    startFromSchedule: ({ startFromId }, _, context) => startFromId && context.find('schedule', startFromId),
  },
  Bound: {
    objectiveValue: ({ objective }) => objective,
  },
  Improvement: {
    elapsedSeconds: ({ seconds }) => seconds,
    delayMinutes: ({ score }) => score?.delayMinutes,
    routePenalty: ({ score }) => score?.routePenalty,
    objectiveValue: ({ score }) => score?.objective,
  },
};
