import { withMaxDelay } from '../model/max-delay.js';
import type { Scenario } from '../model/scenario.js';
import { preprocess } from '../preprocess/preprocess.js';
import { settingsFor } from './grounded/settings.js';
import { checkOptions } from './options.js';
import { Standing } from './standing.js';
import { Team } from './team.js';
import { Throttle } from './throttle.js';
import type { SolveOptions, SolveResult, StopReason } from './types.js';
import { defaultThreads, warmUp } from './worker-pool.js';

export { warmUp };

const DEFAULT_TIME_LIMIT_SECONDS = 60;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** Finds the best schedule that the time limit allows. Every schedule that it hands out has been checked. */
export async function solve(given: Scenario, options: SolveOptions = {}): Promise<SolveResult> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  checkOptions(options);
  const {
    timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS,
    objective = given.objective,
    signal,
    onProgress,
  } = options;
  const { threads = defaultThreads(), seed = 0 } = options;
  warmUp(threads);

  const scenario = options.maxDelay === undefined ? given : withMaxDelay(given, options.maxDelay);
  const problem = preprocess(scenario, objective);
  const grounded = options.method === 'grounded' ? settingsFor(problem, options) : undefined;
  const standing = new Standing(scenario, problem, objective, options.approximation !== undefined);
  const statistics: Record<string, number> = { preprocessSeconds: seconds() };
  const firstNews = options.startFrom ? standing.newsOf(options.startFrom) : [];
  for (const news of firstNews) standing.hear(news);

  const reports = new Throttle(() => {
    try {
      onProgress?.({ ...standing.report(), seconds: seconds() });
    } catch (error) {
      team.stop(error as Error);
    }
  });
  const team: Team = new Team({ problem, grounded, threads, seed }, firstNews, (news) => {
    if (!standing.hear(news)) return false;
    if (news.kind === 'schedule') statistics.firstScheduleSeconds ??= seconds();
    if (standing.ending) team.stop();
    else reports.request();
    return true;
  });

  let interruption: StopReason | undefined;
  const interrupt = (reason: StopReason) => (): void => {
    interruption ??= reason;
    team.stop();
  };
  const cancel = interrupt('CANCELLED');
  const timer = setTimeout(
    interrupt('TIME_LIMIT'),
    Math.min(LONGEST_TIMER_MILLISECONDS, 1000 * Math.max(0, timeLimitSeconds - seconds())),
  );
  signal?.addEventListener('abort', cancel);
  if (signal?.aborted) cancel();
  try {
    await team.finished;
  } finally {
    clearTimeout(timer);
    reports.cancel();
    signal?.removeEventListener('abort', cancel);
  }

  const searched = seconds();
  const report = standing.report();
  onProgress?.({ ...report, seconds: seconds() });
  return {
    ...report,
    seconds: seconds(),
    status: standing.status,
    stopReason: standing.ending ?? interruption ?? 'TIME_LIMIT',
    statistics: {
      ...statistics,
      searchSeconds: searched - statistics.preprocessSeconds,
      checkSeconds: seconds() - searched,
      ...team.counters,
    },
  };
}
