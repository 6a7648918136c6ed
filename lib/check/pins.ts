import type { Pins } from '../model/pins.js';
import { isSameRun, nearestSecond, type Run, type Schedule } from '../model/schedule.js';

/** The ids of the trains whose runs differ from the baseline where the pins hold them. */
export function unpinnedTrains(
  schedule: Schedule,
  baseline: Schedule,
  { trains, before = 0 }: Pins,
): string[] {
  const planned = new Map(baseline.runs.map((run) => [run.train, run]));
  const whole = new Set(trains);
  return schedule.runs.flatMap((run) => {
    const until = whole.has(run.train) ? Infinity : before;
    return isSameRun(upTo(run, until), upTo(planned.get(run.train), until)) ? [] : [run.train];
  });
}

function upTo(run: Run | undefined, until: number): Run {
  const past = (run?.passages ?? []).filter(({ entry }) => nearestSecond(entry) < until);
  return {
    train: '',
    passages: past.map((passage) => ({ ...passage, exit: Math.min(passage.exit, until) })),
  };
}
