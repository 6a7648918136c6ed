import { groupBy } from '../../model/group-by.js';
import { stepOf } from '../../check/step.js';
import { isBefore } from '../../check/time-order.js';
import type { TimedEvent } from '../../check/timed-events.js';
import { buildTimetable, type Journey } from '../../check/timetable.js';
import type { CallingPoint } from '../../model/calling-points.js';
import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { fastestRun, type FastestRun } from '../fastest-run.js';
import { withoutWhatIfDelays } from '../what-ifs.js';
import { Courses, type Move } from './course.js';
import { closureAvoided, fastestTime } from './detour.js';
import { Obstacles } from './obstacles.js';
import { Siblings } from './siblings.js';
import type { DelayCause, DelayExplanation, LateEvent } from './types.js';
import { describeWait } from './wait-wording.js';
import { Waits } from './waits.js';
import { standingBefore } from './whereabouts.js';

/** How many trains deep a chain of causes is followed. */
const MAX_CHAIN = 8;

/** Schedules from elsewhere hold fractional seconds, whose differences are not exact. */
const tidy = (seconds: number): number => Number(seconds.toFixed(6));

/** Explains the delays of one valid schedule. */
export class DelayExplainer {
  private readonly journeys: Map<string, Journey>;
  private readonly courses: Courses;
  private readonly waits: Waits;
  private readonly siblings: Siblings;

  constructor(
    private readonly scenario: Scenario,
    schedule: Schedule,
    private readonly maxChain = MAX_CHAIN,
  ) {
    const timetable = buildTimetable(scenario, schedule);
    this.journeys = new Map(timetable.journeys.map((journey) => [journey.train.id, journey]));
    this.courses = new Courses(timetable);
    this.waits = new Waits(this.courses, new Obstacles(timetable));
    this.siblings = new Siblings(timetable.journeys, this.courses, this.waits);
  }

  explain(train: string): DelayExplanation {
    const journey = this.journeys.get(train);
    const overruns = (journey ? this.courses.eventsOf(journey) : [])
      .flatMap((event) => overrunsOf(event, this.scenario.delayUnit))
      .sort((one, other) => one.event.time - other.event.time);
    if (!journey || overruns.length === 0) return { train, delayMinutes: 0, lateEvents: [] };
    const fastest = fastestRun(this.scenario.network, withoutWhatIfDelays(journey.train));
    const lateEvents = overruns.map((overrun) => this.lateEvent(overrun, fastest));
    return { train, delayMinutes: tidy(overruns.reduce((sum, { cost }) => sum + cost, 0)) / 60, lateEvents };
  }

  private lateEvent({ event, due, cost }: Overrun, fastest: FastestRun): LateEvent {
    const { visit, time, timing } = event;
    const { network, clock } = this.scenario;
    const course = this.courses.of(visit.journey);
    const step = stepOf(visit, event.event);
    const unhindered = Math.min(time, Math.max(due, course.unhindered[step]));
    const possible = Math.min(unhindered, Math.max(due, fastestTime(network, fastest, event)));
    const impossible = 'cannot keep the due time even alone, on its fastest route';
    const own: DelayCause[] = [
      { kind: 'timetable', seconds: tidy(possible - due), message: impossible, because: [] },
      this.detour(event, fastest, unhindered - possible, time - course.unhindered[step]),
    ];
    const causes = [
      ...own.filter(({ seconds }) => seconds > 0),
      ...this.causes({ journey: visit.journey, step }, time - unhindered, 0, []),
    ];

    const calls = course.calls.filter(({ timings }) =>
      timings.some((at) => at.step === step && at.timing === timing),
    );
    const call = event.event === 'entry' ? calls.at(-1) : calls.at(0);
    const place = call?.place ?? standingBefore(course, step).place;
    const verb = call?.stops ? verbOf(call, course.calls, step) : 'passes';
    const seconds = tidy(time - due);
    const message = `${verb} ${place} at ${formatTime(time, clock)}, ${formatDuration(seconds)} late`;
    return { place, time, due, seconds, delayMinutes: cost / 60, message, causes };
  }

  private detour(event: TimedEvent, fastest: FastestRun, seconds: number, lag: number): DelayCause {
    const cause = {
      kind: 'route',
      seconds: tidy(seconds),
      message: 'took a slower route',
      because: [],
    } as const;
    const closure = seconds > 0 && closureAvoided(this.scenario, fastest, event, lag);
    if (!closure) return cause;
    const { whatIf } = closure;
    const resource = this.scenario.network.resources[closure.resource].id;
    const message = `${cause.message}, as ${resource} is closed${whatIf ? ' by a what-if' : ''}`;
    return { ...cause, message, resource, ...(whatIf && { whatIf }) };
  }

  /** See `Waits.upTo`. Shares that read the same, as for entering a track and for leaving it, are one cause. */
  private causes(move: Move, seconds: number, skipped: number, waiting: readonly Move[]): DelayCause[] {
    const course = this.courses.of(move.journey);
    const shares = this.waits.upTo(move, seconds, skipped, waiting).map((share) => {
      const sibling = share.obstacle ? undefined : this.siblings.holding(move.journey, share);
      return { ...share, sibling, cause: describeWait(course, share, sibling?.train) };
    });
    return [...groupBy(shares, ({ cause }) => cause.message).values()].map((same) => {
      const total = same.reduce((sum, share) => sum + share.seconds, 0);
      const { cause, obstacle, sibling, step, tied } = same[same.length - 1];
      const awaited = sibling ? { journey: sibling, step } : obstacle?.clearedBy;
      const other = waiting.length < this.maxChain ? awaited : undefined;
      if (!other) return { ...cause, seconds: tidy(total), because: [] };
      const { times, unhindered } = this.courses.of(other.journey);
      const lag = times[other.step] - unhindered[other.step] - tied;
      const chain = [...waiting, { journey: move.journey, step: same[0].step }];
      return {
        ...cause,
        seconds: tidy(total),
        because: this.causes(other, Math.min(total, lag), tied, chain),
      };
    });
  }
}

/** What a train does at a step of a call at which it stops. */
function verbOf(call: CallingPoint, calls: readonly CallingPoint[], step: number): string {
  if (call.arrivalStep < call.departureStep)
    return step <= call.arrivalStep && call.departureOffset === 0 ? 'reaches' : 'leaves';
  return call === calls[0] ? 'leaves' : 'reaches';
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
