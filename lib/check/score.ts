import { COST_DECIMALS } from '../model/limits.js';
import type { Score } from '../model/schedule.js';
import { groupBy } from '../model/group-by.js';
import { timedEventsOf, type TimedEvent } from './timed-events.js';
import type { Journey, Timetable } from './timetable.js';

/** Costs are summed as whole numbers and divided once, so that 0.1 and 0.2 make 0.3. */
const SCALE = 10 ** COST_DECIMALS;

export interface RunScore extends Score {
  readonly train: string;
  /** The most that the train overruns a due time, on the clock and whatever its weight. */
  readonly greatestDelaySeconds: number;
}

export function scoreTimetable(timetable: Timetable): Score {
  return scoreOf(timetable.journeys, timedEventsOf(timetable), timetable.scenario.delayUnit);
}

export function scoreJourneys(timetable: Timetable): RunScore[] {
  const eventsOf = groupBy(timedEventsOf(timetable), ({ visit }) => visit.journey);
  return timetable.journeys.map((journey) => {
    const events = eventsOf.get(journey) ?? [];
    const greatest = events.reduce((most, event) => Math.max(most, lateness(event)), 0);
    return {
      train: journey.train.id,
      ...scoreOf([journey], events, timetable.scenario.delayUnit),
      greatestDelaySeconds: scaled(greatest) / SCALE,
    };
  });
}

function scoreOf(journeys: readonly Journey[], events: readonly TimedEvent[], delayUnit: number): Score {
  const delay = events.reduce((sum, event) => sum + scaledDelay(event, delayUnit), 0);
  const penalty = journeys.reduce((sum, journey) => sum + scaledPenalty(journey), 0);
  return {
    delayMinutes: delay / (60 * SCALE),
    routePenalty: penalty / SCALE,
    objective: (delay + penalty * delayUnit) / (delayUnit * SCALE),
  };
}

function scaledDelay(event: TimedEvent, delayUnit: number): number {
  const { weight = 1, oneOffCost } = event.timing;
  const once = oneOffCost && event.time >= oneOffCost.from ? scaled(oneOffCost.amount) * delayUnit : 0;
  return Math.round(scaled(weight) * lateness(event)) + once;
}

function scaledPenalty({ visits }: Journey): number {
  return visits.reduce((sum, { section }) => sum + scaled(section.penalty), 0);
}

function lateness({ time, timing }: TimedEvent): number {
  return timing.due === undefined ? 0 : Math.max(0, time - timing.due);
}

function scaled(cost: number): number {
  return Math.round(cost * SCALE);
}
