import { groupBy } from '../../../model/group-by.js';
import type { Railway } from '../../../model/railway.js';
import { UniqueIds } from '../../../model/unique-ids.js';
import { pairTrains, type MeetingKind } from '../../../railway/pairing.js';
import { planServices } from '../../../railway/plan-services.js';
import { Topology } from '../../../railway/topology.js';
import type { TripHalt, WrittenTrip } from './written-trips.js';

export interface TripAt {
  readonly trip: WrittenTrip;
  readonly halt: TripHalt;
}

/** Two trips whose trains meet. */
export interface TripLink {
  readonly kind: MeetingKind;
  readonly from: TripAt;
  readonly to: TripAt;
  readonly time?: number;
}

/** The railway's meetings, but for those within one trip, as where a portion is coupled on. */
export function linksOf(railway: Railway, trips: readonly WrittenTrip[]): TripLink[] {
  const topology = new Topology(railway);
  const pairs = pairTrains(topology, railway, planServices(topology, railway));
  const places = new Set(pairs.map(({ meeting }) => meeting.at));
  const all = trips.flatMap((trip) =>
    trip.halts.flatMap((halt) => (places.has(halt.place) ? { trip, halt } : [])),
  );
  const keyOf = (train: string | undefined, place: string): string => JSON.stringify([train, place]);
  const arrivals = groupBy(all, ({ halt }) => keyOf(halt.arriving, halt.place));
  const departures = groupBy(all, ({ halt }) => keyOf(halt.departing, halt.place));
  const ownFirst = (found: readonly TripAt[], train: string): TripAt[] =>
    found.toSorted((one, other) => Number(other.trip.id === train) - Number(one.trip.id === train));

  return pairs.flatMap(
    ({ kind, meeting: { at, time }, from: { id: one }, to: { id: other } }): TripLink | [] => {
      const arriving = ownFirst(arrivals.get(keyOf(one, at)) ?? [], one);
      if (arriving.some(({ halt }) => halt.departing === other)) return [];
      const departing = ownFirst(departures.get(keyOf(other, at)) ?? [], other);
      const from =
        kind === 'turnarounds' || kind === 'joins'
          ? arriving.find(({ halt }) => !halt.departing)
          : arriving.at(0);
      const to = departing.find(({ halt }) => from && halt.departure >= from.halt.arrival);
      return from && to ? { kind, from, to, time } : [];
    },
  );
}

/** The blocks of the feed, and a new one for each chain of turnarounds among trips that have none. */
export function blocksOf(
  trips: readonly WrittenTrip[],
  links: readonly TripLink[],
): Map<WrittenTrip, string> {
  const blocks = new Map(
    trips.flatMap((trip) => (trip.source?.block === undefined ? [] : [[trip, trip.source.block]])),
  );
  const ids = new UniqueIds();
  for (const block of new Set(blocks.values())) ids.take(block);
  const turns = links.filter(
    ({ kind, from, to }) => kind === 'turnarounds' && !from.trip.source && !to.trip.source,
  );
  for (const { from, to } of turns.sort((one, other) => one.from.halt.arrival - other.from.halt.arrival)) {
    const block = blocks.get(from.trip) ?? ids.take(from.trip.id);
    blocks.set(from.trip, block).set(to.trip, block);
  }
  return blocks;
}
