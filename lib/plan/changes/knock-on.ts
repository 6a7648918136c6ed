import { groupBy } from '../../model/group-by.js';
import type { Scenario } from '../../model/scenario.js';
import { fastestRun } from '../fastest-run.js';
import { offClockFace } from '../what-ifs.js';
import { unhindered } from './unhindered.js';

/**
 * Takes a train that was made late or moved off its clock-face, and with it those that wait for it or for another that it
 * makes late. Otherwise all their repeats would have to be as late as they are.
 */
export function releaseKnockOn(before: Scenario, after: Scenario, late: number): Scenario {
  if (!after.trains.some(({ repeat }) => repeat)) return after;
  const awaiting = groupBy(after.connections, ({ from }) => from.train);
  const released = new Set([late]);
  for (const train of released) {
    if (train !== late && timesOf(before, train) === timesOf(after, train)) continue;
    for (const { to } of awaiting.get(train) ?? []) released.add(to.train);
  }
  return {
    ...after,
    trains: after.trains.map((train, at) => (released.has(at) ? offClockFace(train) : train)),
  };
}

function timesOf(scenario: Scenario, train: number): string {
  const { route, passages } = fastestRun(scenario.network, unhindered(scenario, train));
  return route.map((section) => passages.get(section)?.exit).join();
}
