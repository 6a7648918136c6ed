import { checkSchedule } from '../../lib/check/index.js';
import type { Scenario } from '../../lib/model/scenario.js';
import { isSameRun, type Schedule } from '../../lib/model/schedule.js';

/**
 * The changed trains that no chain of conflicts or connections leads to from a what-if, by the checker alone. All get
 * their runs of the baseline back, and those that then break a rule lose them again, until the schedule is valid.
 */
export function needlessChanges(scenario: Scenario, baseline: Schedule, { runs }: Schedule): string[] {
  const before = new Map(baseline.runs.map((run) => [run.train, run]));
  const restored = new Set(
    runs.flatMap((run) => (isSameRun(run, before.get(run.train) ?? run) ? [] : run.train)),
  );
  for (let count = Infinity; restored.size > 0 && restored.size < count;) {
    count = restored.size;
    const mixed = runs.map((run) => (restored.has(run.train) && before.get(run.train)) || run);
    for (const { trains } of checkSchedule(scenario, { runs: mixed }).violations)
      for (const train of trains) restored.delete(train);
  }
  return [...restored];
}
