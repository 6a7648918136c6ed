import { assess } from '../model/assessment.js';
import { InputError } from '../model/input-error.js';
import { withMaxDelay } from '../model/max-delay.js';
import { withPins } from '../model/pins.js';
import type { Scenario } from '../model/scenario.js';
import { withJustInTimeStarts } from '../preprocess/just-in-time.js';
import { preprocess } from '../preprocess/preprocess.js';
import { releasesClockFaces, withClockFacesReleased } from './clock-face/release.js';
import type { Tally } from './criteria.js';
import { settingsFor } from './grounded/settings.js';
import { open } from './opening.js';
import { checkOptions, DEFAULT_TIME_LIMIT_SECONDS } from './options.js';
import type { Overrides } from './parameters.js';
import { SharedState } from './search/shared-state.js';
import { Placer } from './timetable/placer.js';
import { Reporter } from './reporter.js';
import { CombiningState } from './team/combining-state.js';
import type { FanOut } from './team/fan-out.js';
import { runTeam } from './team/run-team.js';
import { withSharedArrays } from './team/shared-arrays.js';
import { defaultThreads, warmUp } from './team/worker-pool.js';
import type { SolveOptions, SolveResult } from './types.js';

/** Fewer are preprocessed at once, and may need no worker at all. */
const TRAINS_WORTH_WARMING_UP = 20;
/** How long a schedule takes to settle and check, and to write, against preprocessing, which grows alike. */
const CHECKING = 2.2;
const WRITING = 2;
/** With a baseline, a schedule may be settled once more after runs have been restored. */
const RESTORING = 1.5;
/** No time is set aside for less than this, where preprocessing mostly measures the compiler. */
const NEGLIGIBLE_SECONDS = 0.5;

/** What the library's callers cannot set. */
export interface InnerOptions extends Overrides {
  readonly fanOut?: FanOut;
  /** Whether every clock-face holds although there is a baseline, as where that is the published timetable. */
  readonly keepsClockFaces?: boolean;
  /** Whether the schedule is to be written out within the time limit too. */
  readonly leavesTimeToWrite?: boolean;
  /** Like `onProgress`, but takes no time from the search for checking each schedule on the way. */
  readonly onTally?: (tally: Tally) => void;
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
  const {
    timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS,
    objective = given.objective,
    seed = 0,
    signal,
  } = options;
  const secondsLeft = (): number => (signal?.aborted ? 0 : Math.max(0, timeLimitSeconds - seconds()));
  const { worker = 0, workers = 1 } = inner.fanOut ?? {};
  const threads = { threads: options.threads ?? defaultThreads(), worker, workers };
  // A baseline often needs no search.
  const isWorthWarmingUp = given.trains.length >= TRAINS_WORTH_WARMING_UP;
  if (isWorthWarmingUp && !options.baseline) warmUp();

  const { maxDelay, baseline, pins } = options;
  const scenario = maxDelay === undefined ? given : withMaxDelay(given, maxDelay);
  const isReleased = !!baseline && !inner.keepsClockFaces && releasesClockFaces(scenario, baseline);
  const searchable = isReleased ? withClockFacesReleased(scenario, baseline) : scenario;
  const problem = withSharedArrays(
    preprocess(baseline && pins ? withPins(searchable, baseline, pins) : searchable, objective, baseline),
  );
  const preprocessSeconds = seconds();
  const placer = options.method === 'grounded' ? undefined : new Placer(withJustInTimeStarts(problem));
  // Just-in-time starts and the combining of schedules go train by train, which would break a clock-face.
  const byTrain = problem.clockFaces.length === 0 ? placer : undefined;
  // A lone search is left to itself, so that its course does not depend on when it hears back.
  const state = byTrain && threads.threads * workers > 1 ? new CombiningState(byTrain) : new SharedState();
  const reporter = new Reporter(state, scenario, problem, { ...options, objective, isReleased });
  for (const schedule of [options.baseline, options.startFrom]) if (schedule) reporter.startFrom(schedule);
  if (isWorthWarmingUp && state.upperBound > 0) warmUp();
  const { regionSizes, largestPart, windowBlock, without } = inner;
  const method = placer
    ? {
        lazy: open(placer, reporter, {
          overrides: { regionSizes, largestPart, windowBlock, without },
          seed,
          hasTime: () => secondsLeft() > 0,
        }),
      }
    : { grounded: settingsFor(problem, options) };

  let hasCallerThrown = false;
  const report = (): void => {
    inner.onTally?.(reporter.tally());
    const progress = options.onProgress && { ...reporter.report(), seconds: seconds() };
    try {
      if (progress) options.onProgress?.(progress);
    } catch (error) {
      hasCallerThrown = true;
      throw error;
    }
  };
  const finishing =
    (CHECKING + (baseline ? RESTORING : 0) + (inner.leavesTimeToWrite ? WRITING : 0)) * preprocessSeconds;
  let counters: Record<string, number> = {};
  let searched: number;
  let outcome: Omit<SolveResult, 'seconds' | 'statistics'>;
  try {
    if (!reporter.ending && secondsLeft() > 0) {
      counters = await runTeam({ problem: byTrain?.problem ?? problem, method, threads, seed }, reporter, {
        seconds: secondsLeft(),
        finishingSeconds: Math.max(0, finishing - NEGLIGIBLE_SECONDS),
        isProofNear: state.regions.size === 0 && !!placer?.isPunctual(state.incumbent),
        report,
        signal,
        fanOut: inner.fanOut,
      });
    }
    searched = seconds();
    const stopReason = reporter.ending ?? (signal?.aborted ? 'CANCELLED' : 'TIME_LIMIT');
    outcome = { ...reporter.report(), status: reporter.status, stopReason };
    report();
  } catch (error) {
    searched = seconds();
    const salvaged = error instanceof InputError || hasCallerThrown ? undefined : reporter.salvage();
    if (!salvaged) throw error;
    const fault = error instanceof Error ? error.message : String(error);
    outcome = { ...salvaged, status: 'FEASIBLE', stopReason: 'FAILED', fault };
  }
  const { score, status } = outcome;
  const foundAtSeconds = (reporter.bestScheduleAt - started) / 1000;
  return {
    ...outcome,
    ...(score &&
      status === 'FEASIBLE' && {
        assessment: assess({ ...outcome, score, seconds: searched, foundAtSeconds }),
      }),
    seconds: seconds(),
    statistics: {
      preprocessSeconds,
      ...(reporter.firstScheduleAt && { firstScheduleSeconds: (reporter.firstScheduleAt - started) / 1000 }),
      searchSeconds: searched - preprocessSeconds,
      checkSeconds: seconds() - searched,
      settleSeconds: reporter.verifier.settleSeconds,
      ...(method.lazy && { regions: method.lazy.regions.length || 1 }),
      ...counters,
    },
  };
}
