import type { Stop, Train } from '../../model/scenario.js';
import { wholeJourneys, type Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** A run passes exactly one section of each stop, in the stops' order. */
export function* stops(timetable: Timetable): Generator<Violation> {
  for (const { train, visits } of wholeJourneys(timetable)) {
    const passed = visits.map((visit) => visit.stop).filter((stop) => stop !== undefined);
    if (passed.length === train.stops.length && passed.every((stop, index) => stop === train.stops[index])) {
      continue;
    }
    for (const fault of faultsOf(train, passed)) {
      const message = `Train ${trainLabel(train)} ${fault}.`;
      yield { rule: 'stops', sbbRule: 6, message, trains: [train.id], times: [] };
    }
  }
}

function* faultsOf(train: Train, passed: readonly Stop[]): Generator<string> {
  const positionOf = new Map(train.stops.map((stop, position) => [stop, position]));
  const seen = new Set<Stop>();
  let previous: Stop | undefined;
  for (const stop of passed) {
    if (seen.has(stop)) yield `passes stop ${stop.id} on more than one section`;
    else if (previous && (positionOf.get(stop) ?? 0) < (positionOf.get(previous) ?? 0)) {
      yield `passes stop ${stop.id} after stop ${previous.id}, but must pass it before`;
    }
    seen.add(stop);
    previous = stop;
  }
  for (const stop of train.stops) if (!seen.has(stop)) yield `misses stop ${stop.id}`;
}
