import type { Knowledge } from '../search/knowledge.js';
import type { Reporter } from '../reporter.js';
import { exchangeLetters, type FanOut } from './fan-out.js';
import { Team, type Task } from './team.js';
import { Throttle } from './throttle.js';

const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;
/**
 * Where a proof is near, the first thread has this long to itself. Most are done by then, and would only be
 * slowed by more threads, as the JavaScript engine is still compiling on the other cores.
 */
const HEAD_START_MILLISECONDS = 1000;

interface Run {
  readonly seconds: number;
  /** With a schedule in hand, the search ends this much sooner. */
  readonly finishingSeconds: number;
  readonly isProofNear: boolean;
  /** Called soon after each improvement. */
  readonly report: () => void;
  readonly signal?: AbortSignal;
  readonly fanOut?: FanOut;
}

/** Searches until nothing is left to find, the time is up or the signal fires. Returns the search's counters. */
export async function runTeam(
  task: Task,
  reporter: Reporter,
  { seconds, finishingSeconds, isProofNear, report, signal, fanOut }: Run,
): Promise<Record<string, number>> {
  const deadline = performance.now() + 1000 * seconds;
  const isWithin = (margin: number): boolean => performance.now() + 1000 * margin > deadline;
  const fail = (error: unknown): void => team.stop(error as Error);
  /** Events call these, so nobody else would catch what they throw. */
  const guarded =
    <Arguments extends unknown[]>(action: (...values: Arguments) => void) =>
    (...values: Arguments): void => {
      try {
        action(...values);
      } catch (error) {
        fail(error);
      }
    };
  // A report checks the schedule, which must not hold up the end.
  const reports = new Throttle(
    guarded(() => reporter.canReport && !isWithin(2 * finishingSeconds) && report()),
  );
  const onNews = guarded((heard: Knowledge) => {
    const hasImproved = reporter.hear(heard);
    if (reporter.ending || (reporter.state.incumbent && isWithin(finishingSeconds))) return team.stop();
    team.tell();
    if (hasImproved) reports.request();
  });
  const headStart = isProofNear ? Math.min(HEAD_START_MILLISECONDS, 150 * seconds) : 0;
  const team: Team = new Team(task, headStart, reporter.state, onNews);
  reports.request();

  const stop = (): void => team.stop();
  const timers = [
    after(seconds, stop),
    after(seconds - finishingSeconds, () => reporter.state.incumbent && stop()),
  ];
  signal?.addEventListener('abort', stop);
  const over = new AbortController();
  const letters = fanOut && exchangeLetters(fanOut, task, reporter.state, onNews, over.signal);
  letters?.catch(fail);
  try {
    await team.finished;
    return team.counters;
  } finally {
    timers.forEach(clearTimeout);
    reports.cancel();
    signal?.removeEventListener('abort', stop);
    over.abort();
    // A helper may hold the last piece, but the leader's result must not wait for the store.
    if (task.threads.worker > 0) await letters;
  }
}

function after(seconds: number, task: () => void): NodeJS.Timeout {
  return setTimeout(task, Math.min(LONGEST_TIMER_MILLISECONDS, 1000 * Math.max(0, seconds)));
}
