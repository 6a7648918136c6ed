// The public library. Whatever is exported here stays, so add with care.
export { checkSchedule as validate } from './check/index.js';
export { readScenario, readSchedule, writeScenario, writeSchedule } from './formats/index.js';
export { InputError } from './model/input-error.js';
export { applyChanges } from './plan/changes/index.js';
export { compareSchedules } from './plan/compare.js';
export { stats } from './preprocess/stats.js';
export { solve } from './solve/solve.js';

export type { Verdict, Violation } from './check/index.js';
export type { Finding } from './model/input-error.js';
export type { Pins } from './model/pins.js';
export type { Objective, Scenario } from './model/scenario.js';
export type { Passage, Run, Schedule, Score } from './model/schedule.js';
export type { Change } from './plan/changes/index.js';
export type { Comparison, TrainDifference } from './plan/compare.js';
export type { Stats } from './preprocess/stats.js';
export type {
  Approximation,
  Bound,
  Extra,
  Method,
  SolveOptions,
  SolveProgress,
  SolveResult,
  SolveStatus,
  StopReason,
} from './solve/types.js';
