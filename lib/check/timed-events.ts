import type { NetworkNode, PassageTiming, SectionEvent, Stop, Timing } from '../model/scenario.js';
import { groupBy } from '../model/group-by.js';
import type { Journey, Timetable, Visit } from './timetable.js';

/** An event of a run, with one timing that applies to it. */
export interface TimedEvent {
  readonly visit: Visit;
  readonly event: SectionEvent;
  readonly time: number;
  readonly timing: Timing;
  /** Set where the timing is a stop's. */
  readonly stop: Stop | undefined;
  /** Set where the timing is a node's. */
  readonly node: NetworkNode | undefined;
}

const cache = new WeakMap<Timetable, TimedEvent[]>();

export function timedEventsOf(timetable: Timetable): readonly TimedEvent[] {
  let events = cache.get(timetable);
  if (!events) {
    events = [];
    for (const journey of timetable.journeys) {
      addPassageEvents(journey, events);
      addNodeEvents(journey, timetable.scenario.network.nodes, events);
    }
    cache.set(timetable, events);
  }
  return events;
}

function addPassageEvents({ train, visits }: Journey, events: TimedEvent[]): void {
  const add = (visit: Visit, { entry, exit }: PassageTiming, stop?: Stop): void => {
    if (entry)
      events.push({ visit, event: 'entry', time: visit.entry, timing: entry, stop, node: undefined });
    if (exit) events.push({ visit, event: 'exit', time: visit.exit, timing: exit, stop, node: undefined });
  };
  const timingsAt = groupBy(train.sectionTimings, (timing) => timing.section);
  visits.forEach((visit) => {
    if (visit.stop) add(visit, visit.stop, visit.stop);
    timingsAt.get(visit.sectionIndex)?.forEach((timing) => add(visit, timing));
  });
}

function addNodeEvents(
  { train, visits }: Journey,
  nodes: readonly NetworkNode[],
  events: TimedEvent[],
): void {
  if (train.nodeTimings.length === 0 || visits.length === 0) return;
  const timingsAt = groupBy(train.nodeTimings, (timing) => timing.node);
  const add = (visit: Visit, event: SectionEvent, node: number): void => {
    for (const timing of timingsAt.get(node) ?? []) {
      events.push({ visit, event, time: visit[event], timing, stop: undefined, node: nodes[node] });
    }
  };
  add(visits[0], 'entry', visits[0].section.from);
  for (const visit of visits) add(visit, 'exit', visit.section.to);
}
