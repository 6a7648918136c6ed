import type { Seconds } from '../../model/scenario.js';
import { earliestAfter, type Blocking } from './blockings.js';
import type { Site } from './sites.js';
import type { HourOccupation } from './types.js';

const HOUR = 3600;

/** The hours in which a site is used. `tracks` has the blockings of each. */
export function occupationByHour({ kind }: Site, tracks: readonly (readonly Blocking[])[]): HourOccupation[] {
  const hours = new Map<number, { seconds: Seconds; trains: number }>();
  const tally = (hour: number): { seconds: Seconds; trains: number } => {
    const known = hours.get(hour) ?? { seconds: 0, trains: 0 };
    hours.set(hour, known);
    return known;
  };
  for (const blockings of tracks) {
    for (const { visit } of blockings) tally(Math.floor(visit.entry / HOUR)).trains++;
    for (const [hour, seconds] of compressed(blockings)) {
      const all = tally(hour);
      // A train can take another track of a station, but seldom the other direction's track of a link.
      all.seconds =
        kind === 'station' ? all.seconds + seconds / tracks.length : Math.max(all.seconds, seconds);
    }
  }
  return [...hours]
    .sort(([one], [other]) => one - other)
    .map(([hour, { seconds, trains }]) => ({
      from: hour * HOUR,
      occupation: Number((seconds / HOUR).toFixed(4)),
      trains,
    }));
}

/**
 * By hour: the time that a track's trains would take if each came as soon after the one before as the rules allow. As in
 * UIC 406, they keep their order and their running times, and the first train is repeated after the last.
 */
function compressed(blockings: readonly Blocking[]): Map<number, Seconds> {
  const hours = new Map<number, Seconds>();
  let counted = -Infinity;
  blockings.forEach((blocking, at) => {
    const until = earliestAfter(blocking, blockings[at + 1] ?? blockings[0]);
    // Trains that turn, join or split are on a track together, which counts once.
    for (let time = Math.max(counted, blocking.visit.entry); time < until; time = counted) {
      const hour = Math.floor(time / HOUR);
      counted = Math.min(until, (hour + 1) * HOUR);
      hours.set(hour, (hours.get(hour) ?? 0) + counted - time);
    }
  });
  return hours;
}
