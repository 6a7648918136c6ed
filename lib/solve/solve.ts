import { withMaxDelay } from '../model/max-delay.js';
import { withPins } from '../model/pins.js';
import type { Scenario } from '../model/scenario.js';
import { preprocess } from '../preprocess/preprocess.js';
import type { Problem } from '../preprocess/problem.js';
import { settingsFor } from './grounded/settings.js';
import { scheduleNews, type Job } from './messages.js';
import { checkOptions, DEFAULT_TIME_LIMIT_SECONDS } from './options.js';
import { insertAll } from './search/first-schedule.js';
import { Placer } from './search/placer.js';
import { Standing } from './standing.js';
import { Team, type Task } from './team.js';
import { Throttle } from './throttle.js';
import { packPaths, totalCost } from './timetable/path.js';
import type { SolveOptions, SolveResult } from './types.js';
import { defaultThreads, warmUp } from './worker-pool.js';

/** Fewer are preprocessed at once, and may need no worker at all. */
const TRAINS_WORTH_WARMING_UP = 20;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;
/**
 * Once there is a schedule, the first worker has this long to itself. Most proofs are done by then, and would
 * only be slowed by more threads, as the JavaScript engine is still compiling on the other cores.
 */
const HEAD_START_MILLISECONDS = 1500;

/** Finds the best schedule that the time limit allows. Every schedule that it hands out has been checked. */
export async function solve(given: Scenario, options: SolveOptions = {}): Promise<SolveResult> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  checkOptions(options);
  const { timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS, objective = given.objective, signal } = options;
  const secondsLeft = (): number => (signal?.aborted ? 0 : Math.max(0, timeLimitSeconds - seconds()));
  if (given.trains.length >= TRAINS_WORTH_WARMING_UP) warmUp();

  const scenario = asSolved(given, options);
  const problem = preprocess(scenario, objective, options.baseline);
  const standing = new Standing(scenario, problem, { ...options, objective });
  const preprocessSeconds = seconds();
  for (const schedule of [options.baseline, options.startFrom]) if (schedule) standing.startFrom(schedule);
  const method =
    options.method === 'grounded'
      ? { grounded: settingsFor(problem, options) }
      : begin(problem, standing, secondsLeft);

  const task = { problem, method, threads: options.threads ?? defaultThreads(), seed: options.seed ?? 0 };
  const report = (): void => options.onProgress?.({ ...standing.report(), seconds: seconds() });
  const counters =
    standing.ending || secondsLeft() === 0
      ? {}
      : await runTeam(task, standing, secondsLeft(), report, signal);

  const searched = seconds();
  const outcome = standing.report();
  report();
  return {
    ...outcome,
    seconds: seconds(),
    status: standing.status,
    stopReason: standing.ending ?? (signal?.aborted ? 'CANCELLED' : 'TIME_LIMIT'),
    statistics: {
      preprocessSeconds,
      ...(standing.firstScheduleAt && { firstScheduleSeconds: (standing.firstScheduleAt - started) / 1000 }),
      searchSeconds: searched - preprocessSeconds,
      checkSeconds: seconds() - searched,
      ...counters,
    },
  };
}

/** The scenario with the hard limits that the options add. */
function asSolved(given: Scenario, { maxDelay, baseline, pins }: SolveOptions): Scenario {
  const limited = maxDelay === undefined ? given : withMaxDelay(given, maxDelay);
  return baseline && pins ? withPins(limited, baseline, pins) : limited;
}

/** The part of `lazy` that needs no clingo: a bound from each train alone, and a first schedule. */
function begin(problem: Problem, standing: Standing, secondsLeft: () => number): Job['method'] {
  const placer = new Placer(problem);
  const routable = placer.alone.length === placer.allTrains.length;
  standing.hear({ kind: 'bound', bound: routable ? totalCost(placer.alone) : Infinity });
  const paths = standing.status === 'UNKNOWN' && insertAll(placer, () => secondsLeft() === 0);
  if (paths) standing.hear(scheduleNews(paths));
  return { alone: packPaths(placer.alone) };
}

async function runTeam(
  task: Task,
  standing: Standing,
  seconds: number,
  report: () => void,
  signal?: AbortSignal,
): Promise<Record<string, number>> {
  const reports = new Throttle(() => {
    try {
      report();
    } catch (error) {
      team.stop(error as Error);
    }
  });
  const headStart = standing.status === 'FEASIBLE' ? Math.min(HEAD_START_MILLISECONDS, 150 * seconds) : 0;
  const team: Team = new Team(
    task,
    headStart,
    () => standing.news,
    (news) => {
      if (!standing.hear(news)) return false;
      if (standing.ending) team.stop();
      else reports.request();
      return true;
    },
  );
  reports.request();

  const stop = (): void => team.stop();
  const timer = setTimeout(stop, Math.min(LONGEST_TIMER_MILLISECONDS, 1000 * seconds));
  signal?.addEventListener('abort', stop);
  try {
    await team.finished;
    return team.counters;
  } finally {
    clearTimeout(timer);
    reports.cancel();
    signal?.removeEventListener('abort', stop);
  }
}
