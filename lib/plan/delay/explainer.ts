import { groupBy } from '../../check/group-by.js';
import { stepOf } from '../../check/step.js';
import { isBefore, isSameTime } from '../../check/time-order.js';
import { timedEventsOf, type TimedEvent } from '../../check/timed-events.js';
import { buildTimetable, type Journey } from '../../check/timetable.js';
import { duration, trainLabel } from '../../check/wording.js';
import { formatTime } from '../../model/clock.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { courseOf, placeOf, type Course } from './course.js';
import { fastestTimes } from './fastest.js';
import { Obstacles, type Obstacle } from './obstacles.js';
import type { DelayCause, DelayExplanation, LateEvent } from './types.js';

/** How many trains deep a chain of causes is followed. */
const MAX_CHAIN = 8;

/** Schedules from elsewhere hold fractional seconds, whose differences are not exact. */
const tidy = (seconds: number): number => Number(seconds.toFixed(6));

/** Explains the delays of one valid schedule. */
export class DelayExplainer {
  private readonly journeys: Map<string, Journey>;
  private readonly events: Map<Journey, TimedEvent[]>;
  private readonly obstacles: Obstacles;
  private readonly courses = new Map<Journey, Course>();

  constructor(
    private readonly scenario: Scenario,
    schedule: Schedule,
  ) {
    const timetable = buildTimetable(scenario, schedule);
    this.journeys = new Map(timetable.journeys.map((journey) => [journey.train.id, journey]));
    this.events = groupBy(timedEventsOf(timetable), ({ visit }) => visit.journey);
    this.obstacles = new Obstacles(timetable);
  }

  explain(train: string): DelayExplanation {
    const journey = this.journeys.get(train);
    const overruns = ((journey && this.events.get(journey)) ?? [])
      .flatMap((event) => overrunsOf(event, this.scenario.delayUnit))
      .sort((one, other) => one.event.time - other.event.time);
    if (!journey || overruns.length === 0) return { train, delayMinutes: 0, lateEvents: [] };
    const fastest = fastestTimes(this.scenario.network, journey.train);
    const lateEvents = overruns.map((overrun) => this.lateEvent(overrun, fastest(overrun.event)));
    return { train, delayMinutes: tidy(overruns.reduce((sum, { cost }) => sum + cost, 0)) / 60, lateEvents };
  }

  private lateEvent({ event, due, cost }: Overrun, fastest: number): LateEvent {
    const { visit, time, stop } = event;
    const { network, clock } = this.scenario;
    const step = stepOf(visit, event.event);
    const unhindered = Math.min(time, Math.max(due, this.course(visit.journey).unhindered[step]));
    const possible = Math.min(unhindered, Math.max(due, fastest));
    const own = (kind: DelayCause['kind'], seconds: number, message: string): DelayCause[] =>
      seconds > 0 ? [{ kind, seconds: tidy(seconds), message, because: [] }] : [];
    const causes = [
      ...own('timetable', possible - due, 'cannot keep the due time even alone, on its fastest route'),
      ...own('route', unhindered - possible, 'took a slower route'),
      ...this.waits(visit.journey, step, time - unhindered, []),
    ];
    const place = stop?.id ?? placeOf(visit.journey, step, network);
    const seconds = tidy(time - due);
    const verb = event.node ? 'passes' : event.event === 'entry' ? 'reaches' : 'leaves';
    const message = `${verb} ${place} at ${formatTime(time, clock)}, ${duration(seconds)} late`;
    return { place, time, due, seconds, delayMinutes: cost / 60, message, causes };
  }

  /** The last `seconds` of waiting up to a step. Any earlier waiting was made up for, or fits the slack. */
  private waits(journey: Journey, last: number, seconds: number, chain: readonly Obstacle[]): DelayCause[] {
    const course = this.course(journey);
    const causes: DelayCause[] = [];
    let left = seconds;
    for (let step = last; step >= 0 && isBefore(0, left); step--) {
      const waited = Math.min(left, course.times[step] - course.ready[step]);
      if (!isBefore(0, waited)) continue;
      causes.unshift(...this.divide(course, step, waited, chain));
      left -= waited;
    }
    return causes;
  }

  /** Shares the end of one wait out among the obstacles: each gets the time by which it outlasted the last. */
  private divide(course: Course, step: number, seconds: number, chain: readonly Obstacle[]): DelayCause[] {
    const end = course.times[step];
    const place = placeOf(course.journey, step, this.scenario.network);
    const obstacles = this.obstacles.before(course, step);
    // A train that left as soon as the way was clear had been letting the others go first all along.
    const isPrompt = obstacles.some(({ until }) => isSameTime(until, end));
    const causes: DelayCause[] = [];
    let [now, unforced] = [end - seconds, seconds];
    for (const obstacle of obstacles) {
      const share = obstacle.until - (isPrompt ? now : Math.max(now, obstacle.since));
      if (!isBefore(0, share)) continue;
      causes.push(this.cause(obstacle, place, share, chain));
      [now, unforced] = [obstacle.until, unforced - share];
    }
    if (isBefore(0, unforced)) {
      const message = `waited at ${place} with nothing in its way`;
      causes.push({ kind: 'unforced', seconds: tidy(unforced), message, place, because: [] });
    }
    return causes;
  }

  private cause(obstacle: Obstacle, place: string, seconds: number, chain: readonly Obstacle[]): DelayCause {
    const { kind, id, clearedBy } = obstacle;
    const common = { kind, seconds: tidy(seconds), place };
    if (!clearedBy)
      return { ...common, resource: id, message: `waited at ${place} for ${id} to reopen`, because: [] };
    const { journey, step } = clearedBy;
    const { times, unhindered } = this.course(journey);
    // Trains that are tied both ways, as by an exact gap, would blame each other for ever.
    const isCircle = chain.some(
      (link) => link.clearedBy?.journey === journey && link.clearedBy.step === step,
    );
    const lag = isCircle || chain.length >= MAX_CHAIN ? 0 : times[step] - unhindered[step];
    const because = this.waits(journey, step, Math.min(seconds, lag), [...chain, obstacle]);
    const waited = `waited at ${place} for train ${trainLabel(journey.train)}`;
    const subject =
      kind === 'resource'
        ? { resource: id, message: `${waited} to clear ${id}` }
        : { connection: id, message: `${waited}, to keep connection ${id}` };
    return { ...common, train: journey.train.id, ...subject, because };
  }

  private course(journey: Journey): Course {
    const course = this.courses.get(journey) ?? courseOf(journey, this.events.get(journey) ?? []);
    this.courses.set(journey, course);
    return course;
  }
}

interface Overrun {
  readonly event: TimedEvent;
  readonly due: number;
  /** In weighted seconds. */
  readonly cost: number;
}

function overrunsOf(event: TimedEvent, delayUnit: number): Overrun[] {
  const { time, timing } = event;
  const { due = Infinity, weight = 1, oneOffCost: once } = timing;
  return [
    ...(isBefore(due, time) ? [{ event, due, cost: weight * (time - due) }] : []),
    ...(once && time >= once.from ? [{ event, due: once.from - 1, cost: once.amount * delayUnit }] : []),
  ];
}
