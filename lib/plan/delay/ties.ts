// An exact gap ties two trains both ways: whichever is ready first waits for the other, and in the schedule each looks
// like the other's obstacle. This tells which of them really waited.
import { isBefore } from '../../check/time-order.js';
import type { Journey } from '../../check/timetable.js';
import type { Course, Courses, Move } from './course.js';
import type { Obstacle, Obstacles } from './obstacles.js';

/** Whether the obstacle is one of the waiting trains itself, at or after the step that it waits to take. */
export function leadsBack({ clearedBy }: Obstacle, waiting: readonly Move[]): boolean {
  return waiting.some(({ journey, step }) => journey === clearedBy?.journey && step <= clearedBy.step);
}

/**
 * How much sooner a move could have come, were it not tied to the waiting trains. The search follows connections that
 * hold to the second, until it meets anything else that does.
 */
export function timeLostToTies(
  move: Move,
  waiting: readonly Move[],
  courses: Courses,
  obstacles: Obstacles,
): number {
  const seen = new Map<Journey, Set<number>>([[move.journey, new Set([move.step])]]);
  const queue = [move];
  let lost = Infinity;
  for (const { journey, step } of queue) {
    const course = courses.of(journey);
    const { times, least, unhindered } = course;
    let isTied = false;
    lost = Math.min(lost, times[step] - unhindered[step]);
    for (let at = endOfRunning(course, step); at >= 0; at--) {
      for (const obstacle of obstacles.before(course, at)) {
        const slack = times[step] - (obstacle.until + least[step] - least[at]);
        const isTight = !isBefore(0, slack);
        if (leadsBack(obstacle, waiting)) isTied ||= isTight;
        else if (obstacle.kind !== 'connection' || !isTight) lost = Math.min(lost, slack);
        else {
          isTied = true;
          const { clearedBy } = obstacle;
          const steps = seen.get(clearedBy.journey) ?? new Set();
          if (!steps.has(clearedBy.step)) queue.push(clearedBy);
          seen.set(clearedBy.journey, steps.add(clearedBy.step));
        }
      }
    }
    if (!isTied || !isBefore(0, lost)) return 0;
  }
  return lost;
}

/** The last step that the train reaches from this one without waiting again. */
export function endOfRunning({ times, least }: Course, step: number): number {
  let end = step;
  while (end + 1 < times.length && !isBefore(least[end + 1] - least[step], times[end + 1] - times[step]))
    end++;
  return end;
}
