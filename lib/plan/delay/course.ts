import { dwellsOf } from '../../check/dwells.js';
import { groupBy } from '../../model/group-by.js';
import { stepOf } from '../../check/step.js';
import { timedEventsOf, type TimedEvent } from '../../check/timed-events.js';
import type { Journey, Timetable } from '../../check/timetable.js';
import { CallingPoints, type CallingPoint } from '../../model/calling-points.js';
import { Stations, type Site } from '../../model/stations.js';

/** A run as a row of steps: step `i` enters the `i`th section, and the last leaves the last section. */
export interface Course {
  readonly journey: Journey;
  readonly events: readonly TimedEvent[];
  readonly calls: readonly CallingPoint[];
  /** By section of the route. */
  readonly sites: readonly Site[];
  readonly times: readonly number[];
  /** The least time from the first step to each, dwells included. */
  readonly least: readonly number[];
  /** The timetable's earliest time for each step, or -Infinity. A what-if delay is an obstacle instead. */
  readonly earliest: readonly number[];
  /** When each step could have come, given the step before it and its own earliest time. */
  readonly ready: readonly number[];
  /** When it would have come on this route, had the train never waited. */
  readonly unhindered: readonly number[];
}

/** One step of one train. */
export interface Move {
  readonly journey: Journey;
  readonly step: number;
}

/** The courses of a valid schedule, each made when it is first needed. */
export class Courses {
  private readonly events: Map<Journey, TimedEvent[]>;
  private readonly callingPoints: CallingPoints;
  private readonly stations: Stations;
  private readonly known = new Map<Journey, Course>();

  constructor(timetable: Timetable) {
    this.events = groupBy(timedEventsOf(timetable), ({ visit }) => visit.journey);
    this.callingPoints = new CallingPoints(timetable.scenario);
    this.stations = new Stations(timetable.scenario);
  }

  eventsOf(journey: Journey): readonly TimedEvent[] {
    return this.events.get(journey) ?? [];
  }

  of(journey: Journey): Course {
    let course = this.known.get(journey);
    if (!course) {
      const route = journey.visits.map(({ sectionIndex }) => sectionIndex);
      course = {
        ...timesOf(journey, this.eventsOf(journey)),
        calls: this.callingPoints.along(journey.train, route),
        sites: this.stations.sitesAlong(journey.train, route),
      };
      this.known.set(journey, course);
    }
    return course;
  }
}

function timesOf(journey: Journey, events: readonly TimedEvent[]): Omit<Course, 'calls' | 'sites'> {
  const { visits, train } = journey;
  const times = [visits[0].entry, ...visits.map(({ exit }) => exit)];
  const dwellOf = dwellsOf(train);
  const least = [0];
  for (const visit of visits) least.push(least[visit.position] + visit.section.runningTime + dwellOf(visit));

  const imposed = new Set(
    train.sectionTimings.flatMap(({ whatIf, entry, exit }) => (whatIf ? [entry, exit] : [])),
  );
  const earliest = times.map(() => -Infinity);
  let lastStart = Infinity;
  for (const { visit, event, timing } of events) {
    const step = stepOf(visit, event);
    if (!imposed.has(timing)) earliest[step] = Math.max(earliest[step], timing.earliest ?? -Infinity);
    const due = Math.min(timing.due ?? Infinity, (timing.oneOffCost?.from ?? Infinity) - 1);
    lastStart = Math.min(lastStart, due - least[step]);
  }
  // A train with no earliest entry is not waiting until its timetable needs it.
  const first = earliest.findIndex((time) => time > -Infinity);
  const needed = Math.min(lastStart, first < 0 ? Infinity : earliest[first] - least[first]);
  const start = Math.max(0, earliest[0], needed < Infinity ? Math.min(needed, times[0]) : 0);

  const [ready, unhindered] = [[start], [start]];
  for (let step = 1; step < times.length; step++) {
    const running = least[step] - least[step - 1];
    ready.push(Math.max(earliest[step], times[step - 1] + running));
    unhindered.push(Math.max(earliest[step], unhindered[step - 1] + running));
  }
  return { journey, events, times, least, earliest, ready, unhindered };
}
