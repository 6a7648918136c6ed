import { groupBy } from '../../model/group-by.js';
import type { Seconds } from '../../model/scenario.js';
import { callsOnceAt } from './calls.js';
import type { Journey } from './journeys.js';
import type { Places } from './stops.js';
import type { Tables } from './tables.js';

/** The passengers or the vehicles of one journey go on with another. The numbers are positions in their calls. */
export interface Transfer {
  readonly of: 'passengers' | 'vehicles';
  readonly from: Journey;
  readonly arrival: number;
  readonly to: Journey;
  readonly departure: number;
  readonly time?: Seconds;
}

const KINDS = new Map<string, Transfer['of']>([
  ['1', 'passengers'],
  ['2', 'passengers'],
  ['4', 'vehicles'],
  ['5', 'vehicles'],
]);

/**
 * The transfers between two of the journeys that their published times keep, at one station. `unkept` counts the
 * others. Blocks come last, since transfers.txt overrules them.
 */
export function readTransfers(
  tables: Tables,
  journeys: readonly Journey[],
  { stops }: Places,
): { transfers: Transfer[]; unkept: number } {
  // Nothing tells which departure of a trip with a frequency is meant.
  const single = journeys.filter(({ trip }) => trip.frequencies.length === 0);
  const ofTrip = groupBy(single, ({ trip }) => trip.id);
  const transfers: Transfer[] = [];
  let unkept = 0;
  const columns = [
    'from_trip_id',
    'to_trip_id',
    'from_stop_id',
    'to_stop_id',
    'transfer_type',
    'min_transfer_time',
  ] as const;
  tables.read('transfers.txt', [], columns, (row, at) => {
    const arriving = ofTrip.get(row.text(at.from_trip_id));
    const departing = arriving && ofTrip.get(row.text(at.to_trip_id));
    const of = departing && KINDS.get(row.digits(at.transfer_type));
    if (!of) return false;
    const [one, other] = [at.from_stop_id, at.to_stop_id].map(
      (column) => stops.get(row.text(column))?.station,
    );
    const least = row.digits(at.min_transfer_time);
    if (!/^\d{0,7}$/.test(least)) tables.wrong(row, 'min_transfer_time', least, 'a number of seconds');
    const time = least === '' ? undefined : Number(least);
    for (const from of arriving) {
      // Vehicles may go on with a trip of the next service day.
      const onward = departing.filter(
        ({ day }) => day === from.day || (of === 'vehicles' && day === from.day + 1),
      );
      const kept = onward.flatMap((to) => {
        const arrival = positionOf(from, one, from.calls.length - 1, of);
        const departure = positionOf(to, other, 0, of);
        return [{ of, from, arrival, to, departure, time }].filter(isKept);
      });
      transfers.push(...kept.slice(-1));
      if (kept.length === 0 && onward.length > 0 && from.day === journeys[0].day) unkept++;
    }
    return true;
  });
  return { transfers: [...transfers, ...withinBlocks(single)], unkept };
}

/** Of the call at the station, which is the given end where vehicles go on there or no station is named. */
function positionOf(
  { calls }: Journey,
  station: string | undefined,
  end: number,
  of: Transfer['of'],
): number {
  if (of === 'vehicles' && (station ?? calls[end].station) === calls[end].station) return end;
  if (station === undefined || !callsOnceAt(calls, station)) return -1;
  return calls.findIndex((call) => call.station === station);
}

function isKept({ from, arrival, to, departure, time = 0 }: Transfer): boolean {
  if (from === to || arrival < 1 || departure < 0 || departure === to.calls.length - 1) return false;
  const [one, other] = [from.calls[arrival], to.calls[departure]];
  return one.station === other.station && (one.arrival ?? Infinity) + time <= (other.departure ?? -Infinity);
}

function withinBlocks(journeys: readonly Journey[]): Transfer[] {
  const blocks = groupBy(
    journeys.filter(({ trip }) => trip.block),
    ({ trip, day }) => `${day} ${trip.block}`,
  );
  const startOf = ({ calls }: Journey): Seconds => calls[0].departure ?? 0;
  return [...blocks.values()].flatMap((block) => {
    block.sort((one, other) => startOf(one) - startOf(other));
    return block
      .slice(1)
      .map((to, at): Transfer => ({
        of: 'vehicles',
        from: block[at],
        arrival: block[at].calls.length - 1,
        to,
        departure: 0,
      }))
      .filter(isKept);
  });
}
