import { groupBy } from '../../check/group-by.js';
import type { Network, PassageTiming, Seconds, Train } from '../../model/scenario.js';
import { firstSections } from '../first-sections.js';

export interface Earliest {
  readonly entry: Seconds;
  readonly exit: Seconds;
}

/** By section that the train can reach: its earliest passage, were it alone on the network. */
export function unhinderedTimes(network: Network, train: Train): Map<number, Earliest> {
  const { sections } = network;
  const leaving = groupBy(train.sections, (section) => sections[section].from);
  const atNode = groupBy(train.nodeTimings, ({ node }) => node);
  const asked = groupBy<number, PassageTiming & { readonly section: number }>(
    [
      ...train.sectionTimings,
      ...train.stops.flatMap((stop) => stop.sections.map((section) => ({ ...stop, section }))),
    ],
    ({ section }) => section,
  );
  const opens = (node: number): Seconds =>
    (atNode.get(node) ?? []).reduce((time, { earliest = 0 }) => Math.max(time, earliest), 0);

  const times = new Map<number, Earliest>();
  const open = firstSections(network, train).map((section) => ({ section, reached: 0 }));
  for (const { section, reached } of open) {
    const { from, to, runningTime } = sections[section];
    const timings = asked.get(section) ?? [];
    const entry = Math.max(reached, opens(from), ...timings.map((timing) => timing.entry?.earliest ?? 0));
    if (entry >= (times.get(section)?.entry ?? Infinity)) continue;
    const ready = timings.reduce((time, { dwell }) => time + dwell, entry + runningTime);
    const exit = Math.max(ready, opens(to), ...timings.map((timing) => timing.exit?.earliest ?? 0));
    times.set(section, { entry, exit });
    for (const next of leaving.get(to) ?? []) open.push({ section: next, reached: exit });
  }
  return times;
}

/** When the train, alone on the network, can leave a stop. One without stops leaves as it starts. */
export function unhinderedDeparture(network: Network, train: Train, stop = 0): Seconds {
  const times = unhinderedTimes(network, train);
  const departures =
    train.stops.length > 0
      ? train.stops[stop].sections.map((section) => times.get(section)?.exit)
      : firstSections(network, train).map((section) => times.get(section)?.entry);
  return departures.reduce<Seconds>((least, time) => Math.min(least, time ?? Infinity), Infinity);
}
