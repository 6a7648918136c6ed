import { callsOf } from '../check/calls.js';
import { scoreJourneys, scoreTimetable, type RunScore } from '../check/score.js';
import { buildTimetable } from '../check/timetable.js';
import type { Call } from '../model/calls.js';
import type { Scenario } from '../model/scenario.js';
import { isSameRun, type Run, type Schedule, type Score } from '../model/schedule.js';
import { callShifts, furthest, minus, type CallShifts } from './shifts.js';

interface Side {
  readonly scenario: Scenario;
  readonly schedule: Schedule;
}

export interface ScoredSchedule extends Side {
  readonly score: Score;
  readonly runScores: readonly RunScore[];
}

/** How one train differs. Each figure is the later schedule's minus the earlier's. */
export interface TrainDifference extends CallShifts {
  readonly train: string;
  /** A `REROUTED` train may have other times too. A `RETIMED` one keeps its route. */
  readonly kind: 'ADDED' | 'REMOVED' | 'REROUTED' | 'RETIMED';
  /** At the run's first entry. Every shift needs a run in both schedules. */
  readonly startShiftSeconds?: number;
  /** At the run's last exit. */
  readonly endShiftSeconds?: number;
  /** The one furthest from 0, over the start, the end and the sections that both runs use. */
  readonly greatestShiftSeconds?: number;
  readonly delayMinutesChange: number;
  readonly routePenaltyChange: number;
}

export interface Comparison {
  readonly before: Score;
  readonly after: Score;
  /** `after` minus `before`. */
  readonly change: Score;
  /** In the order of the later schedule, and then the removed. */
  readonly trains: readonly TrainDifference[];
  readonly unchangedTrains: number;
}

/** Matches runs by train id. Each schedule is scored in its own scenario, and need not be valid. */
export function compareSchedules(before: Side, after: Side): Comparison {
  return compareScored(scored(before), scored(after));
}

export function scored({ scenario, schedule }: Side): ScoredSchedule {
  const timetable = buildTimetable(scenario, schedule);
  return { scenario, schedule, score: scoreTimetable(timetable), runScores: scoreJourneys(timetable) };
}

/** The same, where the checker's figures are at hand. */
export function compareScored(before: ScoredSchedule, after: ScoredSchedule): Comparison {
  const [earlier, later] = [costedRuns(before), costedRuns(after)];
  const changed = [...new Set([...later.keys(), ...earlier.keys()])].filter((train) => {
    const [was, is] = [earlier.get(train), later.get(train)];
    return !was || !is || !isSameRun(was.run, is.run);
  });
  const callsIn = ({ scenario }: Side, costed: Map<string, CostedRun>): Map<string, readonly Call[]> => {
    const runs = changed.flatMap((train) => costed.get(train)?.run ?? []);
    return new Map(callsOf(scenario, { runs }).map(({ id, calls }) => [id, calls]));
  };
  const [oldCalls, newCalls] = [callsIn(before, earlier), callsIn(after, later)];
  const trains = changed.map((train): TrainDifference => {
    const [was, is] = [earlier.get(train), later.get(train)];
    const how = was && is ? moves(was.run, is.run) : ({ kind: is ? 'ADDED' : 'REMOVED' } as const);
    const delayMinutesChange = minus(is?.delayMinutes, was?.delayMinutes);
    return {
      train,
      ...how,
      ...callShifts(oldCalls.get(train), newCalls.get(train)),
      delayMinutesChange,
      routePenaltyChange: minus(is?.routePenalty, was?.routePenalty),
    };
  });
  const [old, now] = [before.score, after.score];
  return {
    before: old,
    after: now,
    change: {
      delayMinutes: minus(now.delayMinutes, old.delayMinutes),
      routePenalty: minus(now.routePenalty, old.routePenalty),
      objective: minus(now.objective, old.objective),
    },
    trains,
    unchangedTrains: later.size - trains.filter(({ kind }) => kind !== 'REMOVED').length,
  };
}

type CostedRun = { readonly run: Run } & Partial<Pick<Score, 'delayMinutes' | 'routePenalty'>>;

function costedRuns({ schedule, runScores }: ScoredSchedule): Map<string, CostedRun> {
  const scores = new Map(runScores.map((score) => [score.train, score]));
  const runs = schedule.runs.filter(({ passages }) => passages.length > 0);
  return new Map(runs.map((run) => [run.train, { ...scores.get(run.train), run }]));
}

function moves(
  { passages: was }: Run,
  { passages: is }: Run,
): Omit<TrainDifference, 'train' | 'delayMinutesChange' | 'routePenaltyChange'> {
  const startShiftSeconds = minus(is[0].entry, was[0].entry);
  const endShiftSeconds = minus(is[is.length - 1].exit, was[was.length - 1].exit);
  const earlier = new Map(was.map((passage) => [passage.section, passage]));
  const shifts = is.flatMap(({ section, entry, exit }) => {
    const old = earlier.get(section);
    return old ? [minus(entry, old.entry), minus(exit, old.exit)] : [];
  });
  const sameRoute = was.length === is.length && was.every(({ section }, i) => section === is[i].section);
  return {
    kind: sameRoute ? 'RETIMED' : 'REROUTED',
    startShiftSeconds,
    endShiftSeconds,
    greatestShiftSeconds: furthest([startShiftSeconds, endShiftSeconds, ...shifts]),
  };
}
