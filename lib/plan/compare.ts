import { scoreJourneys, scoreTimetable, type RunScore } from '../check/score.js';
import { buildTimetable } from '../check/timetable.js';
import type { Scenario } from '../model/scenario.js';
import { isSameRun, type Run, type Schedule, type Score } from '../model/schedule.js';

interface Side {
  readonly scenario: Scenario;
  readonly schedule: Schedule;
}

export interface ScoredSchedule {
  readonly schedule: Schedule;
  readonly score: Score;
  readonly runScores: readonly RunScore[];
}

/** How one train differs. Each figure is the later schedule's minus the earlier's. */
export interface TrainDifference {
  readonly train: string;
  /** A `REROUTED` train may have other times too. A `RETIMED` one keeps its route. */
  readonly kind: 'ADDED' | 'REMOVED' | 'REROUTED' | 'RETIMED';
  /** At the run's first entry. This and the next two need a run in both schedules. */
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

function scored({ scenario, schedule }: Side): ScoredSchedule {
  const timetable = buildTimetable(scenario, schedule);
  return { schedule, score: scoreTimetable(timetable), runScores: scoreJourneys(timetable) };
}

/** The same, where the checker's figures are at hand. */
export function compareScored(before: ScoredSchedule, after: ScoredSchedule): Comparison {
  const [earlier, later] = [costedRuns(before), costedRuns(after)];
  const trains = [...new Set([...later.keys(), ...earlier.keys()])].flatMap((train): TrainDifference[] => {
    const [was, is] = [earlier.get(train), later.get(train)];
    if (was && is && isSameRun(was.run, is.run)) return [];
    const how = was && is ? moves(was.run, is.run) : ({ kind: is ? 'ADDED' : 'REMOVED' } as const);
    const delayMinutesChange = minus(is?.delayMinutes, was?.delayMinutes);
    return [
      { train, ...how, delayMinutesChange, routePenaltyChange: minus(is?.routePenalty, was?.routePenalty) },
    ];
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
    greatestShiftSeconds: [startShiftSeconds, endShiftSeconds, ...shifts].reduce((greatest, shift) =>
      Math.abs(shift) > Math.abs(greatest) ? shift : greatest,
    ),
  };
}

/** Without the noise of floating point, so that no change reads as 0. */
function minus(one = 0, other = 0): number {
  return Number((one - other).toFixed(9)) + 0;
}
