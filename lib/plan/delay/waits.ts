import { isBefore } from '../../check/time-order.js';
import type { Course, Courses, Move } from './course.js';
import type { Obstacle, Obstacles } from './obstacles.js';
import { endOfRunning, leadsBack, timeLostToTies } from './ties.js';
import { standingBefore } from './whereabouts.js';

/** A part of the wait before one step, and what it was for. With no obstacle, nothing was in the way. */
export interface Share {
  readonly step: number;
  readonly seconds: number;
  readonly obstacle?: Obstacle;
  /** For how long the other train was itself only waiting for this one. */
  readonly tied: number;
}

/** An obstacle as seen from where the train waits: leaving between `since` and `until`, it would have met it. */
interface Sighting {
  readonly obstacle: Obstacle;
  readonly since: number;
  readonly until: number;
  readonly tied: number;
}

/** Shares a train's waiting out among its obstacles. */
export class Waits {
  constructor(
    private readonly courses: Courses,
    private readonly obstacles: Obstacles,
  ) {}

  /**
   * The last `seconds` of waiting up to a move, before the very last `skipped`. Any earlier waiting was made up for,
   * or fits the slack. `waiting` are the trains that wait for this one, which cannot be its causes too.
   */
  upTo({ journey, step: last }: Move, seconds: number, skipped: number, waiting: readonly Move[]): Share[] {
    const course = this.courses.of(journey);
    const shares: Share[] = [];
    let [left, toSkip] = [seconds, skipped];
    for (let step = last; step >= 0 && isBefore(0, left); step--) {
      const whole = Math.max(course.times[step] - course.ready[step], 0);
      const skip = Math.min(toSkip, whole);
      const waited = Math.min(left, whole - skip);
      toSkip -= skip;
      if (!isBefore(0, waited)) continue;
      shares.unshift(...this.divide(course, step, course.times[step] - skip, waited, waiting));
      left -= waited;
    }
    return shares;
  }

  /** Each obstacle gets the time by which it outlasted the one before. */
  private divide(
    course: Course,
    step: number,
    end: number,
    seconds: number,
    waiting: readonly Move[],
  ): Share[] {
    const sightings = this.sightings(course, step, end, waiting);
    // A train that left as soon as the way was clear had been letting the others go first all along.
    const isPrompt = sightings.some(({ until }) => !isBefore(until, end));
    const shares: Share[] = [];
    let [now, unforced] = [end - seconds, seconds];
    for (const { obstacle, since, until, tied } of sightings) {
      const share = until - (isPrompt ? now : Math.max(now, since));
      if (!isBefore(0, share)) continue;
      shares.push({ step, seconds: share, obstacle, tied });
      [now, unforced] = [until, unforced - share];
    }
    if (!isBefore(0, unforced)) return shares;
    const isExcused = waiting.length > 0 && this.isExcused(course, step, end, waiting);
    return isExcused ? shares : [...shares, { step, seconds: unforced, tied: 0 }];
  }

  /** To those who wait for it, a train has not idled by appearing just in time, or by waiting for them. */
  private isExcused(course: Course, step: number, end: number, waiting: readonly Move[]): boolean {
    const { earliest, least } = course;
    if (step === 0 && earliest[0] === -Infinity) return true;
    for (let at = step, last = horizon(course, step); at <= last; at++) {
      const reached = end + least[at] - least[step];
      const obstacles = this.obstacles.before(course, at);
      if (obstacles.some((own) => leadsBack(own, waiting) && !isBefore(own.until, reached))) return true;
    }
    return false;
  }

