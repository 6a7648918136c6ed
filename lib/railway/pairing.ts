import { formatDuration } from '../model/durations.js';
import { Errors, quote, type Findings } from '../model/findings.js';
import type { Meeting, Rules, Traffic, Turnaround } from '../model/railway.js';
import type { Seconds } from '../model/scenario.js';
import type { PlannedService } from './plan-services.js';
import { ServiceEvents, type Role, type TrainEvent } from './service-events.js';
import type { Topology } from './topology.js';

export type MeetingKind = 'turnarounds' | 'connections' | 'joins' | 'splits';

/** An arriving train and the departing one that it meets. */
export interface Pair<Service extends PlannedService = PlannedService> {
  readonly kind: MeetingKind;
  readonly meeting: Turnaround;
  readonly from: TrainEvent<Service>;
  readonly to: TrainEvent<Service>;
  /** The least from the arrival to the departure. */
  readonly time: Seconds;
}

/** A departure that is a little too early is held. One that is earlier still is missed, and the next is taken. */
const LONGEST_HOLD = 600;
const LONGEST_HOLD_OF_INTERVAL = 1 / 4;

export function longestHold(every: Seconds): Seconds {
  return Math.min(LONGEST_HOLD, every * LONGEST_HOLD_OF_INTERVAL);
}

export const KINDS: Record<MeetingKind, { from: Role; to: Role; rule: keyof Rules }> = {
  turnarounds: { from: 'ends', to: 'begins', rule: 'turnaround' },
  connections: { from: 'arrives', to: 'departs', rule: 'change' },
  joins: { from: 'ends', to: 'departs', rule: 'coupling' },
  splits: { from: 'arrives', to: 'begins', rule: 'coupling' },
};

/** Pairs the trains of all turnarounds, connections, joins and splits, by their planned times. */
export function pairTrains<Service extends PlannedService>(
  topology: Topology,
  traffic: Traffic,
  services: readonly Service[],
  warnings?: Findings,
): Pair<Service>[] {
  const errors = new Errors();
  const events = new ServiceEvents(topology, services, errors);
  const pairs: Pair<Service>[] = [];
  /** A train ends in one other at most, and begins from one. */
  const taken = new Set<string>();
  const keyOf = (event: TrainEvent, role: Role): string[] =>
    role === 'ends' || role === 'begins' ? [`${role} ${event.id}`] : [];

  const pair = (kind: MeetingKind, meeting: Turnaround, place: string, sides: Sides<Service>[]): void => {
    const { from: fromRole, to: toRole, rule } = KINDS[kind];
    const station = topology.stations[topology.positionOf(meeting.at)];
    const isFree = (role: Role) => (event: TrainEvent) => !keyOf(event, role).some((key) => taken.has(key));
    const before = pairs.length;
    for (const [arrivals, departures] of sides) {
      const time = meeting.time ?? topology.rules.at(rule, station, arrivals[0]?.service.traits);
      if (meeting.within !== undefined && meeting.within < time)
        return errors.add(`${place}.within`, `must not be below the least time, ${formatDuration(time)}`);
      for (const [from, to] of match(
        arrivals.filter(isFree(fromRole)),
        departures.filter(isFree(toRole)),
        time,
        // Stock that is not there yet is never planned on, while a departure may well wait for passengers.
        kind === 'turnarounds' ? time : Infinity,
      )) {
        pairs.push({ kind, meeting, from, to, time });
        for (const key of [...keyOf(from, fromRole), ...keyOf(to, toRole)]) taken.add(key);
      }
    }
    if (pairs.length === before)
      warnings?.add(
        place,
        `this has no effect: at ${quote(meeting.at)}, no train of ${quote(meeting.from)} is left that arrives before one of ${quote(meeting.to)} departs`,
      );
  };

  for (const kind of Object.keys(KINDS) as MeetingKind[]) {
    traffic[kind]?.forEach((meeting: Meeting, index) => {
      const place = `${kind}[${index}]`;
      const arrivals = events.find(meeting, 'from', KINDS[kind].from, place);
      const departures = events.find(meeting, 'to', KINDS[kind].to, place);
      if (!arrivals || !departures) return;
      const sides: Sides<Service>[] =
        kind === 'connections' ? onwardPairs(arrivals, departures) : [[arrivals.flat(), departures.flat()]];
      pair(kind, meeting, place, sides);
    });
  }
  services.forEach((service, index) => {
    if (!service.service.turn) return;
    const next = services[index + 1]?.isReturn
      ? services[index + 1]
      : services[index - Number(service.isReturn)];
    const last = service.visits.length - 1;
    const at = topology.stations[service.visits[last].station].name;
    const meeting = { at, from: service.service.name, to: next.service.name };
    // An out-and-back working turns at one end only, which is no reason for a warning.
    const sides: Sides<Service> = [events.at(service, last, 'from'), events.at(next, 0, 'to')];
    const comesBack = sides[1].some(({ time }) => time > service.depart);
    if (comesBack) pair('turnarounds', meeting, `services[${service.position}].turn`, [sides]);
  });
  errors.throwIfAny();
  return pairs;
}

type Sides<Service extends PlannedService> = readonly [TrainEvent<Service>[], TrainEvent<Service>[]];

/** Each direction with each other, except where passengers would go back by the link on which they came. */
function onwardPairs<Service extends PlannedService>(
  arrivals: TrainEvent<Service>[][],
  departures: TrainEvent<Service>[][],
): Sides<Service>[] {
  const all = arrivals.flatMap((from) => departures.map((to): Sides<Service> => [from, to]));
  const onward = all.filter(
    ([[from], [to]]) => from?.service.visits[from.visit].link !== to?.service.visits[to.visit + 1].link,
  );
  return onward.length > 0 ? onward : all;
}

/** Pairs a departure with the last arrival that it can wait for, if it is the first that can. */
function match<Event extends TrainEvent>(
  arrivals: Event[],
  departures: Event[],
  time: Seconds,
  mostHeld: Seconds,
): [Event, Event][] {
  // The last two that cancellations leave were not meant for each other.
  const isAlone = (events: Event[]): boolean =>
    events.length === 1 && !events[0].service.service.except?.length;
  if (isAlone(arrivals) && isAlone(departures))
    return arrivals[0].id === departures[0].id ? [] : [[arrivals[0], departures[0]]];
  const byTime = (one: Event, other: Event): number => one.time - other.time;
  arrivals.sort(byTime);
  const pairs: [Event, Event][] = [];
  let next = 0;
  for (const departure of departures.sort(byTime)) {
    const { every = Infinity } = departure.service.service;
    const latest = departure.time + Math.min(mostHeld, longestHold(every)) - time;
    // A train cannot wait for one that sets out after it.
    const isInTime = (arrival: Event): boolean =>
      arrival.time <= latest && arrival.id !== departure.id && arrival.start <= departure.time;
    const first = next;
    while (next < arrivals.length && isInTime(arrivals[next])) next++;
    if (next > first) pairs.push([arrivals[next - 1], departure]);
  }
  return pairs;
}
