import { CallingPoints, type CallingPoint } from '../../model/calling-points.js';
import { quote, refuse } from '../../model/findings.js';
import { legsOf } from '../../model/legs.js';
import type { Network, Scenario, Seconds, SectionEvent, Train } from '../../model/scenario.js';
import { earliestOn, fastestRun } from '../fastest-run.js';
import { firstSections } from '../first-sections.js';
import { positionOf } from './fields.js';

/** When a train that is alone can leave one of its calls. */
export interface Departure {
  /** The event that stands for it, and for each section on which a route can have it, its earliest time. */
  readonly event: SectionEvent;
  readonly times: ReadonlyMap<number, Seconds>;
  /** The first of those times, and what the timetable adds to it. */
  readonly earliest: Seconds;
  readonly offset: Seconds;
  /** Whether it is the very start of the run. */
  readonly isEntry: boolean;
  /** Whether no earliest time comes before it, so that only the start of the clock limits it. */
  readonly isOpen: boolean;
  /** How much later it can be before the train misses its next earliest time, and before it misses a due time. */
  readonly untilNeeded: Seconds;
  readonly untilLate: Seconds;
}

/** From the train's first call, or from the stop or place of this name. */
export function departureOf(scenario: Scenario, train: Train, stop?: string): Departure {
  const { network } = scenario;
  const run = fastestRun(network, train);
  const { route } = run;
  if (route.length === 0)
    refuse('train', `train ${quote(train.id)} has no route that passes all of its stops`);
  const calls = new CallingPoints(scenario).along(train, route);
  const call = stop === undefined ? calls[0] : callNamed(train, route, calls, stop);
  const { event, sections, isStop } = eventOf(network, train, route, call);
  const earliest = earliestOn(run, sections, event);
  const times = sections.flatMap((section): [number, Seconds][] => {
    const time = isStop ? earliest : run.passages.get(section)?.[event];
    return time === undefined ? [] : [[section, time]];
  });
  return {
    event,
    times: new Map(times),
    earliest,
    offset: call.departureOffset,
    isEntry: call.departureStep === 0,
    ...slackOf(network, train, route, call.departureStep, earliest),
  };
}

function callNamed(
  train: Train,
  route: readonly number[],
  calls: readonly CallingPoint[],
  name: string,
): CallingPoint {
  const atPlace = calls.find(({ place }) => place === name);
  if (atPlace && !train.stops.some(({ id }) => id === name)) return atPlace;
  const stop = train.stops[positionOf(train.stops, name, 'stop', `train ${quote(train.id)}`)];
  const step = route.findIndex((section) => stop.sections.includes(section));
  // A timing point beside a stop is no call of its own.
  const point = { stop, departureStep: step + 1, departureOffset: 0 };
  return calls.find((call) => call.stop === stop) ?? { ...calls[0], ...point };
}

function eventOf(
  network: Network,
  train: Train,
  route: readonly number[],
  { stop, place, departureStep: step }: CallingPoint,
): { event: SectionEvent; sections: readonly number[]; isStop: boolean } {
  if (step === 0) return { event: 'entry', sections: firstSections(network, train), isStop: false };
  if (stop?.sections.includes(route[step - 1]))
    return { event: 'exit', sections: stop.sections, isStop: true };
  if (stop?.sections.includes(route[step])) return { event: 'entry', sections: stop.sections, isStop: true };
  // With no stop to list the alternatives, they are the ways to this node, and to others at which the place ends.
  const { nodes, sections } = network;
  const leaving = train.sections
    .map((section) => sections[section])
    .filter(({ from, to }) => nodes[from].place === place && nodes[to].place !== place);
  const ends = new Set([sections[route[step - 1]].to, ...leaving.map(({ from }) => from)]);
  return {
    event: 'exit',
    sections: train.sections.filter((section) => ends.has(sections[section].to)),
    isStop: false,
  };
}

function slackOf(
  network: Network,
  train: Train,
  route: readonly number[],
  departureStep: number,
  departure: Seconds,
): Pick<Departure, 'isOpen' | 'untilNeeded' | 'untilLate'> {
  const { legs, nodeTimings } = legsOf(network, train, route);
  let [isOpen, untilLate, time] = [true, Infinity, departure];
  let untilNeeded: Seconds | undefined;
  nodeTimings.forEach((atNode, step) => {
    if (step > departureStep) time += legs[step - 1].runningTime + legs[step - 1].dwell;
    for (const { earliest, due } of [
      ...atNode,
      ...(legs[step - 1]?.exits ?? []),
      ...(legs[step]?.entries ?? []),
    ]) {
      if (earliest !== undefined && step <= departureStep) isOpen = false;
      else if (earliest !== undefined) untilNeeded ??= Math.max(earliest - time, 0);
      if (due !== undefined && step >= departureStep) untilLate = Math.min(untilLate, due - time);
    }
  });
  return { isOpen, untilNeeded: untilNeeded ?? 0, untilLate };
}