  /**
   * In the order in which they ended. A train may wait at a station for what lies ahead, so this looks on until
   * something accounts for the end of the wait.
   */
  private sightings(course: Course, step: number, end: number, waiting: readonly Move[]): Sighting[] {
    const { journey, least, ready } = course;
    const nextStation = nextDeparture(course, step);
    const last = horizon(course, step);
    const { words } = standingBefore(course, step);
    const all: Sighting[] = [];
    let isAccountedFor = false;
    for (let at = step; at <= last; at++) {
      const isHere = at === step || standingBefore(course, at).words === words;
      if (isAccountedFor && !isHere) break;
      const running = least[at] - least[step];
      for (const obstacle of this.obstaclesAt(course, at)) {
        if (!isBefore(ready[step], obstacle.until - running) || leadsBack(obstacle, waiting)) continue;
        if (isAccountedFor && obstacle.kind !== 'late') continue;
        // Time in hand at a later stop is no reason to wait here.
        if (obstacle.kind === 'timetable' && isBefore(course.times[step], obstacle.until - running)) continue;
        const tied =
          obstacle.kind === 'connection'
            ? timeLostToTies(
                obstacle.clearedBy,
                [...waiting, { journey, step }],
                this.courses,
                this.obstacles,
              )
            : 0;
        const until = obstacle.until - running - tied;
        all.push({ obstacle, since: obstacle.since - running, until, tied });
      }
      isAccountedFor = all.some(({ until }) => !isBefore(until, end));
    }
    const relevant = isAccountedFor ? all : all.filter(({ obstacle }) => obstacle.step <= nextStation);
    return eachTrainOnce(afterWhatIfs(relevant))
      .sort((one, other) => one.until - other.until)
      .map((sighting) => ({ ...sighting, until: Math.min(sighting.until, end) }));
  }

  /** A train that takes its first track just as the line ahead clears has waited for the line: another track was no help. */
  private obstaclesAt(course: Course, step: number): readonly Obstacle[] {
    const { journey, times, least } = course;
    const obstacles = this.obstacles.before(course, step);
    if (step > 0 || journey.visits[0].section.track === undefined) return obstacles;
    const isOnTrack = ({ kind }: Obstacle): boolean => kind === 'resource' || kind === 'closure';
    const isHeldByLine = this.obstacles
      .before(course, 1)
      .some((ahead) => isOnTrack(ahead) && !isBefore(ahead.until, times[0] + least[1]));
    return isHeldByLine ? obstacles.filter((own) => !isOnTrack(own)) : obstacles;
  }
}

/** A wait can be for anything as far as the next station, and beyond it while the train runs without waiting. */
function horizon(course: Course, step: number): number {
  return Math.max(nextDeparture(course, step), endOfRunning(course, step));
}

/** The step by which the train leaves the next place where it could stand, or else its last. */
function nextDeparture({ calls, sites, times }: Course, step: number): number {
  const next = calls.find(
    ({ arrivalStep, departureStep, stops }) =>
      departureStep > step &&
      arrivalStep >= step &&
      (stops || sites[departureStep - 1] === 'track') &&
      departureStep > calls[0].departureStep,
  );
  return next?.departureStep ?? times.length - 1;
}

/** What passes while a what-if holds the train is not in its way. A connection counts until the hold begins. */
function afterWhatIfs(sightings: readonly Sighting[]): Sighting[] {
  const holds = sightings.flatMap(({ obstacle, until }) =>
    obstacle.kind === 'late' ? [{ from: until - obstacle.whatIf.delay, to: until }] : [],
  );
  return sightings.flatMap((sighting) => {
    const { obstacle, until } = sighting;
    const during = holds.filter(({ to }) => !isBefore(to, until));
    if (obstacle.kind === 'late' || during.length === 0) return [sighting];
    if (obstacle.kind !== 'connection') return [];
    return [{ ...sighting, until: Math.min(until, ...during.map(({ from }) => from)) }];
  });
}

/** A train that is in the way on several resources is named for the one that it clears last. */
function eachTrainOnce(sightings: readonly Sighting[]): Sighting[] {
  const kept = new Map<unknown, Sighting>();
  for (const sighting of sightings) {
    const { obstacle } = sighting;
    const key = obstacle.kind === 'resource' ? obstacle.clearedBy.journey : obstacle;
    const known = kept.get(key) ?? sighting;
    const since = Math.min(known.since, sighting.since);
    kept.set(key, { ...(isBefore(known.until, sighting.until) ? sighting : known), since });
  }
  return [...kept.values()];
}
