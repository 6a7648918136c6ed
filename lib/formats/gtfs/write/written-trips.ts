import type { Call, TrainCalls } from '../../../model/calls.js';
import type { FeedTrip, TripPart } from '../../../model/feed.js';
import type { Railway } from '../../../model/railway.js';
import { UniqueIds } from '../../../model/unique-ids.js';
import { directionsOf } from '../../../railway/directions.js';
import type { Halt } from './stop-list.js';
import { sortedById } from './zip-tables.js';

export interface TripHalt extends Halt, Pick<Call, 'arrival' | 'departure'> {
  /** The train that brings the trip here, and the one that takes it on. */
  readonly arriving?: string;
  readonly departing?: string;
}

export interface WrittenTrip {
  readonly id: string;
  /** The train with which it begins. */
  readonly train: TrainCalls;
  /** What the feed said of it, if it came from one. */
  readonly source?: FeedTrip;
  /** At least two. */
  readonly halts: readonly TripHalt[];
}

/**
 * The trips of the feed that was read, as far as their trains still run, and one for each other train. Those in
 * `freight` take no passengers, and have none.
 */
export function tripsOf(
  railway: Railway,
  runs: readonly TrainCalls[],
): { trips: WrittenTrip[]; freight: string[] } {
  const directions = new Map(
    directionsOf(railway).flatMap((direction) => direction.trains.map(({ id }) => [id, direction])),
  );
  const isFreight = ({ id }: TrainCalls): boolean => directions.get(id)?.traits.passengers === false;
  const trains = new Map(runs.filter((run) => !isFreight(run)).map((run) => [run.id, run]));
  const sources = railway.gtfs?.trips ?? [];
  const partsOf = ({ id, parts }: FeedTrip): readonly TripPart[] => parts ?? [{ train: id }];

  const haltsOf = ({ id, calls }: TrainCalls, { from, to }: Omit<TripPart, 'train'>): TripHalt[] => {
    const wishes = directions.get(id)?.service.calls.filter(({ pass }) => !pass) ?? [];
    let next = 0;
    const halts = calls.flatMap(({ place, stops, track, arrival, departure }): TripHalt | [] => {
      // A train also stops where it only reverses.
      if (!stops || (wishes.length > 0 && wishes[next]?.at !== place)) return [];
      return {
        place,
        track,
        arrival,
        departure,
        prefer: wishes[next++]?.prefer,
        arriving: id,
        departing: id,
      };
    });
    const first = from === undefined ? 0 : halts.findIndex(({ place }) => place === from);
    const last = to === undefined ? halts.length - 1 : halts.findLastIndex(({ place }) => place === to);
    return first < 0 ? [] : halts.slice(first, last + 1);
  };

  const ids = new UniqueIds();
  const trips: WrittenTrip[] = [];
  const add = (id: string, parts: readonly TripPart[], source?: FeedTrip): void => {
    let halts: TripHalt[] = [];
    for (const part of parts) {
      const train = trains.get(part.train);
      const [first, ...rest] = train ? haltsOf(train, part) : [];
      const end = halts.at(-1);
      if (!train || rest.length === 0) continue;
      // Where a part is cancelled, what comes after it is a trip of its own.
      if (end?.place === first.place && end.arrival <= first.departure)
        halts[halts.length - 1] = { ...first, arrival: end.arrival, arriving: end.arriving };
      else
        trips.push({
          id: ids.take(id),
          train,
          source,
          halts: (halts = [{ ...first, arrival: first.departure, arriving: undefined }]),
        });
      halts.push(...rest);
      const last = halts[halts.length - 1];
      halts[halts.length - 1] = { ...last, departure: last.arrival, departing: undefined };
    }
  };
  for (const source of sources) add(source.id, partsOf(source), source);
  const written = new Set(trips.flatMap(({ halts }) => halts.map(({ departing }) => departing)));
  for (const id of trains.keys()) if (!written.has(id)) add(id, [{ train: id }]);
  return { trips: sortedById(trips), freight: runs.filter(isFreight).map(({ id }) => id) };
}
