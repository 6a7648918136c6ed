import { InputError } from '../model/input-error.js';
import { withMaxDelay } from '../model/max-delay.js';
import { withPins } from '../model/pins.js';
import type { Scenario } from '../model/scenario.js';
import { preprocess } from '../preprocess/preprocess.js';
import type { Tally } from './criteria.js';
import { settingsFor } from './grounded/settings.js';
import { checkOptions, DEFAULT_TIME_LIMIT_SECONDS } from './options.js';
import { divide, type RegionSizes } from './regions/divide.js';
import { Board } from './search/board.js';
import { insertAll } from './search/first-schedule.js';
import { Placer } from './search/placer.js';
import { Standing } from './standing.js';
import { CombiningBoard } from './team/combining-board.js';
import type { FanOut } from './team/fan-out.js';
import type { LazySettings } from './team/messages.js';
import { runTeam } from './team/run-team.js';
import { defaultThreads, warmUp } from './team/worker-pool.js';
import { packPaths } from './timetable/packed-paths.js';
import { totalCost } from './timetable/path.js';
import { Timetable } from './timetable/timetable.js';
import type { SolveOptions, SolveResult } from './types.js';

/** Fewer are preprocessed at once, and may need no worker at all. */
const TRAINS_WORTH_WARMING_UP = 20;
/** So many are inserted sooner than a thread could start on their regions. */
const TRAINS_INSERTED_AT_ONCE = 1000;
/** How long a schedule takes to settle and check, and to write, against preprocessing, which grows alike. */
const CHECKING = 2.2;
const WRITING = 2;
/** No time is set aside for less than this, where preprocessing mostly measures the compiler. */
const NEGLIGIBLE_SECONDS = 0.5;

/** What the library's callers cannot set. */
export interface InnerOptions {
  readonly fanOut?: FanOut;
  /** Whether the schedule is to be written out within the time limit too. */
  readonly leavesTimeToWrite?: boolean;
  /** Like `onProgress`, but takes no time from the search for checking each schedule on the way. */
  readonly onTally?: (tally: Tally) => void;
  /** With these, small scenarios are divided and run out of room as large ones do. */
  readonly regionSizes?: RegionSizes;
  readonly largestPart?: number;
}

/** Finds the best schedule that the time limit allows. Every schedule that it hands out has been checked. */
export async function solve(
  given: Scenario,
  options: SolveOptions = {},
  inner: InnerOptions = {},
): Promise<SolveResult> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  checkOptions(options);
  const { timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS, objective = given.objective, signal } = options;
  const secondsLeft = (): number => (signal?.aborted ? 0 : Math.max(0, timeLimitSeconds - seconds()));
  const { worker = 0, workers = 1 } = inner.fanOut ?? {};
  const seats = { threads: options.threads ?? defaultThreads(), worker, workers };
  if (given.trains.length >= TRAINS_WORTH_WARMING_UP) warmUp();

  const { maxDelay, baseline, pins } = options;
  const scenario = maxDelay === undefined ? given : withMaxDelay(given, maxDelay);
  const problem = preprocess(
    baseline && pins ? withPins(scenario, baseline, pins) : scenario,
    objective,
    baseline,
  );
  const preprocessSeconds = seconds();
  const placer = options.method === 'grounded' ? undefined : new Placer(problem);
  // A lone search is left to itself, so that its course does not depend on when it hears back.
  const board = placer && seats.threads * workers > 1 ? new CombiningBoard(placer) : new Board();
  const standing = new Standing(board, scenario, problem, { ...options, objective });
  for (const schedule of [options.baseline, options.startFrom]) if (schedule) standing.startFrom(schedule);
  const method = placer
    ? { lazy: begin(placer, standing, secondsLeft, inner) }
    : { grounded: settingsFor(problem, options) };

  let callbackError: unknown;
  const report = (): void => {
    inner.onTally?.(standing.tally());
    const progress = options.onProgress && { ...standing.report(), seconds: seconds() };
    try {
      if (progress) options.onProgress?.(progress);
    } catch (error) {
      throw (callbackError = error);
    }
  };
  const finishing = (CHECKING + (inner.leavesTimeToWrite ? WRITING : 0)) * preprocessSeconds;
  let counters: Record<string, number> = {};
  let searched: number;
  let outcome: Omit<SolveResult, 'seconds' | 'statistics'>;
  try {
    if (!standing.ending && secondsLeft() > 0) {
      counters = await runTeam({ problem, method, seats, seed: options.seed ?? 0 }, standing, {
        seconds: secondsLeft(),
        finishingSeconds: Math.max(0, finishing - NEGLIGIBLE_SECONDS),
        report,
        signal,
        fanOut: inner.fanOut,
      });
    }
    searched = seconds();
    const stopReason = standing.ending ?? (signal?.aborted ? 'CANCELLED' : 'TIME_LIMIT');
    outcome = { ...standing.report(), status: standing.status, stopReason };
    report();
  } catch (error) {
    searched = seconds();
    const salvaged = error instanceof InputError || error === callbackError ? undefined : standing.salvage();
    if (!salvaged) throw error;
    const fault = error instanceof Error ? error.message : String(error);
    outcome = { ...salvaged, status: 'FEASIBLE', stopReason: 'FAILED', fault };
  }
  return {
    ...outcome,
    seconds: seconds(),
    statistics: {
      preprocessSeconds,
      ...(standing.firstScheduleAt && { firstScheduleSeconds: (standing.firstScheduleAt - started) / 1000 }),
      searchSeconds: searched - preprocessSeconds,
      checkSeconds: seconds() - searched,
      settleSeconds: standing.verifier.settleSeconds,
      ...(method.lazy && { regions: method.lazy.regions.length || 1 }),
      ...counters,
    },
  };
}

/** The part of `lazy` that needs no clingo: a bound from each train alone, the regions, and a first schedule. */
function begin(
  placer: Placer,
  standing: Standing,
  secondsLeft: () => number,
  { regionSizes, largestPart }: InnerOptions,
): LazySettings {
  const { alone } = placer;
  standing.hear({ bound: alone.length === placer.allTrains.length ? totalCost(alone) : Infinity });
  const isOpen = (): boolean => !standing.ending && secondsLeft() > 0;
  const regions = isOpen() ? divide(placer, regionSizes) : [];
  if ((regions.length === 0 || alone.length <= TRAINS_INSERTED_AT_ONCE) && standing.status === 'UNKNOWN') {
    const best = insertAll(placer, new Timetable(placer.problem), placer.allTrains, () => !isOpen());
    if (best) standing.hear({ best, bestCost: totalCost(best) });
  }
  const bounds = regions.map((trains) => ({
    turns: 0,
    bound: totalCost(trains.map((train) => alone[train])),
  }));
  standing.hear({ regions: new Map(bounds.entries()) });
  return { alone: packPaths(alone), regions, largestPart };
}
