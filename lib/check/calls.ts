import { CallingPoints, type CallingPoint } from '../model/calling-points.js';
import type { Call, CallSteps, RunCalls } from '../model/calls.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { scoreJourneys } from './score.js';
import { buildTimetable, type Journey, type Visit } from './timetable.js';

/** The calls of each run, in the order of the scenario's trains. Steps skip passages that the train may not use. */
export function callsOf(scenario: Scenario, schedule: Schedule): RunCalls[] {
  const timetable = buildTimetable(scenario, schedule);
  const scores = scoreJourneys(timetable);
  const callingPoints = new CallingPoints(scenario);
  return timetable.journeys.map((journey, index) => {
    const { train } = journey;
    return {
      id: train.id,
      name: train.name,
      line: train.line ?? train.service,
      category: train.category,
      colour: train.colour,
      calls: callsAlong(journey, callingPoints),
      delaySeconds: scores[index].greatestDelaySeconds,
    };
  });
}

export function callsAlong({ train, visits }: Journey, callingPoints: CallingPoints): RunCalls['calls'] {
  const route = visits.map(({ sectionIndex }) => sectionIndex);
  const points = callingPoints.along(train, route);
  return points.map((point, at) => callAt(point, visits, at === 0, at === points.length - 1));
}

function callAt(
  point: CallingPoint,
  visits: readonly Visit[],
  isFirst: boolean,
  isLast: boolean,
): Call & CallSteps {
  const { place, track, stops, stop, arrivalStep, departureStep, timings } = point;
  const timeAt = (step: number): number => (step > 0 ? visits[step - 1].exit : visits[0].entry);
  const dueAt = (at: number): number | undefined => {
    const dues = timings.flatMap(({ step, timing }) => (step === at ? (timing.due ?? []) : []));
    return dues.length > 0 ? Math.min(...dues) : undefined;
  };
  let arrival = timeAt(arrivalStep) + point.arrivalOffset;
  let departure = timeAt(departureStep) + point.departureOffset;
  // When a train takes its first track or gives up its last is no time of the timetable, unless it was asked for.
  if (!stop?.dwell && isFirst !== isLast) {
    if (isFirst && !timings.some(({ step }) => step <= arrivalStep)) arrival = departure;
    if (isLast && !timings.some(({ step }) => step >= departureStep)) departure = arrival;
  }
  const delay = Math.max(
    0,
    departure - (point.plannedDeparture ?? departure),
    ...timings.map(({ step, timing }) => timeAt(step) - (timing.due ?? Infinity)),
  );
  return {
    place,
    arrival,
    departure,
    track,
    stops,
    stop: stop?.id,
    dueArrival: dueAt(arrivalStep),
    dueDeparture: dueAt(departureStep),
    delaySeconds: Number(delay.toFixed(6)),
    arrivalStep,
    departureStep,
  };
}
