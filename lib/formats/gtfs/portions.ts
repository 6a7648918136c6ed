import { UniqueIds } from '../../model/unique-ids.js';
import { callsOnceAt, type TripCall } from './calls.js';
import type { Journey } from './journeys.js';

/** More trains never run side by side, and comparing them all would take quadratic time. */
const MAX_ABREAST = 8;

/** What moves as one: a journey, or a stretch of it on which it is not coupled to a longer one. */
export interface Working {
  readonly id: string;
  readonly journey: Journey;
  readonly calls: readonly TripCall[];
}

/** A stretch of a journey, by positions in the calls of the working that runs it. */
export interface Leg {
  readonly working: Working;
  readonly first: number;
  readonly last: number;
}

/** A leg on another journey's working, with the position of its first call in its own journey. */
interface Ride extends Leg {
  readonly start: number;
}

/**
 * The legs of each journey. Journeys that go from station to station together, to the second, are one train there:
 * the same listed twice, or coupled portions. As two they would need two tracks.
 */
export function legsOf(journeys: readonly Journey[]): Map<Journey, Leg[]> {
  const legs = new Map(journeys.map((journey): [Journey, Leg[]] => [journey, []]));
  const ids = new UniqueIds();
  for (const { id } of journeys) ids.take(id);
  const onHop = new Map<string, { working: Working; first: number }[]>();

  for (const journey of journeys.toSorted((one, other) => other.calls.length - one.calls.length)) {
    const { calls } = journey;
    const own: Leg[] = [];
    const keys = calls.slice(1).map((to, at) => hopKey(calls[at], to));
    let [done, hasWorking] = [0, false];
    const runAlone = (until: number): void => {
      if (until === done) return;
      const working = {
        id: hasWorking ? ids.take(journey.id) : journey.id,
        journey,
        calls: calls.slice(done, until + 1),
      };
      hasWorking = true;
      own.push({ working, first: 0, last: until - done });
    };
    for (let at = 0; at < keys.length; at++) {
      const rides = onHop.get(keys[at])?.map(({ working, first }) => rideOn(working, first, calls, at));
      const ride = rides?.find((one) => isCoupled(one, calls));
      if (!ride) continue;
      runAlone(at);
      own.push(ride);
      done = at + ride.last - ride.first;
      at = done - 1;
    }
    runAlone(calls.length - 1);
    let start = 0;
    for (const { working, first, last } of own) {
      for (let at = first; working.journey === journey && at < last; at++) {
        const others = onHop.get(keys[start + at]) ?? [];
        if (keys[start + at] && others.length < MAX_ABREAST)
          onHop.set(keys[start + at], [...others, { working, first: at }]);
      }
      start += last - first;
    }
    legs.set(journey, own);
  }
  return legs;
}

/** Empty where a time is missing. */
function hopKey(from: TripCall, to: TripCall): string {
  if (from.departure === undefined || to.arrival === undefined) return '';
  return `${from.departure} ${to.arrival} ${from.station}\n${to.station}`;
}

function rideOn(working: Working, first: number, calls: readonly TripCall[], start: number): Ride {
  let length = 1;
  const goesOn = (
    one: readonly TripCall[],
    from: number,
    other: readonly TripCall[],
    otherFrom: number,
  ): boolean =>
    from + 1 < one.length &&
    otherFrom + 1 < other.length &&
    one[from].departure === other[otherFrom].departure &&
    one[from + 1].arrival === other[otherFrom + 1].arrival &&
    one[from + 1].station === other[otherFrom + 1].station;
  while (goesOn(working.calls, first + length, calls, start + length)) length++;
  while (calls[start + length].arrival === undefined) length--;
  return { working, first, last: first + length, start };
}

function isCoupled({ working, first, last, start }: Ride, calls: readonly TripCall[]): boolean {
  const end = start + last - first;
  for (let at = first; at <= last; at++) {
    const [one, other] = [working.calls[at].platform, calls[start + at - first].platform];
    if (one && other && one !== other) return false;
  }
  const [begins, ends] = [start === 0, end === calls.length - 1];
  const [otherBegins, otherEnds] = [first === 0, last === working.calls.length - 1];
  if (begins && ends && otherBegins && otherEnds) return true;
  // One hop in the middle of both is chance, as on a line of four tracks.
  if (last === first + 1 && !(begins || ends || otherBegins || otherEnds)) return false;
  // A join or a split names only its station, so that must tell the place.
  return [calls[start], calls[end]].every(
    ({ station }) => callsOnceAt(calls, station) && callsOnceAt(working.calls, station),
  );
}
