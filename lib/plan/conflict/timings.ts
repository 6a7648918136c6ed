import type { PassageTiming, Timing, Train } from '../../model/scenario.js';
import type { PlacedTiming } from './types.js';

/** The train with each of its timings replaced. */
export function mapTimings(train: Train, change: (placed: PlacedTiming) => Timing): Train {
  const events = (
    { entry, exit }: PassageTiming,
    slot: string,
    where: Pick<PlacedTiming, 'stop' | 'section'>,
  ): Pick<PassageTiming, 'entry' | 'exit'> => ({
    entry: entry && change({ ...where, slot: `${slot} entry`, event: 'entry', timing: entry }),
    exit: exit && change({ ...where, slot: `${slot} exit`, event: 'exit', timing: exit }),
  });
  return {
    ...train,
    stops: train.stops.map((stop, i) => ({ ...stop, ...events(stop, `stop ${i}`, { stop: stop.id }) })),
    sectionTimings: train.sectionTimings.map((timing, i) => ({
      ...timing,
      ...events(timing, `section ${i}`, { section: timing.section }),
    })),
    nodeTimings: train.nodeTimings.map(({ node, ...timing }, i) => ({
      node,
      ...change({ slot: `node ${i}`, node, timing }),
    })),
  };
}

export function timingsOf(train: Train): PlacedTiming[] {
  const all: PlacedTiming[] = [];
  mapTimings(train, (placed) => {
    all.push(placed);
    return placed.timing;
  });
  return all;
}

/** The first of the train's earliest times, if it has any. */
export function startOf(train: Train): number | undefined {
  const start = timingsOf(train).reduce(
    (first, { timing }) => Math.min(first, timing.earliest ?? Infinity),
    Infinity,
  );
  return start < Infinity ? start : undefined;
}
