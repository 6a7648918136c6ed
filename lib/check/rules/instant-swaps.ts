import { formatTime } from '../../model/clock.js';
import type { Scenario } from '../../model/scenario.js';
import { encountersOf, overlaps, type Encounter } from '../encounters.js';
import { orderExists, type Choice, type Precedence } from '../event-order.js';
import { groupBy } from '../../model/group-by.js';
import { isBefore, isSameTime } from '../time-order.js';
import { wholeJourneys, type Journey, type Timetable, type Visit } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** One train leaves a resource, with no release time, at the instant at which another takes it. */
interface Handover {
  readonly giver: Visit;
  readonly taker: Visit;
}

/** An encounter that needs one of its handovers. It has two where both trains pass in no time. */
interface Meeting {
  readonly resource: number;
  readonly time: number;
  readonly handovers: readonly Handover[];
}

/**
 * Where the scenario forbids instant swaps, the events of one instant have an order in which each train
 * keeps its own sequence and each resource is freed before it is taken. Ranks, where given, are that order.
 */
export function* instantSwaps(timetable: Timetable): Generator<Violation> {
  const { scenario } = timetable;
  if (scenario.instantSwaps) return;
  for (const { visits } of wholeJourneys(timetable)) {
    for (const visit of visits.filter(isRankedOutOfTurn)) yield ownOrderViolation(visit, scenario);
  }
  const meetings: Meeting[] = [];
  for (const encounter of encountersOf(timetable)) {
    // An order of events means nothing while trains clash outright, which another rule reports.
    if (overlaps(encounter)) return;
    const meeting = meetingOf(encounter);
    if (!meeting) continue;
    const handovers = meeting.handovers.filter(agreesWithRanks);
    if (handovers.length > 0) meetings.push({ ...meeting, handovers });
    else yield rankViolation(meeting, scenario);
  }
  for (const simultaneous of groupBy(meetings, ({ time }) => time.toFixed(6)).values()) {
    if (!canBeOrdered(simultaneous)) yield swapViolation(simultaneous, scenario);
  }
}

/** Leaving a section and entering the next are one event, so they have one rank. */
function isRankedOutOfTurn({ journey, position, entry, exit, passage }: Visit): boolean {
  const { entryRank, exitRank } = passage;
  if (entryRank === undefined) return false;
  if (exitRank !== undefined && isSameTime(entry, exit) && exitRank < entryRank) return true;
  return position > 0 && (journey.visits[position - 1].passage.exitRank ?? entryRank) !== entryRank;
}

/** The rank of the event between the visits at `position - 1` and `position`. */
function rankAt({ visits }: Journey, position: number): number | undefined {
  return visits[position]?.passage.entryRank ?? visits[position - 1]?.passage.exitRank;
}

function agreesWithRanks({ giver, taker }: Handover): boolean {
  const freed = rankAt(giver.journey, giver.position + 1);
  const taken = rankAt(taker.journey, taker.position);
  return freed === undefined || taken === undefined || freed < taken;
}

function meetingOf({ resource, first, second }: Encounter): Meeting | undefined {
  const handovers = [
    [first, second],
    [second, first],
  ]
    .filter(([giver, taker]) => !isBefore(taker.visit.entry, giver.free))
    .map(([giver, taker]) => ({ giver: giver.visit, taker: taker.visit }));
  if (handovers.some(({ giver, taker }) => isBefore(giver.exit, taker.entry))) return undefined;
  return { resource, time: second.visit.entry, handovers };
}

function canBeOrdered(meetings: readonly Meeting[]): boolean {
  const events = new Map<Journey, Map<number, number>>();
  let eventCount = 0;
  const eventAt = (journey: Journey, position: number): number => {
    const own = events.get(journey) ?? new Map<number, number>();
    const event = own.get(position) ?? eventCount++;
    events.set(journey, own.set(position, event));
    return event;
  };
  const precedences: Precedence[] = [];
  const choices: Choice[] = [];
  for (const { handovers } of meetings) {
    const [one, other] = handovers.map(({ giver, taker }): Precedence => [
      eventAt(giver.journey, giver.position + 1),
      eventAt(taker.journey, taker.position),
    ]);
    if (other) choices.push([one, other]);
    else precedences.push(one);
  }
  for (const own of events.values()) {
    const inTurn = [...own].sort(([one], [other]) => one - other).map(([, event]) => event);
    inTurn.slice(1).forEach((event, index) => precedences.push([inTurn[index], event]));
  }
  return orderExists(precedences, choices);
}

function ownOrderViolation({ journey: { train }, section, entry }: Visit, { clock }: Scenario): Violation {
  return {
    rule: 'instant-swaps',
    message:
      `The events of train ${trainLabel(train)} on section ${section.id} at ${formatTime(entry, clock)} ` +
      `are not ranked in the order of its run.`,
    trains: [train.id],
    section: section.id,
    times: [entry],
  };
}

function rankViolation({ resource, time, handovers }: Meeting, { clock, network }: Scenario): Violation {
  const [{ giver, taker }] = handovers;
  const { id } = network.resources[resource];
  return {
    rule: 'instant-swaps',
    message:
      `Among the events at ${formatTime(time, clock)}, train ${trainLabel(taker.journey.train)} takes ` +
      `resource ${id} before train ${trainLabel(giver.journey.train)} has freed it.`,
    trains: [taker.journey.train.id, giver.journey.train.id],
    section: taker.section.id,
    resource: id,
    times: [time],
  };
}

function swapViolation(meetings: readonly Meeting[], { clock, network }: Scenario): Violation {
  const [{ time }] = meetings;
  const visits = meetings.flatMap(({ handovers: [{ giver, taker }] }) => [giver, taker]);
  const trains = [...new Set(visits.map((visit) => visit.journey.train))];
  const resources = [...new Set(meetings.map(({ resource }) => network.resources[resource].id))];
  return {
    rule: 'instant-swaps',
    message:
      `Trains ${trains.map(trainLabel).join(', ')} hand over ${resources.join(', ')} at ` +
      `${formatTime(time, clock)}, but no order of these events frees each resource before it is taken.`,
    trains: trains.map((train) => train.id),
    resource: resources[0],
    times: [time],
  };
}
