import type { Feed, FeedAgency, FeedCall, FeedTrip, TripPart } from '../../model/feed.js';
import { groupBy } from '../../model/group-by.js';
import type { Journey } from './journeys.js';
import type { Leg } from './portions.js';
import type { Places } from './stops.js';
import { filled } from './wording.js';

/** What it takes to write the journeys again as they were. */
export function feedOf(
  legs: ReadonlyMap<Journey, readonly Leg[]>,
  places: Places,
  agencies: readonly FeedAgency[],
): Feed {
  const journeys = [...legs.keys()];
  const routes = [...new Set(journeys.map(({ trip }) => trip.route))];
  const operators = new Set(routes.map(({ agency }) => agency));
  const called = new Set<string>();
  for (const { calls } of journeys) for (const { stop } of calls) called.add(stop);
  const parents = new Set([...called].map((id) => places.stops.get(id)?.parent));
  const stops = [...places.stops.values()].filter(({ id }) => called.has(id) || parents.has(id));
  const choices = groupBy(
    stops.filter(({ id }) => !parents.has(id)),
    ({ station }) => station,
  );
  const isOnlyStop = (stop: string, station: string): boolean =>
    !parents.has(stop) && choices.get(station)?.length === 1;

  const tripOf = (journey: Journey): FeedTrip => {
    const { id, trip, calls } = journey;
    const isPlain = calls.map(
      ({ stop, station, boarding }) => boarding === '00' && isOnlyStop(stop, station),
    );
    const named = new Set(calls.flatMap(({ station }, at) => (isPlain[at] ? [] : station)));
    const own = calls.flatMap(({ stop, station, boarding }): FeedCall | [] => {
      const [pickup, dropOff] = [...boarding].map((type) => Number(type) || undefined);
      return named.has(station) ? { stop, ...filled({ pickup, dropOff }) } : [];
    });
    const parts = legs.get(journey)?.map(partOf) ?? [];
    return {
      id,
      route: trip.route.id,
      ...filled({
        shortName: trip.shortName,
        headsign: trip.headsign,
        direction: /^[01]$/.test(trip.direction) ? Number(trip.direction) : undefined,
        // An earlier day's block is another vehicle, and so may be each departure of a frequency.
        block: id === trip.id ? trip.block : '',
        calls: own.length > 0 ? own : undefined,
        parts: parts.length > 1 || parts[0].train !== id ? parts : undefined,
      }),
    };
  };
  const own = agencies.filter(({ id }) => operators.has(id) || operators.has(undefined));
  return { ...(own.length > 0 && { agencies: own }), routes, stops, trips: journeys.map(tripOf) };
}

function partOf({ working: { id, calls }, first, last }: Leg): TripPart {
  return {
    train: id,
    ...(first > 0 && { from: calls[first].station }),
    ...(last < calls.length - 1 && { to: calls[last].station }),
  };
}
