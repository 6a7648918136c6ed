import type { Seconds } from '../../model/scenario.js';
import type { MeetingKind } from '../../railway/pairing.js';
import { callsOnceAt, type TripCall } from './calls.js';
import type { Journey } from './journeys.js';
import type { Leg, Working } from './portions.js';
import type { Transfer } from './transfers.js';

/** A working at one of its calls. */
export interface WorkingCall {
  readonly working: Working;
  readonly call: TripCall;
}

export interface WorkingsMeeting {
  readonly kind: MeetingKind;
  readonly from: WorkingCall;
  readonly to: WorkingCall;
  readonly time?: Seconds;
}

/** Where portions are coupled or parted, and then the transfers. A call is in one join, split or turnaround at most. */
export function meetingsOf(
  legs: ReadonlyMap<Journey, readonly Leg[]>,
  transfers: readonly Transfer[],
): WorkingsMeeting[] {
  const meetings: WorkingsMeeting[] = [];
  const [known, coupled] = [new Set<string>(), new Set<TripCall>()];
  const add = (of: Transfer['of'] | 'portion', from: WorkingCall, to: WorkingCall, time?: Seconds): void => {
    const key = JSON.stringify([from.working.id, to.working.id, from.call.station]);
    if (from.working === to.working || known.has(key)) return;
    const [ends, begins] = [from.call === from.working.calls.at(-1), to.call === to.working.calls[0]];
    let kind: MeetingKind = 'connections';
    if (of !== 'passengers' && !coupled.has(from.call) && !coupled.has(to.call)) {
      if (ends && begins && of === 'vehicles') kind = 'turnarounds';
      else if (begins) kind = 'splits';
      else if (ends) kind = 'joins';
    }
    // A meeting names only its station, so that must tell the call.
    const isClear = ({ working, call }: WorkingCall): boolean => callsOnceAt(working.calls, call.station);
    if (kind !== 'turnarounds' && !(isClear(from) && isClear(to))) return;
    if (kind !== 'connections') coupled.add(from.call).add(to.call);
    known.add(key);
    meetings.push({ kind, from, to, time });
  };

  for (const own of legs.values()) {
    own
      .slice(1)
      .forEach((next, at) => add('portion', callOf(own[at], own[at].last), callOf(next, next.first)));
  }
  const vehiclesFirst = transfers.toSorted(
    (one, other) => Number(other.of === 'vehicles') - Number(one.of === 'vehicles'),
  );
  for (const { of, from, arrival, to, departure, time } of vehiclesFirst)
    add(of, onHop(legs.get(from) ?? [], arrival - 1, 1), onHop(legs.get(to) ?? [], departure, 0), time);
  return meetings;
}

function callOf({ working }: Leg, position: number): WorkingCall {
  return { working, call: working.calls[position] };
}

/** The start (0) or the end (1) of a journey's hop, on the working that runs it. */
function onHop(legs: readonly Leg[], hop: number, end: 0 | 1): WorkingCall {
  let at = 0;
  for (; hop >= legs[at].last - legs[at].first; at++) hop -= legs[at].last - legs[at].first;
  return callOf(legs[at], legs[at].first + hop + end);
}
