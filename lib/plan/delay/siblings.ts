import { isSameTime } from '../../check/time-order.js';
import type { Journey } from '../../check/timetable.js';
import { groupBy } from '../../model/group-by.js';
import type { Courses, Move } from './course.js';
import type { Share, Waits } from './waits.js';

/** A repeat with nothing in its way still waits where another repeat of its clock-face must. This finds that one. */
export class Siblings {
  private readonly clockFaces: Map<string | undefined, Journey[]>;
  private readonly known = new Map<string, Journey | undefined>();

  constructor(
    journeys: readonly Journey[],
    private readonly courses: Courses,
    private readonly waits: Waits,
  ) {
    this.clockFaces = groupBy(
      journeys.filter(({ leavesClockFace }) => !leavesClockFace),
      ({ train }) => train.repeat?.clockFace,
    );
  }

  /** The first that takes the step at the same minute, and has an obstacle for as long. */
  holding(journey: Journey, { step, seconds }: Share): Journey | undefined {
    const { repeat } = journey.train;
    if (!repeat || journey.leavesClockFace) return undefined;
    const minute = this.minuteOf({ journey, step });
    const isHeld = (other: Journey): boolean =>
      isSameTime(this.minuteOf({ journey: other, step }), minute) &&
      this.waits.upTo({ journey: other, step }, seconds, 0, []).every(({ obstacle }) => obstacle);
    const key = `${step} ${minute} ${seconds} ${repeat.clockFace}`;
    if (!this.known.has(key)) this.known.set(key, this.clockFaces.get(repeat.clockFace)?.find(isHeld));
    const found = this.known.get(key);
    return found === journey ? undefined : found;
  }

  private minuteOf({ journey, step }: Move): number {
    return this.courses.of(journey).times[step] - (journey.train.repeat?.offset ?? 0);
  }
}
