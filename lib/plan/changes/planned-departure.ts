import type { Scenario, Seconds, Train } from '../../model/scenario.js';
import { departureOf, type Departure } from './departure.js';
import { unhindered } from './unhindered.js';

/** When a train is meant to leave its first call: once its connections let it, unless they make it late. */
export interface PlannedDeparture {
  /** As the timetable shows it. */
  readonly time: Seconds;
  /** Whether neither its own times nor its connections say when it starts. */
  readonly isOpen: boolean;
  /** The train with an earliest time that keeps it to that departure without its connections. */
  readonly train: Train;
}

export function plannedDeparture(scenario: Scenario, position: number): PlannedDeparture {
  const train = scenario.trains[position];
  const own = departureOf(scenario, train);
  const linked = departureOf(scenario, unhindered(scenario, position));
  const earliest = Math.max(own.earliest, linked.earliest + Math.min(idleTime(linked), linked.untilLate));
  const isNeeded = own.isOpen || earliest > own.earliest;
  const sections = isNeeded ? [...own.times.keys()] : [];
  const limits = sections.map((section) => ({ section, dwell: 0, [own.event]: { earliest } }));
  return {
    time: earliest + own.offset,
    isOpen: linked.isOpen,
    train: { ...train, sectionTimings: [...train.sectionTimings, ...limits] },
  };
}

/** A train with an open start leaves in time for its next earliest time, or else for its due times. */
function idleTime({ isOpen, untilNeeded, untilLate }: Departure): Seconds {
  if (!isOpen) return 0;
  return untilNeeded || (untilLate < Infinity ? untilLate : 0);
}
