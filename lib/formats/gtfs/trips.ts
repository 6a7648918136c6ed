import type { FeedRoute } from '../../model/feed.js';
import { quote } from '../../model/findings.js';
import { MAX_SECONDS, MAX_STOPS_PER_TRAIN, grouped } from '../../model/limits.js';
import type { Seconds } from '../../model/scenario.js';
import type { Row } from './row.js';
import type { Tables } from './tables.js';

/** A row of trips.txt. Texts that it lacks are empty. */
export interface Trip {
  readonly id: string;
  readonly route: FeedRoute;
  readonly service: string;
  readonly shortName: string;
  readonly headsign: string;
  readonly direction: string;
  readonly block: string;
  readonly frequencies: Frequency[];
}

interface Frequency {
  readonly start: Seconds;
  readonly every: Seconds;
  readonly count: number;
}

export interface StopTime {
  readonly line: number;
  readonly sequence: number;
  readonly stop: string;
  readonly arrival?: Seconds;
  readonly departure?: Seconds;
  readonly track: string;
  /** Its `pickup_type` and `drop_off_type`, a digit each. */
  readonly boarding: string;
}

/** The trips of the chosen routes by id, and how many others there are. */
export function readTrips(
  tables: Tables,
  chosen: readonly FeedRoute[],
): { trips: Map<string, Trip>; others: number } {
  const routes = new Map(chosen.map((route) => [route.id, route]));
  const trips = new Map<string, Trip>();
  let others = 0;
  const optional = ['trip_short_name', 'trip_headsign', 'direction_id', 'block_id'] as const;
  tables.read('trips.txt', ['trip_id', 'route_id', 'service_id'], optional, (row, at) => {
    const route = routes.get(row.text(at.route_id));
    if (!route) {
      others++;
      return false;
    }
    const [id, service] = [row.text(at.trip_id), row.text(at.service_id)];
    const earlier = trips.get(id);
    if (!id) tables.wrong(row, 'trip_id', id, 'an id');
    else if (earlier && (earlier.service !== service || earlier.route !== route))
      tables.errors.add(row.place, `another trip has the trip_id ${quote(id)}`);
    trips.set(id, {
      id,
      route,
      service,
      shortName: row.text(at.trip_short_name),
      headsign: row.text(at.trip_headsign),
      direction: row.digits(at.direction_id),
      block: row.text(at.block_id),
      frequencies: [],
    });
    return true;
  });
  readFrequencies(tables, trips);
  return { trips, others };
}

function readFrequencies(tables: Tables, trips: ReadonlyMap<string, Trip>): void {
  tables.read('frequencies.txt', ['trip_id', 'start_time', 'end_time', 'headway_secs'], [], (row, at) => {
    const trip = trips.get(row.text(at.trip_id));
    if (!trip) return false;
    const [start = 0, end = 0] = (['start_time', 'end_time'] as const).map((name) =>
      timeIn(tables, row, name, row.text(at[name])),
    );
    const every = row.digits(at.headway_secs);
    if (!/^0*[1-9]\d{0,7}$/.test(every))
      tables.wrong(row, 'headway_secs', every, 'a number of seconds above 0');
    else if (end < start) tables.errors.add(row.place, 'end_time is before start_time');
    trip.frequencies.push({
      start,
      every: Number(every),
      count: Math.max(1, Math.ceil((end - start) / Number(every))),
    });
    return true;
  });
}

/** How many trains a trip stands for on each of its days. */
export function trainsOfTrip({ frequencies }: Trip): number {
  return frequencies.reduce((sum, { count }) => sum + count, 0) || 1;
}

/** The calls of the given trips, by trip id and in order. */
export function readStopTimes(tables: Tables, trips: readonly Trip[]): Map<string, StopTime[]> {
  const calls = new Map(trips.map(({ id }): [string, StopTime[]] => [id, []]));
  const times = new Map<string, Seconds | undefined>([['', undefined]]);
  const timeOf = (row: Row, name: string, column: number): Seconds | undefined => {
    const text = row.text(column);
    if (!times.has(text)) times.set(text, timeIn(tables, row, name, text));
    return times.get(text);
  };
  const typeOf = (text: string): string => (text === '1' || text === '2' || text === '3' ? text : '0');
  let [lastId, own] = ['', calls.get('')];
  const optional = ['arrival_time', 'departure_time', 'pickup_type', 'drop_off_type', 'track'] as const;
  tables.read('stop_times.txt', ['trip_id', 'stop_id', 'stop_sequence'], optional, (row, at) => {
    const id = row.text(at.trip_id);
    if (id !== lastId) [lastId, own] = [id, calls.get(id)];
    if (!own) return false;
    const sequence = row.digits(at.stop_sequence);
    if (!/^\d{1,15}$/.test(sequence)) tables.wrong(row, 'stop_sequence', sequence, 'a whole number');
    if (own.length === MAX_STOPS_PER_TRAIN)
      tables.errors.add(
        row.place,
        `the trip ${quote(id)} has more than ${grouped(MAX_STOPS_PER_TRAIN)} calls`,
      );
    own.push({
      line: row.line,
      sequence: Number(sequence),
      stop: row.text(at.stop_id),
      arrival: timeOf(row, 'arrival_time', at.arrival_time),
      departure: timeOf(row, 'departure_time', at.departure_time),
      track: row.text(at.track),
      boarding: typeOf(row.digits(at.pickup_type)) + typeOf(row.digits(at.drop_off_type)),
    });
    return true;
  });
  for (const list of calls.values()) list.sort((one, other) => one.sequence - other.sequence);
  return calls;
}

function timeIn(tables: Tables, row: Row, column: string, text: string): Seconds | undefined {
  const [, hours, minutes, seconds = 0] = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  const time = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return time <= MAX_SECONDS ? time : tables.wrong(row, column, text, 'a time such as 6:05:00 or 25:10:00');
}
