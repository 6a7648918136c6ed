// The public library. Whatever is exported here stays, so add with care.
export { writeChart } from './chart/index.js';
export { checkSchedule as validate } from './check/index.js';
export { writeTimetable } from './formats/csv/write-timetable.js';
export { writeGtfs } from './formats/gtfs/write/index.js';
export { readScenario, readSchedule, writeScenario, writeSchedule } from './formats/index.js';
export { scenarioFromRailway as compileRailway } from './formats/railway/typed-railway.js';
export { InputError } from './model/input-error.js';
export { reportCapacity } from './plan/capacity/report-capacity.js';
export { applyChanges } from './plan/changes/index.js';
export { compareSchedules } from './plan/compare.js';
export { explainDelays } from './plan/delay/explain-delays.js';
export { solve } from './plan/solve.js';
export { validatePublished } from './plan/validate-published.js';
export { stats } from './preprocess/stats.js';
export { writeTable } from './table/index.js';

export type { ChartOptions } from './chart/index.js';
export type { Verdict, Violation } from './check/index.js';
export type { GtfsOptions } from './formats/gtfs/write/index.js';
export type { FeedFiles, ReadOptions } from './formats/index.js';
export type { Conflict, ConflictMember, Relaxation } from './model/conflict.js';
export type { Finding } from './model/input-error.js';
export type { Pins } from './model/pins.js';
export type { Railway } from './model/railway.js';
export type { Objective, Scenario } from './model/scenario.js';
export type { Passage, Run, Schedule, Score } from './model/schedule.js';
export type { CapacityReport, Gap, HourOccupation, SiteCapacity } from './plan/capacity/types.js';
export type { Change } from './plan/changes/index.js';
export type { Comparison, TrainDifference } from './plan/compare.js';
export type { DelayCause, DelayExplanation, LateEvent } from './plan/delay/types.js';
export type { SolveResult } from './plan/solve.js';
export type { Stats } from './preprocess/stats.js';
export type {
  Approximation,
  Bound,
  Extra,
  Method,
  SolveOptions,
  SolveProgress,
  SolveStatus,
  StopReason,
} from './solve/types.js';
export type { TableOptions } from './table/index.js';
