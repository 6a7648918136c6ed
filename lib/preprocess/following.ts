import type { Following } from '../model/scenario.js';
import type { Areas } from './problem.js';

/** A use's direction as a number. An ordinary use has 0. */
export function directionOf(following: Following | undefined): number {
  return following ? (following.direction === 'up' ? 1 : -1) : 0;
}

/** Whether the headway keeps the two apart, and not the release time. Either may be a closure. */
export function mayFollow({ direction }: Areas, one: number, other: number): boolean {
  const { length } = direction;
  return one < length && direction[one] !== 0 && other < length && direction[one] === direction[other];
}

/** Whether trains may follow each other on one of the edge's resources. */
export function hasHeadway({ firstUse, useArea, direction }: Areas, edge: number): boolean {
  for (let use = firstUse[edge]; use < firstUse[edge + 1]; use++)
    if (direction[useArea[use]] !== 0) return true;
  return false;
}

/** For how long after its exit a use can keep any other train from entering. */
export function reachOf(areas: Areas, use: number): number {
  return Math.max(areas.useRelease[use], areas.headway[areas.useArea[use]]);
}
