import { counted } from '../../../model/limits.js';
import { callsOf } from '../../../check/calls.js';
import { formatTime } from '../../../model/clock.js';
import type { FeedStop } from '../../../model/feed.js';
import { Errors, Findings, quote, refuse } from '../../../model/findings.js';
import type { Finding } from '../../../model/input-error.js';
import type { Scenario } from '../../../model/scenario.js';
import type { Schedule } from '../../../model/schedule.js';
import { railwayOf } from '../../../railway/railway-of.js';
import { checkSelection } from '../../read-options.js';
import { WEEKDAYS } from '../calendar.js';
import { dayOf, weekdayOf } from '../days.js';
import { listed } from '../wording.js';
import { withDrawnPlaces } from './drawn-places.js';
import { blocksOf, linksOf, type TripLink } from './linked-trips.js';
import { routesOf, routeTables } from './route-list.js';
import { StopList } from './stop-list.js';
import { tripsOf, type TripHalt, type WrittenTrip } from './written-trips.js';
import { zipTables, type Rows } from './zip-tables.js';

export interface GtfsOptions {
  /** The day on which the trains run, as `YYYY-MM-DD`. By default the railway's `date`. */
  readonly date?: string;
}

const TRANSFER_TYPES = { connections: 1, joins: 4, splits: 4, turnarounds: 5 } as const;
const MAX_NAMED_STATIONS = 20;

/** A railway's schedule as a zipped GTFS feed of one day. Throws `InputError`, which says all that is missing. */
export function writeGtfs(
  schedule: Schedule,
  scenario: Scenario,
  options: GtfsOptions = {},
): { zip: Uint8Array; warnings: Finding[] } {
  checkSelection(options);
  const railway =
    railwayOf(scenario) ??
    refuse(
      '',
      'GTFS needs stations with coordinates, which a scenario of sections and resources lacks: start from a feed or a railway file',
    );
  const [errors, warnings] = [new Errors(), new Findings()];
  const { trips, freight } = tripsOf(railway, callsOf(scenario, schedule));
  const stops = new StopList(withDrawnPlaces(railway, warnings));
  const chosen = new Map<TripHalt, FeedStop>();
  const stopTimes = trips.flatMap((trip) => stopTimesOf(trip, stops, chosen));

  const { date = railway.date ?? '' } = options;
  const unplaced = stops.unplaced();
  if (trips.length === 0) errors.add('', 'GTFS needs trains with passengers, and the schedule has none');
  if (!date)
    errors.add('date', 'GTFS needs the day on which the trains run: give one, or "date" in the railway file');
  if (unplaced.length > 0)
    errors.add(
      '',
      `GTFS needs "lat" and "lon" for ${counted(unplaced.length, 'station')}: ${listed(unplaced.map(quote), MAX_NAMED_STATIONS)}`,
    );
  errors.throwIfAny();
  if (freight.length > 0)
    warnings.add(
      '',
      `left out ${counted(freight.length, 'train')} without passengers (${listed(freight.map(quote))})`,
    );

  const day = date.replaceAll('-', '');
  const routes = routesOf(trips, railway);
  const links = linksOf(railway, trips);
  const blocks = blocksOf(trips, links);
  const isInBlock = ({ kind, from, to }: TripLink): boolean =>
    kind === 'turnarounds' && blocks.has(from.trip) && blocks.get(from.trip) === blocks.get(to.trip);
  const weekdays = WEEKDAYS.map((name, weekday) => [name, Number(weekday === weekdayOf(dayOf(date)))]);
  const zip = zipTables({
    ...routeTables(routes, railway, warnings),
    calendar: [{ service_id: day, ...Object.fromEntries(weekdays), start_date: day, end_date: day }],
    stops: stops.rows(),
    trips: trips.map((trip, at) => ({
      route_id: routes[at].id,
      service_id: day,
      trip_id: trip.id,
      trip_short_name: trip.source ? trip.source.shortName : trip.train.name,
      trip_headsign: trip.source ? trip.source.headsign : trip.halts.at(-1)?.place,
      direction_id: trip.source?.direction,
      block_id: blocks.get(trip),
    })),
    stop_times: stopTimes,
    transfers: links
      .filter((link) => !isInBlock(link))
      .map(({ kind, from, to, time }) => ({
        from_stop_id: chosen.get(from.halt)?.id,
        to_stop_id: chosen.get(to.halt)?.id,
        from_trip_id: from.trip.id,
        to_trip_id: to.trip.id,
        transfer_type: TRANSFER_TYPES[kind],
        min_transfer_time: kind === 'connections' ? time : undefined,
      })),
  });
  return { zip, warnings: warnings.list() };
}

/** Notes in `chosen` the stop of each halt. */
function stopTimesOf(
  { id, source, halts }: WrittenTrip,
  stops: StopList,
  chosen: Map<TripHalt, FeedStop>,
): Rows {
  const published = [...(source?.calls ?? [])];
  return halts.map((halt, at) => {
    const position = published.findIndex(({ stop }) => stops.get(stop)?.station === halt.place);
    const call = position < 0 ? undefined : published.splice(position, 1)[0];
    const stop = stops.choose(halt, stops.get(call?.stop) ?? (source && stops.firstAt(halt.place)));
    chosen.set(halt, stop);
    return {
      trip_id: id,
      arrival_time: formatTime(Math.round(halt.arrival), {}),
      departure_time: formatTime(Math.round(halt.departure), {}),
      stop_id: stop.id,
      stop_sequence: at + 1,
      pickup_type: call?.pickup,
      drop_off_type: call?.dropOff,
      // Where a feed has its platforms in this column of its own.
      track: source && halt.prefer !== undefined && stop.platform !== halt.track ? halt.track : undefined,
    };
  });
}
