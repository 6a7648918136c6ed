import type { CallingPoint } from '../../model/calling-points.js';
import type { Course } from './course.js';

export interface Whereabouts {
  /** On the line, the place that the train is heading for. */
  readonly place: string;
  /** Such as "at B", or "on the line between A and B". */
  readonly words: string;
}

/** Where a train stands while it waits to take a step. */
export function standingBefore({ calls, sites }: Course, step: number): Whereabouts {
  const at = ({ place }: CallingPoint): Whereabouts => ({ place, words: `at ${place}` });
  const next = calls.findIndex(({ departureStep }) => departureStep >= step);
  if (next <= 0) return at(calls.at(next) ?? calls[0]);
  const [behind, ahead] = [calls[next - 1], calls[next]];
  // Where the place is only a node, a train that stops there stands at the end of the line.
  const isThere = ahead.arrivalStep < step || (ahead.departureStep === step && ahead.stops);
  if (isThere || behind.place === ahead.place) return at(ahead);
  if (sites[step - 1] === 'line')
    return { place: ahead.place, words: `on the line between ${behind.place} and ${ahead.place}` };
  return at(sites.slice(behind.departureStep, step).includes('line') ? ahead : behind);
}

/** The place at which a step happens, if it is not between two. */
export function placeOfStep({ calls }: Course, step: number): string | undefined {
  return calls.find(({ arrivalStep, departureStep }) => arrivalStep <= step && step <= departureStep)?.place;
}
