import { formatTime } from '../model/clock.js';
import { quote, type Findings } from '../model/findings.js';
import type { Subject } from '../model/invariants-report.js';
import type { Scenario, Timing } from '../model/scenario.js';

const DAY = 86_400;

/** A train that leaves at 23:50 and is due at 00:10 is nearly a day late. Its planner surely meant 24:10. */
export function warnOfMidnight(
  { trains, clock }: Scenario,
  placeOf: (subject: Subject) => string,
  warnings: Findings,
): void {
  trains.forEach(({ id, stops }, train) => {
    let reached = 0;
    const firstTime = (timing: Timing | undefined): number | undefined => {
      if (!timing) return undefined;
      reached = Math.max(reached, timing.earliest ?? 0);
      const least = Math.min(timing.earliest ?? Infinity, timing.due ?? Infinity, timing.latest ?? Infinity);
      return least < reached - DAY / 2 ? least : undefined;
    };
    for (let index = 0; index < stops.length; index++) {
      const time = firstTime(stops[index].entry) ?? firstTime(stops[index].exit);
      if (time === undefined) continue;
      warnings.add(
        placeOf({ kind: 'stop', train, index }),
        `train ${quote(id)} has ${formatTime(time, clock)} after ${formatTime(reached, clock)}; ` +
          `if it runs past midnight, write ${formatTime(time + DAY, clock)}`,
      );
      return;
    }
  });
}
