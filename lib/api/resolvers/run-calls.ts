import { callsOf } from '../../check/calls.js';
import type { Call } from '../../model/calls.js';
import type { Schedule } from '../../model/schedule.js';
import type { Resolvers } from '../generated/schema.js';

/** A schedule has one scenario, so a cached one's calls are worked out once. */
const known = new WeakMap<Schedule, ReadonlyMap<string, readonly Call[]>>();

export const calls: NonNullable<Resolvers['Run']>['calls'] = async (run, _, context) => {
  context.spend(run.passages.length);
  const { schedule } = await context.loadSchedule(run.scheduleId);
  const byTrain =
    known.get(schedule) ?? new Map(callsOf(run.scenario, schedule).map((train) => [train.id, train.calls]));
  known.set(schedule, byTrain);
  const own = byTrain.get(run.train) ?? [];
  return {
    places: own.map(({ place }) => place),
    arrivalSeconds: own.map(({ arrival }) => arrival),
    departureSeconds: own.map(({ departure }) => departure),
    stopIds: own.map(({ stop }) => stop),
    delaySeconds: own.map(({ delaySeconds }) => delaySeconds),
  };
};
