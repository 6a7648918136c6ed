import { callsOf } from '../check/calls.js';
import type { RunCalls } from '../model/calls.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';

export type CallsByTrain = ReadonlyMap<string, RunCalls['calls']>;

const known = new WeakMap<Schedule, CallsByTrain>();

/** A schedule has one scenario, so a cached one's calls are worked out once. */
export function callsByTrain(scenario: Scenario, schedule: Schedule): CallsByTrain {
  const byTrain =
    known.get(schedule) ?? new Map(callsOf(scenario, schedule).map(({ id, calls }) => [id, calls]));
  known.set(schedule, byTrain);
  return byTrain;
}
